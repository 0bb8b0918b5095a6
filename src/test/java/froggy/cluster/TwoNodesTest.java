package froggy.cluster;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.run.ActionResult;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreFixture;
import froggy.testing.ManualCourier;
import froggy.testing.Outcomes;
import froggy.testing.Postgres;
import froggy.testing.SampleArrivals;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two nodes on one database. The other one's alarms are not started until a test needs them. */
class TwoNodesTest extends StoreFixture {
    private static final Program SLEEPER = program("nap", sleep(1000));
    private static final Program TRAVELLER = program("Ada", hop(8055));

    @AutoClose
    private final TestCluster cluster = new TestCluster();

    private final ManualCourier otherCourier = new ManualCourier();
    private final Clock otherClock = time.newClock();
    private PostgresStore otherStore;
    private ProgramRunner other;

    @Override
    protected Store open(Clock clock) {
        return cluster.open(history, clock, time);
    }

    @BeforeEach
    void begin() {
        maxPrograms = 3;
        start();
        otherStore = cluster.open(history, otherClock, time);
        ProgramRunner.Options options = new ProgramRunner.Options(maxPrograms, 1 << 30, Duration.ofNanos(GIVE_UP));
        other = new ProgramRunner(otherStore, otherCourier, otherClock, options, MetricsRecorder.NONE, new Random(2));
    }

    @AfterEach
    void end() {
        otherStore.close();
    }

    private HopAttempt nextAttemptOfOther() {
        until(() -> {
            otherStore.poll();
            return !otherCourier.attempts.isEmpty();
        });
        return otherCourier.attempts.remove();
    }

    @Test
    void eachSeesAndCanCancelTheOthersPrograms() {
        long id = ((AdmissionResult.Started) get(other.admit(plain(SLEEPER)))).id();
        assertThat(moods()).containsExactly("nap: new");

        assertThat(get(runner.admin().cancel(id))).isInstanceOf(ActionResult.Done.class);

        assertThat(other.store().counts()).isEqualTo(new StayCounts(0, 0, 0, 1));
        assertThat(Postgres.sql(cluster.url, "SELECT count(*) FROM froggy_alarms"))
                .isEqualTo("0");
    }

    @Test
    void aRepeatThatReachesTheOtherStartsNothing() {
        UUID journey = UUID.randomUUID();
        admit(keyed(SLEEPER, "k"));
        admit(hopped(SLEEPER, journey, 1));

        assertThat(get(other.admit(keyed(SLEEPER, "k")))).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(get(other.admit(hopped(SLEEPER, journey, 1)))).isInstanceOf(AdmissionResult.Repeated.class);
    }

    @Test
    void theLimitIsForBothTogether() {
        for (int i = 0; i < maxPrograms; i++) {
            get(other.admit(plain(SLEEPER)));
        }
        time.pass(SECOND);

        assertThat(admit(plain(SLEEPER))).isInstanceOf(AdmissionResult.Full.class);
    }

    @Test
    void aNodeThatLearnsOfAnOrderCancelsWhatItTookMeanwhile() {
        long order = call(() -> other.admin().cancelAll(Selector.named("nap"), Duration.ofMinutes(1)))
                .order()
                .orElseThrow()
                .id();
        long early = run(SLEEPER);

        time.pass(SECOND);

        untilState(early, StayState.Ended.class);
        assertThat(state(run(SLEEPER))).isInstanceOf(StayState.Ended.class);
        time.pass(SECOND);
        assertThat(other.admin().lift(order).orElseThrow().order().caught()).isEqualTo(2);
        time.pass(SECOND);
        assertThat(state(run(SLEEPER))).isEqualTo(StayState.RUNNING);
    }

