package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.cli.Invocation.success;
import static froggy.cli.ScriptedServer.json;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusCommandTest {
    private static final String ADA = "[{\"name\":\"Ada\",\"mood\":\"calm\"}]";

    @AutoClose
    private final ScriptedServer server = new ScriptedServer();

    @Test
    void printsATableOrJsonThatCannotActOnATerminal() {
        server.on(
                "/json-status.html",
                json(
                        "[ {\"mood\":\"\\u001b[2J\\n\",\"name\":\"Zoë\",\"id\":1}, {\"name\":\"Hopper\",\"mood\":\"up\"} ]"));

        assertThat(status()).isEqualTo(success("NAME    MOOD\nZoë     \\u001b[2J\\n\nHopper  up"));
        assertThat(Invocation.of("status", "--json", "-s", server.url()))
                .isEqualTo(success(
                        "[{\"name\":\"Zo\\u00eb\",\"mood\":\"\\u001b[2J\\n\"},{\"name\":\"Hopper\",\"mood\":\"up\"}]"));
    }

    @Test
    void saysWhenNothingRuns() {
        server.on("/json-status.html", json("[]"));

        assertThat(status()).isEqualTo(success("No programs are running."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "'' => an empty body",
                "<html> => text that is not JSON: <html>",
                "[][] => text that is not JSON: [][]",
                "{} => JSON that is not an array: {}",
                "[[1,\"a\",{\"b\":[null]}]] => an entry without a name and a mood as strings: [1,\"a\",{\"b\":[null]}]",
                "[{\"name\":1}] => an entry without a name and a mood as strings: {\"name\":1}"
            })
    void namesWhatCameInsteadOfAListing(String body, String message) {
        server.on("/json-status.html", json(body));

        assertThat(status()).isEqualTo(failure(server.url() + "json-status.html gave " + message));
    }

    @Test
    void saysThatNoServerIsThere() throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String url = "http://127.0.0.1:" + deaf.getLocalPort() + "/";

            assertThat(Invocation.of("status", "-s", url))
                    .isEqualTo(failure("Cannot reach " + url + ": Connection refused. Is a server running there?"));
        }
    }

    @Test
    void watchingPrintsOnlyChangesAndOutlastsAnOutage() throws Exception {
        server.on("/json-status.html", json(ADA), json(ADA), "", "", json("[]"), json("[]"), ScriptedServer.SILENCE);
        FutureTask<Invocation> watch =
                new FutureTask<>(() -> Invocation.of("status", "--watch", "--json", "-s", server.url()));
        Thread watcher = new Thread(watch);
        watcher.start();

        // The last request is never answered, so the interrupt comes while it is under way.
        await().until(() -> server.targets().size() > 6);
        watcher.interrupt();

        assertThat(watch.get())
                .isEqualTo(new Invocation(
                        0,
                        ADA + "\n[]\n",
                        "Still watching. " + server.url()
                                + "json-status.html closed the connection without an answer\n"));
    }

    private Invocation status() {
        return Invocation.of("status", "--server", server.url());
    }
}
