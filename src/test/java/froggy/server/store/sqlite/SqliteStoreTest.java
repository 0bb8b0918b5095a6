package froggy.server.store.sqlite;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.hop.HopAttempt;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreFixture;
import froggy.testing.Outcomes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStoreTest extends StoreFixture {
    private final AtomicInteger commits = new AtomicInteger();

    @TempDir
    Path folder;

    @Override
    protected Store open(Clock clock) {
        return SqliteStore.open(folder, history, clock, time, new MetricsRecorder() {
            @Override
            public void recordCommit(Duration duration) {
                commits.incrementAndGet();
            }
        });
    }

    @BeforeEach
    void begin() {
        start();
    }

    @Test
    void answersOnlyAfterACommitWhichConcurrentArrivalsShare() {
        List<CompletableFuture<AdmissionResult>> answers = Stream.generate(
                        () -> runner.admit(plain(program("p", sleep(9)))))
                .limit(100)
                .toList();
        assertThat(answers).noneMatch(CompletableFuture::isDone);
        assertThat(moods()).isEmpty();

        time.settle();

        assertThat(answers).allMatch(answer -> answer.getNow(null) instanceof AdmissionResult.Started);
        assertThat(commits).hasValue(1);
    }

    @Test
    void hopsShareOneCommitBeforeTheyAreSentAndOneAMomentAfter() {
        run(program("p", hop(8055)));
        run(program("p", hop(8055)));
        List<HopAttempt> attempts = List.of(nextAttempt(), nextAttempt());
        commits.set(0);

        List<CompletableFuture<Boolean>> claims =
                attempts.stream().map(HopAttempt::claim).toList();
        assertThat(claims).noneMatch(CompletableFuture::isDone);
        time.settle();
        assertThat(claims).allMatch(claim -> claim.getNow(false));
        assertThat(commits).hasValue(1);

        attempts.forEach(attempt -> attempt.complete(Outcomes.FOREIGN_OK));
        time.settle();
        assertThat(commits).hasValue(1);
        time.pass(SECOND / 50);
        assertThat(commits).hasValue(2);
    }

    @Test
    void finishesABulkCancelThatWasCutShortWhenItStartsAgain() throws Exception {
        long stranded = run(program("runaway", hop(8055)));
        sendNext().complete(Outcomes.FORBIDDEN);
        long asleep = run(program("runaway", sleep(100)));
        run(program("Ada", sleep(100)));
        runner.store().orders().place(new StandingOrder(1, Selector.named("runaway"), runner.now() + DAY, 0));
        assertThat(runner.admin().count(Selector.named("runaway"))).isEqualTo(2);

        restart(0);

        assertThat(untilState(asleep, StayState.Ended.class).how()).isEqualTo(Ending.CANCELLED);
        assertThat(untilState(stranded, StayState.Ended.class).how()).isEqualTo(Ending.DISCARDED);
        assertThat(moods()).containsExactly("Ada: new");
    }

    @Test
    void writesNothingAndSetsNoTimersForSleeps() {
        for (int i = 0; i < 20; i++) {
            run(program("p", loop(1_000_000, mood("up"), sleep("0.1"), mood("down"), sleep("0.1"))));
        }
        commits.set(0);

        time.pass(1000 * SECOND);

        assertThat(commits).hasValue(0);
        assertThat(time.taskCount())
                .as("the earliest alarm and the store's tick")
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {DAY, -DAY})
    void ignoresAStepOfTheWallClockEvenAcrossARestart(long step) throws Exception {
        long id = run(program("Ada", sleep(100)));
        time.stepWallClock(step);
        time.pass(10 * SECOND);
        restart(90 * SECOND - 1);
        time.settle();
        assertThat(moods()).containsExactly("Ada: new");

        time.pass(1);

        assertThat(state(id)).isInstanceOf(StayState.Ended.class);
    }

    @Test
    void neverGoesBackInTimeWhenTheWallClockWasSetBackWhileItWasDown() throws Exception {
        run(program("Ada", sleep(5), mood("later"), sleep(100)));
        time.pass(6 * SECOND);
        stop();
        time.stepWallClock(-DAY);
        start();

        assertThat(moods()).containsExactly("Ada: later");
    }

    @Test
    void takesNoMoreDiskUnderAProgramThatHopsForEver() throws Exception {
        history = 5;
        restart(0);
        UUID journey = UUID.randomUUID();
        long[] sizes = new long[2];
        for (int round = 0; round < 2; round++) {
            for (int i = 1; i <= 150; i++) {
                admit(hopped(program("p", mood("x".repeat(3000)), hop(8055)), journey, 1000L * round + i));
                sendNext().complete(Outcomes.FOREIGN_OK);
            }
            stop();
            sizes[round] = Files.size(folder.resolve("froggy.db"));
            start();
        }

        assertThat(sizes[1]).isEqualTo(sizes[0]).isLessThan(100_000);
    }

    @Test
    void remembersAKeyForThirtyDays() throws Exception {
        admit(keyed(program("p"), "k"));
        restart(29 * DAY);
        run(program("sets off a sweep"));
        assertThat(admit(keyed(program("p"), "k"))).isInstanceOf(AdmissionResult.Repeated.class);

        restart(2 * DAY);
        run(program("sets off a sweep"));
        assertThat(admit(keyed(program("p"), "k"))).isInstanceOf(AdmissionResult.Started.class);
    }
}
