package froggy.server.web;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads that stall or trickle. */
class LimitsIT {
    private static final Program NAP = program("nap", sleep(999));
    private static final String BODY = Json.write(NAP);

    private final List<RawHttp> connections = new ArrayList<>();
    private ServerProcess server;
    private Site site;

    @TempDir
    Path folder;

    private void start(String limit, String policy, String timeout) {
        server = ServerProcess.start(
                folder, "--max-concurrent-requests", limit, "--over-limit", policy, "--body-timeout", timeout);
        site = server.site();
    }

    @AfterEach
    void stop() throws IOException {
        for (RawHttp connection : connections) {
            connection.close();
        }
        server.close();
        assertThat(server.output()).doesNotContain("SEVERE");
    }

    /** Sends all but the last byte. */
    private RawHttp stall() throws IOException {
        RawHttp connection = RawHttp.to(site.port());
        connections.add(connection);
        return connection.write(RawHttp.post(BODY.length()) + BODY.substring(0, BODY.length() - 1));
    }

    private void awaitUploads(int count) {
        await().until(() -> site.metric("froggy_uploads") == count);
    }

    @Test
    void killNewTurnsANewcomerAwayUntilAStalledClientGoes() throws IOException {
        start("300", "kill-new", "600");
        for (int i = 0; i < 300; i++) {
            stall();
        }
        awaitUploads(300);

        HttpResponse<String> refused = site.post(NAP);
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        assertThat(site.moods())
                .as("more uploads are stalled than Tomcat has threads")
                .isEmpty();

        connections.get(0).close();
        awaitUploads(299);
        site.run(NAP);
    }

    @Test
    void killOldEndsTheOldestUpload() throws IOException {
        start("2", "kill-old", "600");
        RawHttp oldest = stall();
        awaitUploads(1);
        RawHttp younger = stall();
        awaitUploads(2);

        site.run(NAP);

        assertThat(oldest.read().status()).isEqualTo(503);
        assertThat(younger.write("}").read().status()).isEqualTo(200);
        assertThat(site.moods()).hasSize(2);
    }

    @Test
    void blockLetsTheQueueInWhenATricklerRunsOutOfTime() throws IOException {
        start("1", "block", "1");
        RawHttp trickler = RawHttp.to(site.port()).write(RawHttp.post(1_000_000));
        connections.add(trickler);
        await().until(() -> site.metric("froggy_uploads") == 1
                || trickler.socket().getInputStream().available() > 0);
        RawHttp queued = stall().write("}");

        await().until(() -> trickler.socket().getInputStream().available() > 0 || trickler.write(" ") == null);

        RawHttp.Message timeout = trickler.read();
        assertThat(timeout.status()).isEqualTo(408);
        assertThat(timeout.body()).contains("within 1 s (body-timeout)");
        assertThat(queued.read().status()).isEqualTo(200);
        assertThat(trickler.readToEnd()).isEmpty();
        awaitUploads(0);
    }
}
