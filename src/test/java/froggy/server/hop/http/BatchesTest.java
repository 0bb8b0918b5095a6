package froggy.server.hop.http;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Nanos.SECOND;
import static froggy.server.run.stay.StayState.Ending.CANCELLED;
import static froggy.server.run.stay.StayState.Ending.HANDED_OVER;
import static froggy.testing.RawHttp.response;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.server.run.ArrivalGroup;
import froggy.server.run.stay.StayState;
import froggy.syntax.ProgramReader;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.SampleArrivals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When hops share a request, and what each makes of the response. The peer answers only when the test lets it. */
class BatchesTest extends CourierFixture {
    private static final String OFFER = "Froggy-Batch: 1";
    private static final String HANG_UP = "";

    private final Semaphore answers = new Semaphore(0);
    private volatile String single = response(200, FROGGY_HEADER, OFFER);
    private volatile Function<List<String>, String> batch = names -> results(names, name -> "200 http://b/" + name);

    private final MockPeer peer = closeAfterTest(new MockPeer((self, wire) -> {
        while (true) {
            RawHttp.Message request = self.take(wire);
            answers.acquireUninterruptibly();
            String answer = isBatch(request) ? batch.apply(names(request)) : single;
            if (answer.equals(HANG_UP)) {
                return;
            }
            wire.write(answer);
        }
    }));

    private static boolean isBatch(RawHttp.Message request) {
        return request.firstLine().startsWith("POST /froggy-hops ");
    }

    private static List<String> names(RawHttp.Message request) {
        byte[] body = request.body().getBytes(ISO_8859_1);
        List<byte[]> programs = isBatch(request)
                ? HopBatch.readRequest(body).stream().map(HopBatch.Entry::body).toList()
                : List.of(body);
        return programs.stream()
                .map(program ->
                        ProgramReader.STANDARD.readBody(program, null).program().name())
                .toList();
    }

    private static String results(List<String> names, Function<String, String> line) {
        String body = names.stream().map(name -> line.apply(name) + "\n").collect(Collectors.joining());
        return "HTTP/1.1 200 \r\n" + FROGGY_HEADER + "\r\n" + OFFER + "\r\nContent-Length: " + body.length()
                + "\r\n\r\n" + body;
    }

    private long send(String name, Exp... afterwards) {
        List<Exp> steps = new ArrayList<>(List.of(hop(peer.port())));
        steps.addAll(List.of(afterwards));
        return run(program(name, steps.toArray(Exp[]::new)));
    }

    /** Lets the courier learn what the peer is, and then leaves one request unanswered. */
    private void startOneRequest() {
        answers.release();
        assertThat(ending(send("first"))).isEqualTo(HANDED_OVER);
        send("lone");
        until(() -> peer.posts().size() == 2);
    }

    private void answerEverything() {
        answers.release(10_000);
    }

    private List<List<String>> laterRequests() {
        return peer.posts().stream().skip(2).map(BatchesTest::names).toList();
    }

