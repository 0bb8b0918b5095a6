package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Site.detail;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.Mutations;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three routes, as real clients use them. */
class ProtocolIT {
    private static ServerProcess server;
    private static Site site;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = ServerProcess.start(folder, "-Xmx256m");
        site = server.site();
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(server.output()).doesNotContain("SEVERE");
    }

    private static Program sleeper(String name) {
        return program(name, sleep("1e30"));
    }

    private static HttpResponse<String> post(byte[] body, String... headers) {
        return site.send("POST", "run.html", body, headers);
    }

    @Test
    void answersWithAnIdAndAPageAndListsOnlyNameAndMood() {
        JsonObject answer = site.run(sleeper("Zoë \"🐸\""));

        assertThat(answer).containsOnlyKeys("id", "url", "warnings");
        assertThat(answer.getString("url")).isEqualTo(site.base() + "program.html?id=" + answer.getString("id"));
        HttpResponse<String> status = site.get("json-status.html");
        assertThat(status.headers().firstValue("Content-Type")).contains("application/json");
        assertThat(status.body()).contains("{\"name\":\"Zo\\u00eb \\\"\\ud83d\\udc38\\\"\",\"mood\":\"new\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no type | HTTP/1.1 | Content-Length: %2$d\\n\\n%1$s
            form | HTTP/1.1 | Content-Type: application/x-www-form-urlencoded\\nContent-Length: %2$d\\n\\n%1$s
            old | HTTP/1.0 | Content-Length: %2$d\\n\\n%1$s
            chunked | HTTP/1.1 | Transfer-Encoding: chunked\\n\\n1\\n \\n%2$x\\n%1$s\\n0\\n\\n
            """)
    void startsAProgramHoweverItIsSentEvenIfTheClientHangsUp(String name, String version, String rest)
            throws IOException {
        String body = Json.write(sleeper(name + " a&b=c%"));
        String request = ("POST /run.html " + version + "\\nHost: localhost\\n" + rest)
                .replace("\\n", "\r\n")
                .formatted(body, body.length());

        try (RawHttp waiting = RawHttp.to(site.port())) {
            assertThat(waiting.write(request).read().status()).isEqualTo(200);
        }
        for (int i = 0; i < 20; i++) {
            try (RawHttp hangingUp = RawHttp.to(site.port())) {
                int split = i % 2 == 0 ? 0 : request.length() - 9;
                hangingUp.write(request.substring(0, split)).write(request.substring(split));
            }
        }

        await().until(() -> Collections.frequency(site.moods(), name + " a&b=c%: new") == 21);
    }

    @Test
    void followsTheCharsetAndWarnsOfWhatOthersMayRefuse() {
        String body = Json.write(sleeper("X")).replace("X", "Renée");

        HttpResponse<String> latin = post(body.getBytes(ISO_8859_1), "Content-Type", "text/plain; charset=latin1");
        HttpResponse<String> wide = post(body.getBytes(UTF_16));

        assertThat(latin.body()).contains("\"warnings\":[]");
        assertThat(wide.body()).contains("Other servers may refuse a body in UTF-16BE");
        assertThat(Collections.frequency(site.moods(), "Renée: new")).isEqualTo(2);
    }

    @Test
    void refusesWithAProblemThatNamesTheCause() {
        Exp growing =
                seq(hop(1), seq(Collections.nCopies(50, mood("x".repeat(4000))).toArray(Exp[]::new)));
        for (int i = 0; i < 40; i++) {
            growing = loop(2, growing);
        }

        assertProblem(post(new byte[0]), 400, "the body is empty");
        assertProblem(post("{'name':1}".getBytes(UTF_8)), 400, "single quotes");
        assertProblem(post("[".repeat(1 << 20).getBytes(UTF_8)), 400, "nested over the limit of 200");
        assertProblem(post(new byte[3 << 20]), 413, "over the limit of 1048576 bytes");
        assertProblem(site.post(program("grows", growing)), 413, "At a later goto");
        assertProblem(site.post(sleeper("bad"), "Froggy-Hop", "1"), 400, "Froggy-Journey");
        assertProblem(site.post(sleeper("bad"), "Content-Type", "text/plain; charset=pond"), 400, "charset");
        assertThat(site.moods()).doesNotContain("bad: new");
        assertThat(site.metric("froggy_refusals_total{status=\"413\"}")).isGreaterThanOrEqualTo(2);
    }

    @Test
    void refusesAChunkedBodyOnceItPassesTheLimit() throws IOException {
        try (RawHttp connection = RawHttp.to(site.port())) {
            connection
                    .write("POST /run.html HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n")
                    .write("100001\r\n" + " ".repeat(0x100001));

            assertThat(connection.read().status()).isEqualTo(413);
        }
    }

    @Test
    void answersAnyMutatedBodyWithAProgramOrARefusal() {
        byte[] clean = Json.write(program("mutant", loop(3, mood("é"), sleep("0.001"))))
                .getBytes(UTF_8);
        Random random = new Random(1);

        for (int i = 0; i < 300; i++) {
            assertThat(post(Mutations.of(clean, random)).statusCode()).isIn(200, 400);
        }
    }

    @ParameterizedTest
    @CsvSource({"GET, run.html, POST", "POST, json-status.html, 'GET, HEAD'", "PUT, status.html, 'GET, HEAD'"})
    void answersAWrongMethodWith405(String method, String path, String allowed) {
        HttpResponse<String> response = site.send(method, path, new byte[0]);

        assertProblem(response, 405, method);
        assertThat(response.headers().firstValue("Allow")).contains(allowed);
    }

    @Test
    void leadsFromTheRootToTheStatusPageAndHidesTheLauncher() {
        assertThat(site.get("").headers().firstValue("Location")).contains("status.html");
        assertThat(site.get("org/springframework/boot/loader/launch/WarLauncher.class")
                        .statusCode())
                .isEqualTo(404);
        assertThat(site.send("HEAD", "json-status.html", new byte[0]).headers().firstValue("Froggy-Server"))
                .contains("1");
        assertThat(site.get("health").body()).isEqualTo("{\"status\":\"ok\"}\n");
    }

    @Test
    void carriesExactlyTheRemainingWorkThroughItselfToAnother() throws IOException {
        try (MockPeer peer = MockPeer.answering(RawHttp.response(200))) {
            long huge = 1_000_000_000_000_000_000L;
            site.run(program(
                    "Ada",
                    loop(huge, loop(huge, mood("dizzy"))),
                    loop(3, hop(site.port()), loop(1_000_000, sleep("1e-9"))),
                    loop(Long.MAX_VALUE, hop(peer.port()))));

            await().until(() -> peer.posts().size() == 1);
            assertThat(peer.posts().get(0).body()).isEqualTo("""
                    {"name":"Ada","mood":"dizzy","kont":{"ty":"loop-k","args":[9223372036854775806,\
                    {"ty":"goto","args":["127.0.0.1",%d]},{"ty":"base-k","args":[]}]}}""", peer.port());
        }
    }

    @Test
    void answersARepeatAsItDidTheFirstTimeAndStartsNothing() {
        String[] key = {"Idempotency-Key", "only-once"};
        String[] hop = {"Froggy-Journey", UUID.randomUUID().toString(), "Froggy-Hop", "7"};

        assertThat(site.run(sleeper("keyed"), key)).isEqualTo(site.run(sleeper("keyed"), key));
        assertThat(site.run(sleeper("hopped"), hop)).isEqualTo(site.run(sleeper("hopped"), hop));
        assertProblem(site.post(sleeper("another"), key), 422, "used for another program");
        assertThat(site.moods()).containsOnlyOnce("keyed: new", "hopped: new").doesNotContain("another: new");
    }

    @ParameterizedTest
    @CsvSource({"X-Forwarded-For, '127.0.0.1, 203.0.113.9', public", "Froggy-Reach, private, private"})
    void takesRightsAwayOnTheWordOfAProxyOrASender(String header, String value, String reach) throws IOException {
        try (MockPeer inside = MockPeer.answering(RawHttp.response(200))) {
            String id = site.run(program("outsider", hop(inside.port())), header, value)
                    .getString("id");

            await().until(() -> server.output().contains("(" + id + ") is stranded"));
            assertThat(server.output()).contains("this program came from a " + reach + " one");
            assertThat(inside.connectionCount()).isZero();
        }
    }

    private static void assertProblem(HttpResponse<String> response, int status, String detail) {
        assertThat(detail(response)).contains(detail);
        assertThat(response.statusCode()).isEqualTo(status);
    }
}
