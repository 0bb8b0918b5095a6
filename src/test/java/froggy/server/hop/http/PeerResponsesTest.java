package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Nanos.SECOND;
import static froggy.server.run.stay.StayState.Ending.HANDED_OVER;
import static froggy.server.run.stay.StayState.Ending.UNCONFIRMED;
import static froggy.testing.LargePrograms.ofSize;
import static froggy.testing.RawHttp.response;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.server.run.stay.StayState;
import froggy.syntax.Hosts;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that come early or late, from a proxy, or to a name that the peer refuses. */
class PeerResponsesTest extends CourierFixture {
    private static final int MORE_THAN_BUFFERS_HOLD = 900_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.1 303 See Other\r\nLocation: /status.html\r\nContent-Length: 0\r\n\r\n",
                "HTTP/1.1 204\r\nConnection: close\r\n\r\n",
                "HTTP/1.0 200 OK\r\n\r\nthe end of this is the end of the connection"
            })
    void sendsTheWholeBodyToAPeerThatAnswersAndClosesItsSideBeforeReading(String answer) {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            wire.write(answer).socket().shutdownOutput();
            self.take(wire);
            wire.readToEnd();
        }));

        long id = run(ofSize(MORE_THAN_BUFFERS_HOLD, hop(peer.port())));
        until(() -> peer.posts().size() == 1);

        assertThat(endingAsTimePasses(id)).isEqualTo(HANDED_OVER);
    }

    @Test
    void sendsTheWholeBodyToAPeerThatFirstWritesALongAnswer() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            wire.write("HTTP/1.1 200 OK\r\n\r\n" + "x".repeat(8_000_000));
            self.take(wire);
        }));

        long id = run(ofSize(MORE_THAN_BUFFERS_HOLD, hop(peer.port())));
        until(() -> peer.posts().size() == 1);

        assertThat(endingAsTimePasses(id)).isEqualTo(HANDED_OVER);
    }

    @Test
    void leavesAnEndlessAnswerOnceALongProgramHasGone() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write("HTTP/1.1 200 OK\r\n\r\n");
            while (true) {
                wire.write("x".repeat(100_000));
            }
        }));

        assertThat(endingAsTimePasses(run(ofSize(20_000, hop(peer.port()))))).isEqualTo(HANDED_OVER);
    }

    @Test
    void triesAgainWhenAPeerAnswers200AndHangsUpOnTheBody() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            wire.readHead();
            wire.write(response(200));
        }));

        long id = run(ofSize(MORE_THAN_BUFFERS_HOLD, hop(peer.port())));

        assertThat(failures(id, 1).mayHaveArrived()).isFalse();
    }

    /** Java closes its side before the socket, as Node and Python do, unless it is told not to linger. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 0})
    void keepsAProgramWhoseEndWasLeftUnreadAfterA200(int lingerSeconds) {
        CompletableFuture<Void> allSent = new CompletableFuture<>();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            wire.readHead();
            allSent.join();
            wire.socket().setSoLinger(lingerSeconds == 0, 0);
            wire.write(response(200)).close();
            closed.complete(null);
        }));
        long id = run(ofSize(20_000, hop(peer.port())));
        untilState(id, StayState.Sent.class);
        allSent.complete(null);
        closed.join();

        assertThat(endingAsTimePasses(id)).isEqualTo(UNCONFIRMED);
        assertThat(untilState(id, StayState.Ended.class).note()).contains("reset the connection");
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, MORE_THAN_BUFFERS_HOLD})
    void waitsForAPeerThatStartsToReadLate(int bytes) {
        CompletableFuture<Void> ready = new CompletableFuture<>();
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            RawHttp.Message head = self.note(wire.readHead());
            ready.join();
            wire.readBody(head);
            wire.write(response(200, FROGGY_HEADER));
        }));
        long id = run(ofSize(bytes, hop(peer.port())));
        until(() -> peer.posts().size() == 1);

        time.pass(14 * SECOND);
        ready.complete(null);

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
        assertThat(peer.connectionCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"408, 100", "408, 900000", "502, 900000"})
    void triesAgainWhenTheProxyOfAFroggyFails(int status, int bytes) {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            RawHttp.Message head = self.note(wire.readHead());
            if (self.posts().size() == 2) {
                wire.write(response(status));
            } else {
                wire.readBody(head);
                wire.write(response(200, FROGGY_HEADER, "Connection: close"));
            }
        }));
        ending(run(program("first", hop(peer.port()))));

        long id = run(ofSize(bytes, hop(peer.port())));
        assertThat(failures(id, 1).reason()).startsWith("it answered " + status);
        time.pass(SECOND);

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
    }

    @ParameterizedTest
    @ValueSource(ints = {408, 429, 502})
    void doesNotTakeAProxysAnswerToAProbeForAnotherKindOfServer(int status) {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            if (!self.take(wire).firstLine().startsWith("POST")) {
                wire.write(response(status));
            }
        }));

        long id = run(program("Ada", hop(peer.port())));

        assertThat(failures(id, 2).mayHaveArrived()).isTrue();
    }

    @Test
    void keepsAnUnusualNameForAPeerThatAcceptsIt() {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(200)));

        assertThat(ending(runTo("peer_b", peer))).isEqualTo(HANDED_OVER);
        assertThat(hosts(peer)).containsExactly("peer_b");
    }

    @Test
    void givesItsAddressToAPeerThatRefusesItsName() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> wire.write(
                self.take(wire).head().contains("peer_b") ? response(400) : response(200, "Connection: close"))));

        assertThat(ending(runTo("peer_b", peer))).isEqualTo(HANDED_OVER);
        assertThat(ending(runTo("peer_b", peer))).isEqualTo(HANDED_OVER);
        assertThat(hosts(peer)).containsExactly("peer_b", "127.0.0.1", "127.0.0.1");
    }

    @ParameterizedTest
    @CsvSource({"peer-b, Server: other, 1", "peer_b, Froggy-Server: 1, 1", "peer_b, Server: other, 2"})
    void strandsAProgramThatIsRefusedForItself(String name, String header, int posts) {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(400, header)));

        assertThat(untilState(runTo(name, peer), StayState.Stranded.class)
                        .retries()
                        .mayHaveArrived())
                .isFalse();
        assertThat(peer.posts()).hasSize(posts);
    }

    private long runTo(String name, MockPeer peer) {
        InetAddress loopback = Hosts.address("127.0.0.1").orElseThrow();
        dns.put(name, CompletableFuture.completedFuture(List.of(loopback)));
        return run(program("Ada", new Exp.Goto(name, peer.port())));
    }

    private static List<String> hosts(MockPeer peer) {
        return peer.posts().stream()
                .map(post -> post.header("Host").orElseThrow().replace(":" + peer.port(), ""))
                .toList();
    }
}
