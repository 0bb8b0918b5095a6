package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.server.hop.HopOutcome;
import froggy.server.run.stay.Reach;
import froggy.server.run.time.Clock;
import froggy.server.run.time.Deadlines;
import froggy.testing.ClassHistogram;
import java.io.IOException;
import java.lang.ref.Reference;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The courier's memory follows the hops in progress, and not how many peers, names or programs there have been. */
class RetentionTest extends CourierFixture {
    /** More than the idle peers that are remembered. */
    private static final int MANY = 1500;

    private final PeerDispatcher dispatcher =
            new PeerDispatcher(Integer.MAX_VALUE, Clock.system(), request -> {}, request -> {});

    private static PeerProbe probeOf(Peer peer) {
        return new PeerProbe(peer, List.of(), Clock.system(), new CompletableFuture<>());
    }

    private static long added(Class<?> type, ClassHistogram before) throws Exception {
        return ClassHistogram.ofThisJvm().minus(before).of(type.getName()).instances();
    }

    private void askRefusingPeers() throws IOException {
        for (int i = 0; i < MANY; i++) {
            try (Socket notListening = new Socket()) {
                notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
                CompletableFuture<HopOutcome> kind =
                        courier.ask(new Exp.Goto("127.0.0.1", notListening.getLocalPort()), Reach.LOOPBACK);
                while (!kind.isDone()) {
                    time.settle();
                    Thread.yield();
                }
            }
        }
    }

    @Test
    void keepsNoAddressOfPeersLongGone() throws Exception {
        askRefusingPeers();
        ClassHistogram before = ClassHistogram.ofThisJvm();

        askRefusingPeers();

        assertThat(added(Inet4Address.class, before)).isLessThan(100);
    }

    @Test
    void forgetsABurstOfPeersOnceTheyAreIdle() throws Exception {
        ClassHistogram before = ClassHistogram.ofThisJvm();
        List<PeerProbe> burst = new ArrayList<>();
        for (int port = 1; port <= 2 * MANY; port++) {
            PeerProbe request = probeOf(dispatcher.peer(hop(port)));
            dispatcher.enqueue(request, new ArrayDeque<>());
            burst.add(request);
        }
        burst.forEach(request -> dispatcher.unanswered(request));
        burst.clear();

        dispatcher.peer(hop(2 * MANY + 1));

        assertThat(added(Peer.class, before)).isLessThan(MANY);
    }

    @Test
    void freesTheMemoryOfALongQueueOnceItIsEmpty() throws Exception {
        int queueLength = 500_000;
        ClassHistogram before = ClassHistogram.ofThisJvm();
        Peer peer = dispatcher.peer(hop(1));
        PeerProbe request = probeOf(peer);

        IntStream.range(0, queueLength).forEach(i -> dispatcher.enqueue(request, new ArrayDeque<>()));
        IntStream.range(0, queueLength).forEach(i -> dispatcher.unanswered(request));

        assertThat(ClassHistogram.ofThisJvm().minus(before).bytes()).isLessThan(2 * queueLength);
        assertThat(dispatcher.hasQueue(peer)).isFalse();
    }

    @Test
    void forgetsNamesSoonAfterTheirLookUp() throws Exception {
        Deadlines deadlines = new Deadlines(time.newClock(), time);
        DnsCache names =
                new DnsCache(name -> new InetAddress[] {InetAddress.getLoopbackAddress()}, Runnable::run, deadlines);
        ClassHistogram before = ClassHistogram.ofThisJvm();

        for (int i = 0; i < MANY; i++) {
            assertThat(names.resolve("peer" + i + ".test")).isCompleted();
        }
        time.pass(10 * SECOND);

        assertThat(added(CompletableFuture.class, before)).isLessThan(100);
        Reference.reachabilityFence(names);
    }
}
