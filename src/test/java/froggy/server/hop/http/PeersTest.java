package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static froggy.server.run.stay.StayState.Ending.HANDED_OVER;
import static froggy.server.run.stay.StayState.Ending.UNCONFIRMED;
import static froggy.testing.RawHttp.response;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.run.stay.StayState;
import froggy.testing.MockPeer;
import froggy.testing.Ports;
import froggy.testing.RawHttp;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One program sent to peers that answer, refuse, stall or hang up. */
class PeersTest extends CourierFixture {

    private static Program to(int port) {
        return program("Zoë", mood("off"), hop(port), sleep("0.5"));
    }

    /** Far more than the buffers of a socket hold. */
    private static Program largeTo(int port) {
        return program(
                "large",
                hop(port),
                seq(Collections.nCopies(3000, mood("x".repeat(4000))).toArray(Exp[]::new)));
    }

    /** Handles a POST as given, and answers anything else as a server that is not a Froggy. */
    private MockPeer foreign(MockPeer.Manner withProgram) {
        return closeAfterTest(new MockPeer((peer, wire) -> {
            if (peer.take(wire).firstLine().startsWith("POST")) {
                withProgram.serve(peer, wire);
            } else {
                wire.write(response(200));
            }
        }));
    }

    @Test
    void sendsOnePlainAsciiPost() {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(200)));

        assertThat(ending(run(to(peer.port())))).isEqualTo(HANDED_OVER);

        assertThat(peer.requests()).hasSize(1);
        RawHttp.Message post = peer.requests().get(0);
        assertThat(post.firstLine()).isEqualTo("POST /run.html HTTP/1.1");
        assertThat(post.head().lines().skip(1).filter(line -> !line.startsWith("Froggy-") && !line.isEmpty()))
                .containsExactlyInAnyOrder(
                        "Host: 127.0.0.1:" + peer.port(),
                        "Content-Type: application/json",
                        "Content-Length: " + post.body().length());
        assertThat(post.body()).isEqualTo("""
                {"name":"Zo\\u00eb","mood":"off","kont":{"ty":"seq-k","args":[[{"ty":"sleep","args":[0.5]}],\
                {"ty":"base-k","args":[]}]}}""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.0 200 OK\n\nthanks",
                "HTTP/1.1 204 No Content\r\n\r\n",
                "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 202 Accepted\r\nContent-Length: 0\r\n\r\n",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n",
                "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\ncut"
            })
    void takesAnySuccessAsAHandOver(String answer) {
        assertThat(ending(run(to(foreign((peer, wire) -> wire.write(answer)).port()))))
                .isEqualTo(HANDED_OVER);
    }

    @Test
    void readsOnlyTheStartOfAnEndlessAnswer() {
        MockPeer peer = foreign((self, wire) -> {
            wire.write("HTTP/1.1 200 OK\r\n\r\n");
            while (true) {
                wire.write("x".repeat(1000));
            }
        });

        assertThat(ending(run(to(peer.port())))).isEqualTo(HANDED_OVER);
    }

    @ParameterizedTest
    @CsvSource({"'', it hung up without an answer", "'ribbit\r\n\r\n', its answer was not HTTP"})
    void neverSendsAgainToAForeignPeerThatGaveNoAnswer(String noise, String reason) {
        MockPeer peer = foreign((self, wire) -> wire.write(noise));

        StayState.Ended end = untilState(run(to(peer.port())), StayState.Ended.class);

        assertThat(end).isEqualTo(new StayState.Ended(runner.now(), UNCONFIRMED, reason));
        assertThat(peer.requests())
                .extracting(RawHttp.Message::firstLine)
                .containsExactly("POST /run.html HTTP/1.1", "HEAD /json-status.html HTTP/1.1");
    }

    @Test
    void unlistsAProgramWhileAPeerStaysSilentAndAsksByGetIfItIgnoresHead() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            if (self.take(wire).firstLine().startsWith("GET")) {
                wire.write(response(200));
            }
            wire.readToEnd();
        }));
        long id = run(to(peer.port()));
        until(() -> peer.posts().size() == 1 && runner.listings().findAny().isEmpty());

        until(() -> {
            time.pass(SECOND);
            return state(id) instanceof StayState.Ended;
        });

        assertThat(ending(id)).isEqualTo(UNCONFIRMED);
        assertThat(peer.posts()).hasSize(1);
    }

    @Test
    void sendsTheSameHopAgainToAFroggyThatGaveNoAnswer() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            if (self.requests().size() > 1) {
                wire.write(response(200, FROGGY_HEADER, "Connection: close", "Froggy-Page: http://localhost:1/there"));
            }
        }));
        long id = run(to(peer.port()));
        failures(id, 1);
        time.pass(SECOND);

        assertThat(untilState(id, StayState.Ended.class).note()).isEqualTo("http://localhost:1/there");
        assertThat(peer.posts())
                .extracting(post -> post.header("Froggy-Hop").orElseThrow())
                .containsExactly("1", "1");
        assertThat(peer.posts().get(1).header("Froggy-Journey"))
                .isEqualTo(peer.posts().get(0).header("Froggy-Journey"));
    }

    @Test
    void waitsForAPeerThatStartsLate() {
        int port = Ports.free();
        long id = run(to(port));
        assertThat(failures(id, 1).reason()).isEqualTo("the connection was refused");
        assertThat(runner.listings()).hasSize(1);

        closeAfterTest(new MockPeer(port, (peer, wire) -> {
            peer.take(wire);
            wire.write(response(200));
        }));
        time.pass(SECOND);

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
    }

    @ParameterizedTest
    @CsvSource({"429, 120", "503, 'Fri, 15 Jan 2027 08:02:00 GMT'"})
    void staysAwayFromABusyPeerForAsLongAsItAsks(int status, String retryAfter) {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(status, "Retry-After: " + retryAfter)));
        long id = run(to(peer.port()));

        assertThat(failures(id, 1).mayHaveArrived()).isFalse();
        assertThat(runner.store().find(id).orElseThrow().due() - runner.now()).isBetween(120 * SECOND, 121 * SECOND);
        assertThat(runner.listings()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "400, Bad Request, false",
        "404, Not Found, false",
        "408, Request Timeout, false",
        "301, Moved Permanently, true",
        "302, Moved Temporarily, true",
        "307, Temporary Redirect, true",
        "500, Internal Server Error, true"
    })
    void strandsAtOnceOnAnyOtherRefusalOrRedirect(int status, String phrase, boolean mayHaveArrived) {
        MockPeer peer = closeAfterTest(MockPeer.answering(response(status, "Location: /elsewhere")));

        StayState.Stranded stranded = untilState(run(to(peer.port())), StayState.Stranded.class);

        assertThat(stranded.retries().reason()).isEqualTo("it answered " + status + " " + phrase);
        assertThat(stranded.retries().mayHaveArrived()).isEqualTo(mayHaveArrived);
        assertThat(peer.requests()).hasSize(1);
    }

    @Test
    void waitsWhileAFroggyIsBeingRedeployed() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write(self.posts().size() == 2 ? response(404) : response(200, FROGGY_HEADER, "Connection: close"));
        }));
        ending(run(to(peer.port())));

        long id = run(to(peer.port()));
        failures(id, 1);
        time.pass(SECOND);

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
    }

    @Test
    void reusesConnectionsOnlyWithAFroggy() {
        MockPeer foreign = closeAfterTest(MockPeer.answering(response(200, "Connection: keep-alive")));
        MockPeer froggy = closeAfterTest(MockPeer.answering(response(200, FROGGY_HEADER)));

        for (int i = 0; i < 5; i++) {
            ending(run(to(foreign.port())));
            ending(run(to(froggy.port())));
        }

        assertThat(foreign.connectionCount()).isEqualTo(5);
        assertThat(froggy.connectionCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {FROGGY_HEADER, "Connection: keep-alive"})
    void losesNothingToAPeerThatClosesIdleConnections(String header) {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write(response(200, header));
        }));

        for (int i = 0; i < 5; i++) {
            long id = run(to(peer.port()));
            until(() -> {
                if (state(id) instanceof StayState.Departing
                        && runner.store().find(id).orElseThrow().due() != Long.MAX_VALUE) {
                    time.pass(SECOND);
                }
                return state(id) instanceof StayState.Ended;
            });
            assertThat(ending(id)).isEqualTo(HANDED_OVER);
        }
        assertThat(peer.posts()).hasSize(5);
    }

    @Test
    void triesAgainWhenAPeerStopsReadingBeforeTheEnd() {
        CompletableFuture<Void> testOver = new CompletableFuture<>();
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            self.note(wire.readHead());
            testOver.join();
        }));
        long id = run(largeTo(peer.port()));
        until(() -> peer.posts().size() == 1);
        assertThat(runner.listings()).hasSize(1);

        time.pass(HopAttempt.SENDING_TIME.toNanos());

        assertThat(failures(id, 1).mayHaveArrived()).isFalse();
        testOver.complete(null);
    }

    @Test
    void sendsTheWholeBodyToAPeerThatAnswersBeforeReading() {
        MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
            RawHttp.Message head = wire.readHead();
            wire.write(response(200, "Connection: close"));
            self.note(wire.readBody(head));
        }));

        long id = run(largeTo(peer.port()));
        until(() -> peer.posts().size() == 1);
        until(() -> {
            time.pass(SECOND);
            return state(id) instanceof StayState.Ended;
        });

        assertThat(ending(id)).isEqualTo(HANDED_OVER);
    }
}
