package froggy.server.store;

import static froggy.lang.Nanos.SECOND;
import static froggy.testing.Waits.await;

import froggy.cluster.PostgresStore;
import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.testing.FakeTime;
import froggy.testing.ManualCourier;
import froggy.testing.SampleArrivals;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;

/** A {@link ProgramRunner} on a real store, with a clock and a courier that the test controls. */
public abstract class StoreFixture {
    public static final long GIVE_UP = 3600 * SECOND;

    public final FakeTime time = new FakeTime();
    public ManualCourier courier;
    public ProgramRunner runner;
    public int history = 100;
    public long maxPrograms = 1000;
    public OptionalInt maxProgramsPerSender = OptionalInt.empty();
    private Store store;

    /** Opens the same store each time within one test. */
    protected abstract Store open(Clock clock);

    public final void start() {
        openWithoutAlarms();
        runner.start();
    }

    final void openWithoutAlarms() {
        Clock clock = time.newClock();
        store = open(clock);
        courier = new ManualCourier();
        runner = new ProgramRunner(
                store,
                courier,
                clock,
                new ProgramRunner.Options(maxPrograms, 1 << 30, Duration.ofNanos(GIVE_UP), maxProgramsPerSender),
                MetricsRecorder.NONE,
                new Random(1));
    }

    public final void stopAlarms() {
        store.stopAlarms();
    }

    @AfterEach
    public final void stop() throws Exception {
        if (store != null) {
            store.close();
            store = null;
            time.dropTasks();
        }
    }

    public final void restart(long downtimeNanos) throws Exception {
        stop();
        time.pass(downtimeNanos);
        start();
    }

    public final void until(Callable<Boolean> condition) {
        await().until(() -> {
            // Between its polls db-scheduler waits for the clock, which stands still.
            if (store instanceof PostgresStore shared) {
                shared.poll();
            }
            time.settle();
            return condition.call();
        });
    }

    public final <T> T get(CompletableFuture<T> future) {
        until(future::isDone);
        return future.join();
    }

    /** Makes a call that waits for the store, whose work this thread must do meanwhile. */
    public final <T> T call(Supplier<T> blocking) {
        return get(CompletableFuture.supplyAsync(blocking, work -> new Thread(work).start()));
    }

    public final AdmissionResult admit(Arrival arrival) {
        return get(runner.admit(arrival));
    }

    public final long run(Program program) {
        return ((AdmissionResult.Started) admit(SampleArrivals.plain(program))).id();
    }

    public final HopAttempt nextAttempt() {
        until(() -> !courier.attempts.isEmpty());
        return courier.attempts.remove();
    }

    /** The next attempt, claimed and sent whole. */
    public final HopAttempt sendNext() {
        HopAttempt attempt = nextAttempt();
        if (!get(attempt.claim())) {
            throw new AssertionError("The attempt was cancelled");
        }
        attempt.sent();
        return attempt;
    }

    public final StayState state(long id) {
        return runner.store().find(id).orElseThrow().state();
    }

    public final <S extends StayState> S untilState(long id, Class<S> kind) {
        until(() -> kind.isInstance(state(id)));
        return kind.cast(state(id));
    }

    public final StayState.Waiting untilFailures(long id, int failures) {
        until(() -> state(id) instanceof StayState.Waiting waiting
                && waiting.retries().failures() == failures);
        return (StayState.Waiting) state(id);
    }

    public final List<String> moods() {
        return runner.listings().map(one -> one.name() + ": " + one.mood()).toList();
    }

    public final List<String> names(StayList stayList) {
        return runner.store()
                .page(
                        new StayQuery(stayList, "", StayQuery.START, 1000),
                        stay -> stay.program().name())
                .items();
    }
}