    @Test
    void aSendersLimitIsForBothTogether() throws Exception {
        maxProgramsPerSender = OptionalInt.of(2);
        restart(0);
        run(SLEEPER);
        get(other.admit(plain(SLEEPER)));
        time.pass(SECOND);
        assertThat(admit(plain(SLEEPER))).isInstanceOf(AdmissionResult.SenderFull.class);

        call(() -> other.admin().cancelAll(Selector.named("nap"), Duration.ZERO));
        time.pass(SECOND);

        assertThat(Postgres.sql(cluster.url, "SELECT count(*) FROM froggy_senders"))
                .isEqualTo("0");
        run(SLEEPER);
    }

    @Test
    void aGotoThatReachesTheOtherTakesThePlaceThatItFrees() {
        run(TRAVELLER);
        HopAttempt attempt = nextAttempt();
        get(attempt.claim());
        for (int i = 0; i < maxPrograms; i++) {
            get(other.admit(plain(SLEEPER)));
        }
        Hop stranger = new Hop(UUID.randomUUID(), 1, attempt.hop().from());

        assertThat(get(other.admit(new Arrival(SLEEPER, SampleArrivals.LOCAL, stranger, null))))
                .isInstanceOf(AdmissionResult.Full.class);
        assertThat(get(other.admit(new Arrival(SLEEPER, SampleArrivals.LOCAL, attempt.hop(), null))))
                .isInstanceOf(AdmissionResult.Started.class);
    }

    @Test
    void aTrimOfTheHistoryThatFailedIsTriedAgain() throws Exception {
        history = 1;
        restart(0);
        time.pass(SECOND);
        get(runner.admin().cancel(run(SLEEPER)));
        get(runner.admin().cancel(run(SLEEPER)));
        Postgres.sql(cluster.url, "ALTER TABLE froggy_alarms RENAME task_instance TO hidden");
        time.pass(SECOND);
        Postgres.sql(cluster.url, "ALTER TABLE froggy_alarms RENAME hidden TO task_instance");
        assertThat(runner.store().counts().history()).isEqualTo(2);

        time.pass(SECOND);

        assertThat(runner.store().counts().history()).isEqualTo(1);
    }

    @Test
    void aHopIsTakenOverFromAPausedNodeWhichThenChangesNothing() {
        long id = run(TRAVELLER);
        HopAttempt paused = nextAttempt();
        get(paused.claim());
        long queuedId = run(TRAVELLER);
        HopAttempt queued = nextAttempt();
        stopAlarms();
        other.start();

        time.pass(HopAttempt.SENDING_TIME.toNanos());
        assertThat(otherCourier.attempts).isEmpty();
        time.pass(6 * SECOND);
        until(() -> {
            otherStore.poll();
            return !otherCourier.probes.isEmpty();
        });
        otherCourier.probes.remove().complete(Outcomes.FROGGY_OK);
        for (int i = 0; i < 2; i++) {
            HopAttempt taken = nextAttemptOfOther();
            assertThat(taken.hop()).isIn(paused.hop(), queued.hop());
            assertThat(get(taken.claim())).isTrue();
        }

        paused.complete(Outcomes.FORBIDDEN);
        assertThat(get(queued.claim())).isFalse();
        assertThat(state(id)).isInstanceOf(StayState.Sending.class);
        assertThat(state(queuedId)).isInstanceOf(StayState.Sending.class);
    }

    @Test
    void aHopToAForeignServerThatALostNodeMayHaveSentIsNotSentAgain() {
        long id = run(TRAVELLER);
        get(nextAttempt().claim());
        stopAlarms();
        other.start();

        time.pass(HopAttempt.SENDING_TIME.toNanos() + 6 * SECOND);
        until(() -> {
            otherStore.poll();
            return !otherCourier.probes.isEmpty();
        });
        otherCourier.probes.remove().complete(Outcomes.FOREIGN_OK);

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(StayState.Ending.UNCONFIRMED);
        assertThat(otherCourier.attempts).isEmpty();
    }

