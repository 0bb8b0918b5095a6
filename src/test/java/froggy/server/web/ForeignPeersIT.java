package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.json.Json;
import froggy.testing.Load;
import froggy.testing.MockPeer;
import froggy.testing.Ports;
import froggy.testing.RawHttp;
import froggy.testing.Scripts;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built WAR, with peers that are small, are killed, or give their port to another. */
class ForeignPeersIT {
    private static final Exp FOR_EVER = sleep("1e30");
    private static final String LEAVING = "froggy_programs{state=\"leaving\"}";

    @TempDir
    Path folder;

    private final List<Process> peers = new ArrayList<>();

    @AfterEach
    void stopPeers() {
        peers.forEach(Process::destroyForcibly);
    }

    private Site startPeer(String command, String script, int port) throws Exception {

        peers.add(Scripts.start(command, script, port));
        Site site = Site.at(port, "");
        await().ignoreExceptions().until(() -> site.moods() != null);
        return site;
    }

    @Test
    void aBurstReachesAPythonServerWithOneThreadWithoutAFailedTry() throws Exception {
        Site python = startPeer("python3", "/relays/one_thread.py", Ports.free());
        try (ServerProcess server = ServerProcess.start(folder)) {
            Site site = server.site();
            new Load(150, i -> site, i -> program("p" + i, sleep(1), hop(python.port()))).finish();

            await().until(() -> site.moods().isEmpty() && site.metric(LEAVING) == 0);

            assertThat(site.metric("froggy_hops_total{outcome=\"handed_over\"}"))
                    .isEqualTo(150);
            assertThat(site.metric("froggy_hops_total{outcome=\"retried\"}")).isZero();
            assertThat(python.moods()).hasSize(150).doesNotHaveDuplicates();
        }
    }

    @Test
    void aNodeServerThatTakesAFroggysPortIsSentNothingThatTheFroggyMayHave() throws Exception {
        try (ServerProcess a = new ServerProcess(folder, "--data-dir", "a", "--history", "5000").launch();
                ServerProcess b = new ServerProcess(folder, "--data-dir", "b").launch()) {
            Site sender = a.ready().site();
            Site receiver = b.ready().site();
            AtomicBoolean swallowed = new AtomicBoolean();
            MockPeer proxy = MockPeer.proxy(b::port, post -> {
                // Hops queue behind a slow answer, and then share a request.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
                swallowed.compareAndSet(false, post.firstLine().contains("/froggy-hops"));
                while (swallowed.get() && !Thread.interrupted()) {
                    LockSupport.park();
                }
                return swallowed.get();
            });
            try (proxy) {
                new Load(200, i -> sender, i -> program("p" + i, hop(proxy.port()), FOR_EVER)).finish();
                await().until(swallowed::get);
            }
            Site node = startPeer("node", "/bench/server.js", proxy.port());

            await().until(() -> sender.metric(LEAVING) == 0);

            int handedOver = (int) sender.metric("froggy_hops_total{outcome=\"handed_over\"}");
            assertThat(sender.metric("froggy_hops_total{outcome=\"unconfirmed\"}"))
                    .isEqualTo(200 - handedOver);
            // The swallowed request did reach the Froggy.
            assertThat(Stream.concat(receiver.moods().stream(), node.moods().stream()))
                    .hasSizeGreaterThan(handedOver + 1)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aProgramThatWasBeingSentAtAKillIsInDoubtOnEveryPageAndInEveryAnswer() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder, "--goto-give-up", "1")) {
            Site site = server.site();
            MockPeer peer = new MockPeer((self, wire) -> {
                self.take(wire);
                wire.readToEnd();
            });
            String id;
            try (peer) {
                id = site.run(program("Ada", hop(peer.port()))).getString("id");
                site.run(program("Ada", hop(Ports.free())));
                await().until(() -> peer.posts().size() == 1);
                server.kill();
            }
            server.launch().ready();
            await().until(() -> site.metric("froggy_programs{state=\"stranded\"}") == 2);

            assertThat(Site.json(site.get("api/programs/" + id)).asJsonObject().getBoolean("mayHaveArrived"))
                    .isTrue();
            assertThat(site.get("program.html?id=" + id).body()).contains("may have arrived");
            assertThat(site.get("status.html?tab=stranded").body()).containsOnlyOnce("may have arrived");
            ProcessBuilder cancel = new ProcessBuilder(
                    ServerProcess.java(),
                    "-jar",
                    ServerProcess.war().toString(),
                    "cancel",
                    "--name",
                    "Ada",
                    "--server",
                    site.base().toString());
            cancel.environment().put("FROGGY_ADMIN_PASSWORD", ServerProcess.PASSWORD);
            assertThat(new String(
                            cancel.redirectErrorStream(true)
                                    .start()
                                    .getInputStream()
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("discarded 2 stranded", "1 of them may have arrived");
            assertThat(site.get("status.html?tab=history").body()).containsOnlyOnce("may have arrived");
        }
    }

    @Test
    void aGotoToThisSameServerEscapesNeitherItsSendersLimitNorWipesTheHistory() throws Exception {
        try (ServerProcess server = ServerProcess.start(folder, "--max-programs-per-sender", "2", "--history", "20")) {
            Site site = server.site();
            String early = site.run(program("early")).getString("id");
            Program runaway = program("runaway", loop(30, hop(site.port())), FOR_EVER);
            for (int i = 1; i <= 2; i++) {
                assertThat(postFrom("127.0.0.2", site, runaway)).isEqualTo(200);
                int arrivals = 1 + 31 * i;
                await().until(() -> site.metric("froggy_arrivals_total") == arrivals && site.metric(LEAVING) == 0);
            }

            assertThat(postFrom("127.0.0.2", site, runaway)).isEqualTo(429);
            assertThat(site.get("api/programs/" + early).statusCode()).isEqualTo(200);
        }
    }

    private static int postFrom(String address, Site site, Program program) throws IOException {
        String body = Json.write(program);
        try (RawHttp wire = new RawHttp(
                new Socket(InetAddress.getLoopbackAddress(), site.port(), InetAddress.getByName(address), 0))) {
            return wire.write(RawHttp.post(body.length()) + body).read().status();
        }
    }
}
