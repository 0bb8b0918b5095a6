package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The receiving side of several hops in one request, on the built WAR. */
class HopBatchIT {
    private static ServerProcess server;
    private static Site site;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = ServerProcess.start(folder, "--max-body-bytes", "1000");
        site = server.site();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String line(String reach, Program program) {
        return UUID.randomUUID() + " 1 " + reach + " - " + Json.write(program) + "\n";
    }

    private static String sleeper(String name) {
        return line("loopback", program(name, sleep("1000")));
    }

    private static HttpResponse<String> post(String body, String... headers) {
        return site.send("POST", "froggy-hops", body.getBytes(), headers);
    }

    private static List<String> statuses(HttpResponse<String> response) {
        return response.body().lines().map(line -> line.substring(0, 3)).toList();
    }

    @Test
    void offersBatchesOnlyToAnotherFroggy() {
        Program program = program("offer");

        assertThat(site.post(program).headers().firstValue("Froggy-Batch")).isEmpty();
        assertThat(site.post(program, "Froggy-Journey", UUID.randomUUID().toString(), "Froggy-Hop", "1")
                        .headers()
                        .firstValue("Froggy-Batch"))
                .contains("1");
    }

    @Test
    void aBadLineSpoilsNoOtherAndARepeatStartsNothing() {
        String twin = sleeper("mixed 2");
        String body = sleeper("mixed 1")
                + sleeper("mixed cut").substring(0, 80) + "\n"
                + "\n"
                + "nonsense 1 loopback - {}\n"
                + line("loopback", program("mixed large", mood("x".repeat(2000))))
                + twin
                + twin;

        HttpResponse<String> first = post(body);

        assertThat(statuses(first)).containsExactly("200", "400", "400", "400", "413", "200", "200");
        assertThat(post(body).body()).isEqualTo(first.body());
        assertThat(site.moods())
                .filteredOn(entry -> entry.startsWith("mixed"))
                .containsExactly("mixed 1: new", "mixed 2: new");
        assertThat(site.get(first.body().lines().findFirst().orElseThrow().substring(4))
                        .body())
                .contains("mixed 1");
    }

    @Test
    void eachHopKeepsItsOwnRights() throws IOException {
        try (MockPeer peer = MockPeer.answering(RawHttp.response(200))) {
            post(line("public", program("stranger", hop(peer.port())))
                    + line("loopback", program("local", hop(peer.port()))));
            post(line("loopback", program("proxied", hop(peer.port()))), "X-Forwarded-For", "203.0.113.9");

            await().until(() -> site.metric("froggy_programs{state=\"stranded\"}") == 2
                    && peer.posts().size() == 1);
            assertThat(peer.posts().get(0).body()).contains("local");
        }
    }

    @Test
    void showsNoJourneyOfABatchThatWasCutOff() throws IOException {
        String line = sleeper("cut off");
        try (RawHttp wire = RawHttp.to(site.port())) {
            wire.write("POST /froggy-hops HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5000\r\n\r\n"
                    + line.substring(0, 60));
        }

        await().until(() -> site.get("api/refusals").body().contains("cut off or badly chunked"));
        String endOfJourney = line.substring(24, 36);
        assertThat(site.get("api/refusals").body()).doesNotContain(endOfJourney);
        assertThat(site.get("status.html?tab=refused").body()).doesNotContain(endOfJourney);
    }

    @Test
    void refusesTooManyHopsAndOtherSitesWithoutStartingAny() {
        assertThat(Site.detail(post(sleeper("never").repeat(129)))).contains("at most 128 hops");
        assertThat(post(sleeper("never"), "Origin", "http://other.invalid").statusCode())
                .isEqualTo(403);
        assertThat(site.moods()).doesNotContain("never: new");
    }
}