    @Test
    void anAlarmThatADeadNodeHadPickedIsTakenBackThoughTheSystemClockIsAhead() {
        stopAlarms();
        otherClock.shift(Duration.ofNanos(Clock.system().now() - 3600 * SECOND - otherClock.now()));
        get(other.admit(plain(TRAVELLER)));
        Postgres.sql(cluster.url, "UPDATE froggy_alarms SET picked = true, last_heartbeat = execution_time");
        time.pass(13 * SECOND);

        other.start();

        assertThat(nextAttemptOfOther().program().name()).isEqualTo("Ada");
    }

    @Test
    void aStopThatCannotRecordAHopSaysSo() {
        stopAlarms();
        other.start();
        get(other.admit(plain(TRAVELLER)));
        HopAttempt attempt = nextAttemptOfOther();
        get(attempt.claim());
        Postgres.sql(cluster.url, "ALTER TABLE froggy_tallies RENAME TO away");
        attempt.complete(Outcomes.FOREIGN_OK);

        assertThatThrownBy(otherStore::close).hasMessageEndingWith("will be in doubt: up to 1");

        Postgres.sql(cluster.url, "ALTER TABLE away RENAME TO froggy_tallies");
        time.pass(SECOND);
    }

    @Test
    void anOutageDoesNotCountTowardsGivingUpWhetherAGotoWaitsOrIsBeingClaimed() {
        long waiting = run(TRAVELLER);
        long claimed = run(TRAVELLER);
        nextAttempt().complete(Outcomes.DOWN);
        nextAttempt().complete(Outcomes.DOWN);
        untilFailures(waiting, 1);
        untilFailures(claimed, 1);
        time.pass(SECOND);
        List<HopAttempt> second = List.of(nextAttempt(), nextAttempt());
        second.get(0).complete(Outcomes.DOWN);
        until(() -> Stream.of(waiting, claimed)
                .anyMatch(id -> ((StayState.Waiting) state(id)).retries().failures() == 2));

        Postgres.sql(cluster.url, "ALTER TABLE froggy_tallies RENAME TO away");
        CompletableFuture<Boolean> claim = second.get(1).claim();
        until(() -> runner.store().writeFailure().isPresent());
        time.jump(2 * GIVE_UP);
        Postgres.sql(cluster.url, "ALTER TABLE away RENAME TO froggy_tallies");
        time.pass(SECOND);
        assertThat(get(claim)).isTrue();
        second.get(1).complete(Outcomes.DOWN);
        nextAttempt().complete(Outcomes.DOWN);

        until(() -> Stream.of(waiting, claimed)
                        .mapToInt(id -> ((StayState.AtGoto) state(id)).retries().failures())
                        .sum()
                == 5);
        assertThat(runner.store().counts().stranded()).isZero();
    }

    @Test
    void aHopBetweenTwoNodesKeepsItsSender() {
        admit(SampleArrivals.from("192.0.2.7", TRAVELLER));
        HopAttempt attempt = sendNext();

        AdmissionResult next =
                get(other.admit(new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null)));

        assertThat(runner.store()
                        .find(((AdmissionResult.Started) next).id())
                        .orElseThrow()
                        .origin()
                        .sender())
                .isEqualTo("192.0.2.7");
    }

    @Test
    void aChangeWaitsOutAFailingDatabaseAndIsNotTakenOverMeanwhile() {
        long id = run(TRAVELLER);
        HopAttempt attempt = sendNext();
        untilState(id, StayState.Sent.class);
        Postgres.sql(cluster.url, "ALTER TABLE froggy_tallies RENAME TO away");

        attempt.complete(Outcomes.FOREIGN_OK);
        time.pass(25 * SECOND);
        assertThat(runner.store().writeFailure()).isPresent();
        assertThat(admit(plain(SLEEPER))).isEqualTo(new AdmissionResult.NotStored());

        Postgres.sql(cluster.url, "ALTER TABLE away RENAME TO froggy_tallies");
        time.pass(SECOND);
        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(StayState.Ending.HANDED_OVER);
        assertThat(runner.store().writeFailure()).isEmpty();
        assertThat(runner.store().counts()).isEqualTo(new StayCounts(0, 0, 0, 1));
        assertThat(courier.probes).isEmpty();
    }
}
