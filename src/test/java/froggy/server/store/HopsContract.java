package froggy.server.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.hop.PeerKind;
import froggy.server.run.ActionResult;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.ArrivalGroup;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.testing.Outcomes;
import froggy.testing.SampleArrivals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every store must do for programs that reach a goto. */
public abstract class HopsContract extends StoreFixture {
    private static final Program TRAVELLER = program("Ada", mood("off"), hop(8055), sleep(1));
    private static final HopOutcome DOWN = new HopOutcome.NotSent("down");
    private static final HopOutcome UNANSWERED = Outcomes.SILENCE;

    @BeforeEach
    final void begin() {
        start();
    }

    @Test
    void listsAProgramUntilItsWholeBodyHasGone() {
        long id = run(TRAVELLER);
        HopAttempt attempt = nextAttempt();
        assertThat(attempt.program()).isEqualTo(new Program("Ada", "off", new Kont.SeqK(List.of(sleep(1)), Kont.DONE)));
        assertThat(attempt.hop().from()).isEqualTo("http://localhost:8054/" + Stay.pagePath(id));
        assertThat(get(attempt.claim())).isTrue();
        assertThat(moods()).containsExactly("Ada: off");

        attempt.sent();
        until(() -> moods().isEmpty());
        attempt.complete(Outcomes.FROGGY_OK);

        assertThat(untilState(id, StayState.Ended.class))
                .isEqualTo(new StayState.Ended(runner.now(), Ending.HANDED_OVER, "http://localhost:8055/there"));
        time.pass(2 * SECOND);
        until(() -> runner.store().traffic().size() == 2);
        assertThat(runner.store().traffic())
                .containsExactlyInAnyOrder(
                        new TrafficCounter.PeerTraffic("localhost", 1, 0, ""),
                        new TrafficCounter.PeerTraffic("localhost:8055", 0, 1, ""));
    }

    @Test
    void aStayThatIsDueOnArrivalNeedsNoAlarm() {
        stopAlarms();

        long finisher = run(program("Bo", mood("done")));
        long leaver = run(program("Ada", hop(8055)));

        assertThat(state(finisher)).isEqualTo(new StayState.Ended(runner.now(), Ending.FINISHED, ""));
        sendNext().complete(Outcomes.FOREIGN_OK);
        assertThat(untilState(leaver, StayState.Ended.class).how()).isEqualTo(Ending.HANDED_OVER);
    }

    @Test
    void aStayThatWasDueOnArrivalLeavesAfterARestartAsTheSameHop() throws Exception {
        run(program("Ada", hop(8055)));
        HopAttempt first = nextAttempt();

        restart(30 * SECOND);

        assertThat(nextAttempt().hop()).isEqualTo(first.hop());
    }

    @Test
    void downtimeBeforeTheFirstFailureDoesNotCountTowardsGivingUp() throws Exception {
        long id = run(program("Ada", hop(8055)));
        nextAttempt();
        restart(2 * GIVE_UP);

        nextAttempt().complete(DOWN);

        assertThat(untilFailures(id, 1).retries().since()).isEqualTo(runner.now());
    }

    @Test
    void eachProgramOfAGroupHasItsOwnResultAndOnlyThoseThatStartedLeave() throws Exception {
        maxPrograms = 3;
        restart(0);
        Arrival hop = SampleArrivals.hopped(TRAVELLER, UUID.randomUUID(), 1);
        List<CompletableFuture<AdmissionResult>> results;
        try (ArrivalGroup group = runner.newArrivalGroup()) {
            results = Stream.of(
                            hop, hop, SampleArrivals.plain(program("Bo", hop(8056))), SampleArrivals.plain(TRAVELLER))
                    .map(group::admit)
                    .toList();
        }

        assertThat(get(Futures.all(results)))
                .extracting(result -> result.getClass().getSimpleName())
                .containsExactly("Started", "Repeated", "Started", "Full");
        assertThat(List.of(nextAttempt(), nextAttempt()))
                .extracting(attempt -> attempt.program().name())
                .containsExactlyInAnyOrder("Ada", "Bo");
        assertThat(courier.attempts).isEmpty();
    }

    @Test
    void sendsAtOnceAGotoThatFellDueWhileItWasDown() throws Exception {
        run(program("Ada", sleep(10), hop(8055)));
        restart(60 * SECOND);

        assertThat(nextAttempt().program()).isEqualTo(new Program("Ada", "new", Kont.DONE));
    }

