package froggy.cli;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.lang.ProgramArbitraries.Wild;
import froggy.lang.Rewriter;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;

/** A running Froggy sends each goto to a socket of the test's, which hands the body back to it for the next. */
class StepGotosIT {
    private static final BlockingQueue<String> RECEIVED = new LinkedBlockingQueue<>();

    private static ServerProcess server;
    private static MockPeer peer;

    @BeforeContainer
    static void start() throws IOException {
        peer = new MockPeer((self, wire) -> {
            while (true) {
                RECEIVED.add(wire.read().body());
                wire.write(RawHttp.response(200));
            }
        });
        server = ServerProcess.start(
                Files.createTempDirectory(ServerProcess.war().getParent(), "step"));
    }

    @AfterContainer
    static void stop() throws IOException {
        server.close();
        peer.close();
    }

    @Property(tries = 60, seed = "13", shrinking = ShrinkingMode.OFF)
    void printsTheBytesThatAServerSends(@ForAll(supplier = Wild.class) Program wild) throws InterruptedException {
        String body =
                Json.write(new Program(wild.name(), wild.mood(), wild.kont().accept(new QuickAndLocal())));
        Invocation step = Invocation.withInput(body, "step", "--gotos", "--limit", "60", "-");
        List<String> lines = step.out().lines().toList();

        assertThat(step.exitCode()).isZero();
        for (String line : lines) {
            run(body);
            body = RECEIVED.poll(60, TimeUnit.SECONDS);
            assertThat(body).isEqualTo(line);
        }
        if (!step.err().contains("Stopped")) {
            String page = "api/programs/" + run(body);
            await().until(
                            () -> Site.json(server.site().get(page))
                                    .asJsonObject()
                                    .getString("state"),
                            "finished"::equals);
        }
        Statistics.label("several gotos")
                .collect(lines.size() > 1)
                .coverage(seen -> seen.check(true).count(count -> count >= 15));
    }

    private static String run(String body) {
        return Site.json(server.site().send("POST", "run.html", body.getBytes(US_ASCII)))
                .asJsonObject()
                .getString("id");
    }

    /** Adds gotos and points all at the peer. Each generated sleep still travels, but only a short one runs. */
    private static final class QuickAndLocal extends Rewriter {
        @Override
        public Exp visitSleep(Exp.Sleep sleep) {
            return seq(sleep("1e-9"), loop(0, sleep));
        }

        @Override
        public Exp visitSetMood(Exp.SetMood setMood) {
            return seq(setMood, hop(peer.port()));
        }

        @Override
        public Exp visitGoto(Exp.Goto to) {
            return hop(peer.port());
        }

        /** The empty frames are kept, since a server has to drop them. */
        @Override
        public Kont visitSeqK(Kont.SeqK frame) {
            return new Kont.SeqK(rewrite(frame.steps()), frame.next().accept(this));
        }

        @Override
        public Kont visitLoopK(Kont.LoopK frame) {
            return new Kont.LoopK(
                    frame.count(), rewrite(frame.body()), frame.next().accept(this));
        }
    }
}
