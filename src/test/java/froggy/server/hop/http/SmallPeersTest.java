package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static froggy.server.run.stay.StayState.Ending.HANDED_OVER;
import static froggy.testing.LargePrograms.ofSize;
import static froggy.testing.RawHttp.response;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Many programs for a server with a short listen queue, or one that is slow to answer or never does. */
class SmallPeersTest extends CourierFixture {
    private List<Long> send(int count, MockPeer peer) {
        return IntStream.range(0, count)
                .mapToObj(i -> run(program("p" + i, hop(peer.port()))))
                .toList();
    }

    private void passTimeUntil(long step, Callable<Boolean> condition) {
        until(() -> {
            time.pass(step);
            return condition.call();
        });
    }

    @Test
    void aServerWithOneThreadNeverHasMoreThanFiveConnectionsWaitingAndIsGivenTimeForEach() {
        Semaphore turns = new Semaphore(0, true);
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            turns.acquireUninterruptibly();
            wire.write(response(200));
        }));
        List<Long> ids = send(20, peer);
        until(() -> peer.posts().size() == 4);
        time.pass(4 * SECOND);
        until(() -> peer.requests().size() == 5);
        assertThat(peer.connectionCount()).isEqualTo(5);

        turns.release();
        until(() -> peer.posts().size() == 5);
        turns.release(100);

        assertThat(ids).extracting(this::ending).containsOnly(HANDED_OVER);
    }

    @Test
    void aServerThatAnswersOnlyForItsStatusShowsThatItTakesMoreAndGetsEveryProgramOnce() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            if (!self.take(wire).firstLine().startsWith("POST")) {
                wire.write(response(200));
            }
            wire.readToEnd();
        }));
        send(100, peer);

        passTimeUntil(20 * MILLISECOND, () -> peer.posts().size() >= 20);
        assertThat(runner.store().counts().history()).isZero();
        passTimeUntil(100 * MILLISECOND, () -> peer.posts().size() >= 100);

        assertThat(peer.posts()).extracting(RawHttp.Message::body).hasSize(100).doesNotHaveDuplicates();
    }

    @Test
    void aServerThatAnswersNothingAtAllStillGetsEveryProgramOnce() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            wire.readToEnd();
        }));
        send(100, peer);

        passTimeUntil(200 * MILLISECOND, () -> peer.posts().size() >= 100);

        assertThat(peer.posts()).extracting(RawHttp.Message::body).hasSize(100).doesNotHaveDuplicates();
    }

    @Test
    void watchingLongProgramsForAResetHoldsUpNoOthers() {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(200)));
        int count = 2 * PeerDispatcher.FOREIGN_SLOTS;
        List<Long> ids = IntStream.range(0, count)
                .mapToObj(i -> run(ofSize(10_000, hop(peer.port()))))
                .toList();

        until(() -> peer.posts().size() == count);

        assertThat(ids).extracting(this::endingAsTimePasses).containsOnly(HANDED_OVER);
    }

    /** This is why a foreign server gets a new connection for each program, whatever it has promised. */
    @Test
    void aServerThatClosesAKeptConnectionAsARequestComesLosesNothing() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write(response(200, "Connection: keep-alive", "Keep-Alive: timeout=60"));
            wire.read();
        }));

        assertThat(send(20, peer)).extracting(this::ending).containsOnly(HANDED_OVER);
        assertThat(peer.posts()).hasSize(20);
    }
}