    @Test
    void triesAgainWithinASecondThenWhenAskedAndStrandsWhenTimeIsUp() throws Exception {
        long id = run(TRAVELLER);
        nextAttempt().complete(DOWN);
        untilFailures(id, 1);
        assertThat(nanosUntilDue(id)).isBetween(SECOND / 4, SECOND / 2);
        assertThat(moods()).containsExactly("Ada: off");

        time.pass(SECOND);
        nextAttempt().complete(Outcomes.busy(Duration.ofSeconds(100)));
        untilFailures(id, 2);
        assertThat(nanosUntilDue(id)).isBetween(100 * SECOND, 101 * SECOND);

        restart(GIVE_UP);
        nextAttempt().complete(DOWN);
        assertThat(untilState(id, StayState.Stranded.class).retries().reason()).isEqualTo("down");
        assertThat(moods()).isEmpty();
        assertThat(runner.store().counts()).isEqualTo(new StayCounts(0, 0, 1, 0));
    }

    @Test
    void keepsAStrandedProgramUntilItIsRetriedAsTheSameHopOrDiscarded() throws Exception {
        history = 0;
        long retried = run(TRAVELLER);
        HopAttempt first = nextAttempt();
        first.complete(Outcomes.FORBIDDEN);
        long discarded = run(TRAVELLER);
        nextAttempt().complete(Outcomes.FORBIDDEN);
        until(() -> runner.store().counts().stranded() == 2);
        restart(10 * GIVE_UP);

        assertThat(get(runner.admin().cancel(retried))).isInstanceOf(ActionResult.TooLate.class);
        assertThat(get(runner.admin().retry(retried))).isInstanceOf(ActionResult.Done.class);
        assertThat(nextAttempt().hop()).isEqualTo(first.hop());
        assertThat(get(runner.admin().discard(retried))).isInstanceOf(ActionResult.TooLate.class);
        assertThat(get(runner.admin().discard(discarded))).isInstanceOf(ActionResult.Done.class);
        assertThat(names(StayList.STRANDED)).isEmpty();
    }

    @Test
    void sendsAgainAfterNoAnswerOnlyOnceThePeerSaysThatItIsAFroggy() {
        long id = run(TRAVELLER);
        HopAttempt first = sendNext();
        first.complete(UNANSWERED);
        answerProbe(DOWN);
        until(() -> state(id) instanceof StayState.Sent sent && sent.retries().failures() == 2);
        time.pass(SECOND);
        assertThat(courier.attempts).isEmpty();
        assertThat(moods()).isEmpty();

        answerProbe(Outcomes.FROGGY_OK);
        untilState(id, StayState.Waiting.class);
        time.pass(SECOND);
        assertThat(courier.attempts).isEmpty();
        answerProbe(Outcomes.FROGGY_OK);
        HopAttempt again = nextAttempt();
        assertThat(again.hop()).isEqualTo(first.hop());
        assertThat(again.isRepeat()).isTrue();
    }

    @Test
    void neverSendsAgainToAForeignPeerEvenAfterARestartAndKeepsTheContinuation() throws Exception {
        history = 1;
        long id = run(TRAVELLER);
        sendNext();
        untilState(id, StayState.Sent.class);
        restart(25 * SECOND);

        answerProbe(Outcomes.FOREIGN_OK);
        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.UNCONFIRMED);
        untilState(run(program("later")), StayState.Ended.class);
        run(program("last"));
        until(() -> names(StayList.HISTORY).contains("last"));
        time.pass(2 * SECOND);