    @Test
    void aLoneHopIsAPlainPostAndThoseThatWaitForItShareTheNext() {
        startOneRequest();
        List<Long> ids = List.of(send("a"), send("b"), send("c"));
        answerEverything();

        assertThat(ids)
                .extracting(id -> untilState(id, StayState.Ended.class).note())
                .containsExactly("http://b/a", "http://b/b", "http://b/c");
        assertThat(peer.posts()).extracting(BatchesTest::isBatch).containsExactly(false, false, true);
        assertThat(peer.posts().get(2).body().lines())
                .allMatch(line -> line.matches("[0-9a-f-]{36} 1 loopback http://\\S+id=\\w+ \\{\"name\":.*}"))
                .extracting(line -> line.substring(0, 36))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-Other: 1", FROGGY_HEADER, OFFER, FROGGY_HEADER + "\r\nFroggy-Batch: 2"})
    void aPeerThatDoesNotOfferGetsOnlyPlainPostsAndAllAtOnce(String headers) {
        single = response(200, headers);
        startOneRequest();
        send("a");
        send("b");

        until(() -> peer.posts().size() == 4);
        assertThat(peer.posts()).noneMatch(BatchesTest::isBatch);
        answerEverything();
    }

    private void arriveTogether(String... names) {
        try (ArrivalGroup group = runner.newArrivalGroup()) {
            for (String name : names) {
                group.admit(SampleArrivals.plain(program(name, hop(peer.port()))));
            }
        }
        until(() -> runner.store().counts().running() == 0
                && runner.store().counts().history() > names.length);
    }

    @Test
    void hopsThatArriveTogetherLeaveTogether() {
        answerEverything();
        assertThat(ending(send("first"))).isEqualTo(HANDED_OVER);

        arriveTogether("a", "b", "c");

        assertThat(peer.posts())
                .extracting(BatchesTest::names)
                .containsExactly(List.of("first"), List.of("a", "b", "c"));
    }

    @Test
    void anOldOfferIsNotTrustedSinceAnotherServerMayHaveThePortByNow() {
        answerEverything();
        assertThat(ending(send("first"))).isEqualTo(HANDED_OVER);
        time.pass(SECOND / 4);
        single = response(200);

        arriveTogether("a", "b", "c");

        assertThat(peer.posts()).hasSize(4).noneMatch(BatchesTest::isBatch);
    }

    @Test
    void aFullQueueDoesNotStopTheBatchesThatWouldEmptyIt() {
        startOneRequest();
        IntStream.range(0, 1000).forEach(i -> send("queued " + i));
        assertThat(failures(send("one too many"), 1).reason()).isEqualTo("many programs are waiting for it");
        answerEverything();

        until(() -> runner.store().counts().running() == 1);
        assertThat(laterRequests()).hasSize(8);
    }

    @Test
    void eachHopGetsItsOwnResult() {
        batch = names ->
                results(names, name -> name.equals("taken") ? "200 -" : name.equals("busy") ? "429 7" : "400 -");
        startOneRequest();
        long refused = send("refused");
        long taken = send("taken");
        long busy = send("busy");
        long cancelled = send("cancelled");
        runner.admin().cancel(cancelled);
        answerEverything();

        assertThat(ending(taken)).isEqualTo(HANDED_OVER);
        assertThat(ending(cancelled)).isEqualTo(CANCELLED);
        assertThat(untilState(refused, StayState.Stranded.class).retries().reason())
                .isEqualTo("it answered 400 Bad Request");
        assertThat(failures(busy, 1).mayHaveArrived()).isFalse();
        assertThat(runner.store().find(busy).orElseThrow().due() - runner.now()).isGreaterThanOrEqualTo(7 * SECOND);
        assertThat(laterRequests()).containsExactly(List.of("refused", "taken", "busy"));
    }

    @Test
    void aBatchIsBoundedInCountAndBytesAndALargeProgramTravelsAlone() {
        startOneRequest();
        IntStream.range(0, 200).forEach(i -> send("small " + i));
        Exp[] moods = Collections.nCopies(5, mood("x".repeat(4000))).toArray(Exp[]::new);
        send("large", moods);
        IntStream.range(0, 30).forEach(i -> send("medium " + i, moods[0], moods[0], moods[0]));
        answerEverything();

        until(() -> runner.store().counts().running() == 0);
        assertThat(laterRequests()).extracting(List::size).containsExactlyInAnyOrder(128, 72, 1, 21, 9);
        assertThat(laterRequests()).contains(List.of("large"));
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 403, 404, 405, 413, 501, 503})
    void aBatchThatIsTurnedDownGoesAtOnceAsPlainPostsAndNoOtherFollows(int status) {
        batch = names -> response(status);
        startOneRequest();
        List<Long> ids = List.of(send("a"), send("b"));
        answerEverything();

        assertThat(ids).extracting(this::ending).containsOnly(HANDED_OVER);
        assertThat(laterRequests()).containsExactlyInAnyOrder(List.of("a", "b"), List.of("a"), List.of("b"));
        assertThat(runner.store().traffic())
                .allMatch(traffic -> traffic.failure().isEmpty());

        answers.drainPermits();
        IntStream.range(0, 3).forEach(i -> send("later " + i));
        until(() -> peer.posts().size() == 8);
        answerEverything();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HANG_UP,
                "HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\n<html>",
                "HTTP/1.1 502 \r\nContent-Length: 0\r\n\r\n",
                "HTTP/1.1 200 \r\nFroggy-Server: 1\r\nFroggy-Batch: 1\r\nContent-Length: 6\r\n\r\n200 -\n"
            })
    void aBatchWithNoUsableAnswerIsSentAgainUnderTheSameIdentitiesAfterAProbe(String answer) {
        batch = names -> answer;
        startOneRequest();
        List<Long> ids = List.of(send("a"), send("b"));
        answerEverything();
        assertThat(ids).allMatch(id -> failures(id, 1).mayHaveArrived());

        time.pass(SECOND);

        assertThat(ids).extracting(this::ending).containsOnly(HANDED_OVER);
        assertThat(peer.posts()).hasSize(5);
        assertThat(peer.requests().get(3).firstLine()).startsWith("HEAD ");
        assertThat(peer.posts().subList(3, 5))
                .extracting(post -> post.header("Froggy-Journey").orElseThrow() + " "
                        + post.header("Froggy-Hop").orElseThrow())
                .containsExactlyInAnyOrderElementsOf(peer.posts()
                        .get(2)
                        .body()
                        .lines()
                        .map(line -> line.substring(0, 38))
                        .toList());
    }

    @Test
    void aBatchWithNoAnswerIsNotRepeatedToAServerThatHasTakenTheFroggysPlace() {
        batch = names -> {
            single = response(200);
            return HANG_UP;
        };
        startOneRequest();
        List<Long> ids = List.of(send("a"), send("b"));
        answerEverything();
        assertThat(ids).allMatch(id -> failures(id, 1).mayHaveArrived());
        time.pass(SECOND);

        assertThat(ids).extracting(this::ending).containsOnly(StayState.Ending.UNCONFIRMED);
        assertThat(peer.posts()).hasSize(3);
    }

    @Test
    void aDowngradedPeerThatAnswersTheHopInProgressGetsNoBatch() {
        startOneRequest();
        List<Long> ids = List.of(send("a"), send("b"));
        single = response(200, FROGGY_HEADER);
        answerEverything();

        assertThat(ids).extracting(this::ending).containsOnly(HANDED_OVER);
        assertThat(peer.posts()).hasSize(4).noneMatch(BatchesTest::isBatch);
    }
}
