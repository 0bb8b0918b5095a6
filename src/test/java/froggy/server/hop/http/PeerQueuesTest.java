package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Nanos.SECOND;
import static froggy.server.run.stay.StayState.Ending.HANDED_OVER;
import static froggy.testing.RawHttp.response;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.server.run.Arrival;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayState;
import froggy.server.store.TrafficCounter;
import froggy.syntax.Hosts;
import froggy.testing.MockPeer;
import froggy.testing.Ports;
import froggy.testing.RawHttp;
import froggy.testing.SampleArrivals;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** DNS look-ups, and many programs at once. Every name resolves to loopback. */
class PeerQueuesTest extends CourierFixture {
    private static final InetAddress LOOPBACK = Hosts.address("127.0.0.1").orElseThrow();

    private final MockPeer healthy = closeAfterTest(MockPeer.answering(response(200)));

    private void runThousand(Exp.Goto to) {
        for (int i = 0; i < 1000; i++) {
            runner.admit(SampleArrivals.plain(program("stuck " + i, to)));
        }
        until(() -> runner.store().counts().departing() == 1000);
    }

    private Program named(String name) {
        return program("Ada", new Exp.Goto(name, healthy.port()));
    }

    @Test
    void holdsFewSocketsAndDelaysNobodyElseForASilentPeer() {
        MockPeer silent = closeAfterTest(new MockPeer((peer, wire) -> {
            peer.take(wire);
            wire.readToEnd();
        }));
        runThousand(hop(silent.port()));
        until(() -> silent.posts().size() == Backlog.LIMIT);
        assertThat(ending(run(program("free", hop(healthy.port()))))).isEqualTo(HANDED_OVER);
        assertThat(silent.connectionCount()).isEqualTo(Backlog.LIMIT);
        assertThat(runner.listings()).hasSize(1000 - Backlog.LIMIT);
    }

    @Test
    void delaysNobodyElseForASlowNameAndThenDeliversEachOnce() {
        dns.put("slow.test", new CompletableFuture<>());
        dns.put("quick.test", CompletableFuture.completedFuture(List.of(LOOPBACK)));
        runThousand(new Exp.Goto("slow.test", healthy.port()));

        assertThat(ending(run(named("quick.test")))).isEqualTo(HANDED_OVER);
        assertThat(healthy.posts().get(0).header("Host")).contains("quick.test:" + healthy.port());

        dns.get("slow.test").complete(List.of(LOOPBACK));
        until(() -> runner.store().counts().running() == 0);
        assertThat(healthy.posts())
                .extracting(RawHttp.Message::body)
                .hasSize(1001)
                .doesNotHaveDuplicates();
    }

    @Test
    void tellsAWholeQueueThatItsPeerIsDown() {
        runThousand(hop(Ports.free()));

        until(() ->
                runner
                        .store()
                        .page(new StayQuery(StayList.RUNNING, "", StayQuery.START, 1000), Stay::state)
                        .items()
                        .stream()
                        .allMatch(state -> state instanceof StayState.Waiting waiting
                                && waiting.retries().failures() == 1));
        assertThat(runner.store().traffic())
                .extracting(TrafficCounter.PeerTraffic::failure)
                .contains("the connection was refused");
        assertThat(runner.listings()).hasSize(1000);
    }

    @Test
    void triesAnUnknownNameAgain() {
        long id = run(named("late.test"));
        assertThat(failures(id, 1).reason()).isEqualTo("no address was found for its name");

        dns.put("late.test", CompletableFuture.completedFuture(List.of(LOOPBACK)));
        time.pass(SECOND);

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
    }

    @Test
    void givesALookUpADeadline() {
        dns.put("slow.test", new CompletableFuture<>());
        long id = run(named("slow.test"));

        time.pass(10 * SECOND);

        assertThat(failures(id, 1).mayHaveArrived()).isFalse();
    }

    @Test
    void triesEachAddressOfAName() {
        InetAddress notListening = Hosts.address("::1").orElseThrow();
        dns.put("both.test", CompletableFuture.completedFuture(List.of(notListening, LOOPBACK)));

        assertThat(ending(run(named("both.test")))).isEqualTo(HANDED_OVER);
    }

    @Test
    void strandsAPublicProgramWhoseHostResolvesToLoopbackWithoutConnecting() {
        dns.put("innocent.test", CompletableFuture.completedFuture(List.of(LOOPBACK)));
        Origin stranger = new Origin(Reach.PUBLIC, "203.0.113.9", SampleArrivals.LOCAL.home());

        long id = run(new Arrival(named("innocent.test"), stranger, null, null));

        assertThat(untilState(id, StayState.Stranded.class).retries().reason())
                .isEqualTo("127.0.0.1 is a loopback address, and this program came from a public one (see goto-allow)"
                        + ", or from a browser under a name that the server did not know as its own (set public-url)");
        assertThat(healthy.connectionCount()).isZero();
    }
}