        until(() -> names(StayList.HISTORY).equals(List.of("last", "Ada")));
        assertThat(runner.store().find(id).orElseThrow().program().unpack()).isEqualTo(TRAVELLER);
        assertThat(courier.attempts).isEmpty();
    }

    @Test
    void asksBeforeItSendsAgainWhatItWasSendingWhenItStopped() throws Exception {
        run(TRAVELLER);
        HopAttempt first = nextAttempt();
        get(first.claim());
        restart(25 * SECOND);
        answerProbe(Outcomes.FROGGY_OK);

        assertThat(nextAttempt().hop()).isEqualTo(first.hop());
    }

    @Test
    void aRetriedProgramThatMayHaveArrivedOutlivesARestartWhileItIsSent() throws Exception {
        long id = strandInDoubt();
        get(runner.admin().retry(id));
        answerProbe(Outcomes.FROGGY_OK);
        sendNext();
        untilState(id, StayState.Sent.class);

        restart(25 * SECOND);
        until(() -> {
            time.pass(SECOND / 10);
            Optional.ofNullable(courier.probes.poll()).ifPresent(probe -> probe.complete(Outcomes.FROGGY_OK));
            return !courier.attempts.isEmpty();
        });
        sendNext().complete(Outcomes.FROGGY_OK);

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.HANDED_OVER);
    }

    @Test
    void aRetryDoesNotSendAForeignServerWhatItMayHave() {
        long id = strandInDoubt();
        get(runner.admin().retry(id));
        answerProbe(Outcomes.FOREIGN_OK);

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.UNCONFIRMED);
        assertThat(courier.attempts).isEmpty();
    }

    @Test
    void aDiscardedProgramKeepsWhyItStrandedAndItsDoubt() throws Exception {
        long id = strandInDoubt();
        get(runner.admin().discard(id));
        restart(0);

        assertThat(untilState(id, StayState.Ended.class).note())
                .isEqualTo(
                        "it was stranded because it answered 500 Internal Server Error; an earlier try may have arrived");
        assertThat(state(id).mayHaveArrived()).isTrue();
    }

    private long strandInDoubt() {
        long id = run(TRAVELLER);
        sendNext().complete(Outcomes.answer(500, PeerKind.UNKNOWN));
        untilState(id, StayState.Stranded.class);
        return id;
    }

    @Test
    void aProgramThatWasOnlyWaitingIsNotInDoubtAfterARestart() throws Exception {
        long id = run(TRAVELLER);
        sendNext().complete(Outcomes.busy(Duration.ZERO));
        untilFailures(id, 1);
        restart(25 * SECOND);

        assertThat(nextAttempt().isRepeat()).isFalse();
    }

    @Test
    void aHopToItsOwnServerKeepsItsSenderButALaterHopOfItsJourneyDoesNot() throws Exception {
        maxProgramsPerSender = OptionalInt.of(1);
        restart(0);
        admit(SampleArrivals.from("192.0.2.7", TRAVELLER));
        HopAttempt attempt = sendNext();

        AdmissionResult next = admit(new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null));
        AdmissionResult later = admit(new Arrival(
                attempt.program(),
                SampleArrivals.LOCAL,
                attempt.hop().next(attempt.hop().from()),
                null));

        assertThat(Stream.of(next, later)
                        .map(result -> runner.store()
                                .find(((AdmissionResult.Started) result).id())
                                .orElseThrow()
                                .origin()
                                .sender()))
                .containsExactly("192.0.2.7", "127.0.0.1");
    }

    @Test
    void oneNameTakesTheFreeRoomInTheHistoryButGivesItBack() throws Exception {
        history = 20;
        restart(0);
        List<String> others = IntStream.range(0, 10).mapToObj(i -> "other " + i).toList();
        others.subList(0, 5).forEach(name -> run(program(name)));
        IntStream.range(0, 40).forEach(i -> run(program("runaway")));
        others.subList(5, 10).forEach(name -> run(program(name)));
        time.pass(2 * SECOND);
        until(() -> runner.store().counts().history() == 20);
        assertThat(names(StayList.HISTORY))
                .containsAll(others)
                .filteredOn("runaway"::equals)
                .hasSize(10);

        IntStream.range(0, 9).forEach(i -> run(program("new " + i)));
        time.pass(2 * SECOND);
        until(() -> runner.store().counts().history() == 20);
        assertThat(names(StayList.HISTORY))
                .doesNotContain("other 0")
                .contains("other 1")
                .filteredOn("runaway"::equals)
                .hasSize(2);
    }

    @Test
    void letsACancelOrAHopWinButNeverBoth() {
        long cancelled = run(TRAVELLER);
        HopAttempt queued = nextAttempt();
        assertThat(get(runner.admin().cancel(cancelled))).isInstanceOf(ActionResult.Done.class);
        assertThat(get(queued.claim())).isFalse();

        long sent = run(TRAVELLER);
        HopAttempt claimed = nextAttempt();
        assertThat(get(claimed.claim())).isTrue();
        assertThat(get(runner.admin().cancel(sent))).isInstanceOf(ActionResult.TooLate.class);

        queued.complete(DOWN);
        claimed.complete(DOWN);
        untilFailures(sent, 1);
        assertThat(state(cancelled)).isEqualTo(new StayState.Ended(runner.now(), Ending.CANCELLED, ""));
    }

    @Test
    void admitsThatACancelledProgramMayHaveArrived() {
        long id = run(TRAVELLER);
        sendNext().complete(UNANSWERED);
        answerProbe(Outcomes.FROGGY_OK);
        untilState(id, StayState.Waiting.class);

        get(runner.admin().cancel(id));

        assertThat(((StayState.Ended) state(id)).note()).isEqualTo("an earlier try may have arrived");
    }

    @Test
    void letsAProgramHopToItsOwnServerWhenThatIsFull() throws Exception {
        maxPrograms = 1;
        restart(0);
        run(TRAVELLER);
        HopAttempt attempt = sendNext();

        assertThat(admit(SampleArrivals.plain(TRAVELLER))).isInstanceOf(AdmissionResult.Full.class);
        assertThat(admit(new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null)))
                .isInstanceOf(AdmissionResult.Started.class);
    }

    private long nanosUntilDue(long id) {
        return runner.store().find(id).orElseThrow().due() - runner.now();
    }

    private void answerProbe(HopOutcome kind) {
        until(() -> !courier.probes.isEmpty());
        courier.probes.remove().complete(kind);
    }
}
