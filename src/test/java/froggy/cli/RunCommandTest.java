package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.cli.Invocation.success;
import static froggy.cli.ScriptedServer.http;
import static froggy.cli.ScriptedServer.json;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    private static final String ADA = "(program \"Ada\" \"calm\" (sleep 600))";
    private static final String STARTED = json("{\"id\":\"7\",\"url\":\"http://127.0.0.1/7\\u001b\",\"warnings\":[]}");
    private static final String LISTED = json("[{\"name\":\"Ada\",\"mood\":\"calm\"}]");
    private static final String FROGGY_LIST = http(200, "application/json", "[]", "Froggy-Server: 1");
    private static final String CANNOT_TELL = "Sent \"Ada\" but cannot tell whether it started: ";
    private static final String FULL = http(503, "application/problem+json", "{\"detail\":\"Full\"}", "Retry-After: 0");

    @AutoClose
    private final ScriptedServer server = new ScriptedServer();

    @TempDir
    private Path folder;

    @Test
    void aDryRunPrintsTheJsonOfAProgramNamedAfterItsFile() throws IOException {
        assertThat(Invocation.of("run", "--dry-run", file("ada.v2.frog", "(set-mood \"é\")")))
                .isEqualTo(success("{\"name\":\"ada.v2\",\"mood\":\"new\",\"kont\":{\"ty\":\"seq-k\",\"args\":"
                        + "[[{\"ty\":\"set-mood\",\"args\":[\"\\u00e9\"]}],{\"ty\":\"base-k\",\"args\":[]}]}}"));
    }

    @Test
    void reportsEveryBadFileAndSendsNone() throws IOException {
        String text = file("bad.frog", "(seq\n  (slep 1))");
        String json = file("bad.json", "{\"ty\":\"sleep\",\"args\":[]}");
        String missing = folder.resolve("missing").toString();

        assertThat(Invocation.of("run", "-s", server.url(), file("ok", ADA), text, json, missing, folder.toString()))
                .isEqualTo(failure(String.join(
                        "\n",
                        text + ":2:4: Unknown form slep; did you mean sleep?",
                        json + ": Expected 1 argument for sleep (seconds) but found 0 (at $.args)",
                        missing + ": No such file or directory",
                        folder + ": Expected a file but found a folder")));
        assertThat(server.targets()).isEmpty();
    }

    @Test
    void sendsAPlainRequestUnderTheContextPathAndPrintsThePage() {
        server.on("/pond/run.html", STARTED);

        assertThat(Invocation.withInput("(sleep 0)", "run", "-", "--server", server.url() + "pond/status.html"))
                .isEqualTo(new Invocation(
                        0,
                        "Started \"stdin\": http://127.0.0.1/7\\u001b\n",
                        "stdin: warning: Other servers may refuse a sleep of zero seconds (at line 1, column 8)\n"));
        assertThat(server.posts()).singleElement().satisfies(request -> {
            assertThat(request.body() + "\n")
                    .isEqualTo(Invocation.withInput("(sleep 0)", "run", "--dry-run", "-")
                            .out());
            assertThat(request.head().strip().lines().skip(1).map(line -> line.split(":")[0]))
                    .containsOnly("Host", "Content-Type", "Content-Length", "Idempotency-Key");
        });
    }

    @Test
    void triesAFullServerAgainWithTheSameKey() {
        server.on("/run.html", FULL, FULL, STARTED);

        assertThat(run(ADA).exitCode()).isZero();
        assertThat(server.posts())
                .hasSize(3)
                .extracting(request -> request.header("Idempotency-Key"))
                .containsOnly(server.posts().get(0).header("Idempotency-Key"));
    }

    @Test
    void givesUpOnAServerThatStaysFull() {
        server.on("/run.html", FULL);

        assertThat(run(ADA)).isEqualTo(failure(server.url() + "run.html refused \"Ada\" with HTTP 503: Full"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {ScriptedServer.SILENCE, "", "ribbit\n", "HTTP/1.0 200 OK\n\n{]", "HTTP/1.1 500 Oops\r\n\r\n"})
    void believesTheListingWhateverAnotherServerAnswers(String answer) {
        server.on("/run.html", answer);
        server.on("/json-status.html", json("[]"), LISTED);

        assertThat(run(ADA)).isEqualTo(success("Started \"Ada\": " + server.url() + "status.html"));
        assertThat(server.posts()).hasSize(1);
    }

    @Test
    void aMissingProgramIsAFailureOnlyIfItShouldStillBeThere() {
        server.on("/run.html", "", json("{}"));
        server.on("/json-status.html", json("[]"));

        assertThat(run("(set-mood \"brief\")"))
                .isEqualTo(success("Sent \"stdin\" to " + server.url() + "; by now it should have ended or left"));
        assertThat(run(ADA))
                .isEqualTo(failure("Sent \"Ada\" but " + server.url() + "json-status.html does not list it"));
    }

    @Test
    void cannotTellIfAnotherServerNeitherAnswersNorListsIt() {
        server.on("/run.html", "");
        server.on("/json-status.html", json("[]"));

        assertThat(run(ADA))
                .isEqualTo(failure(CANNOT_TELL + "run.html gave no answer, and " + server.url()
                        + "json-status.html does not list it"));
        assertThat(server.posts()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "HTTP/1.1 504 Late\r\n\r\n", "HTTP/1.1 500 Unknown\r\nFroggy-Server: 1\r\n\r\n"})
    void asksAFroggyAgainWithTheSameKey(String first) {
        server.on("/run.html", first, STARTED);
        server.on("/json-status.html", FROGGY_LIST);

        assertThat(run(ADA)).isEqualTo(success("Started \"Ada\": http://127.0.0.1/7\\u001b"));
        assertThat(server.posts())
                .hasSize(2)
                .extracting(request -> request.header("Idempotency-Key"))
                .containsOnly(server.posts().get(0).header("Idempotency-Key"));
    }

    @Test
    void aRefusedRepeatSaysNothingAboutTheFirstTry() {
        server.on("/run.html", "", FULL);
        server.on("/json-status.html", FROGGY_LIST);

        assertThat(run(ADA)).isEqualTo(failure(CANNOT_TELL + server.url() + "run.html answered HTTP 503: Full"));
    }

    @Test
    void doesNotAskAgainOnceAnotherServerHasTakenTheFroggysPort() {
        server.on("/run.html", "");
        server.on("/json-status.html", FROGGY_LIST, json("[]"));

        assertThat(run(ADA)).isEqualTo(failure(CANNOT_TELL + server.url() + "run.html gave no answer"));
        assertThat(server.posts()).hasSize(1);
    }

    @Test
    void waitsForAFroggyThatIsSlowToAnswer() throws IOException {
        try (MockPeer slow = new MockPeer((self, wire) -> {
            boolean isPost = self.take(wire).firstLine().startsWith("POST");
            await().until(() -> self.requests().size() > 1);
            wire.write(isPost ? STARTED : FROGGY_LIST);
        })) {
            assertThat(Invocation.withInput(ADA, "run", "-s", "127.0.0.1:" + slow.port(), "-"))
                    .isEqualTo(success("Started \"Ada\": http://127.0.0.1/7\\u001b"));
            assertThat(slow.requests()).hasSize(2);
        }
    }

    @Test
    void followsNoRedirect() {
        server.on("/run.html", http(307, "text/html", "", "Location: /elsewhere"));

        assertThat(run(ADA))
                .isEqualTo(failure(server.url() + "run.html refused \"Ada\" with HTTP 307, a redirect to /elsewhere"));
        assertThat(server.targets()).doesNotContain("/elsewhere");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 413, 429, 501, 503})
    void believesAPlainRefusalEvenIfANamesakeIsListed(int status) {
        server.on("/run.html", "HTTP/1.1 " + status + " No\r\nContent-Length: 99\r\n\r\ncut");
        server.on("/json-status.html", LISTED);

        assertThat(run(ADA)).isEqualTo(failure(server.url() + "run.html refused \"Ada\" with HTTP " + status));
    }

    @Test
    void doesNotSayStartedAfterAnErrorIfTheListedNameMayBeAnothers() {
        server.on("/run.html", http(500, "text/plain", "oops"));
        server.on("/json-status.html", LISTED);

        assertThat(run(ADA))
                .isEqualTo(success(
                        "Sent \"Ada\", which got HTTP 500, but that name is listed: " + server.url() + "status.html"));
    }

    @Test
    void takesA303AsAYesAndA302AsAMaybe() {
        String brief = "(set-mood \"brief\")";
        server.on("/run.html", http(303, "text/html", "", "Location: /"), http(302, "text/html", "", "Location: /"));
        server.on("/json-status.html", json("[]"));

        assertThat(run(brief).exitCode()).isZero();
        assertThat(run(brief).err()).endsWith("HTTP 302, a redirect to /; it may have arrived all the same\n");
    }

    @Test
    void triesAgainAtTheDateThatABusyServerGives() {
        server.on("/run.html", http(429, "text/plain", "", "Retry-After: Sun Nov  6 08:49:37 1994"), STARTED);

        assertThat(run(ADA).exitCode()).isZero();
        assertThat(server.posts()).hasSize(2);
    }

    private Invocation run(String source) {
        return Invocation.withInput(source, "run", "--server", server.url(), "-");
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
