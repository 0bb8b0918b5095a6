package froggy.cluster;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.SampleArrivals.plain;
import static froggy.testing.Waits.await;

import froggy.cluster.Database.Timeouts;
import froggy.lang.Nanos;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.time.Clock;
import froggy.testing.FakeTime;
import froggy.testing.ManualCourier;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;

/** A started node on a database of the test's choice, with a clock that the test moves. */
final class TestNode implements AutoCloseable {
    final FakeTime time = new FakeTime();
    final Database database;
    final PostgresStore store;
    final ProgramRunner runner;

    TestNode(String url, Timeouts timeouts) {
        Clock clock = time.newClock();
        database = new Database(DatabaseUrl.parse(url), timeouts);
        PostgresStore.Threads threads =
                new PostgresStore.Threads(time, Executors.newFixedThreadPool(2), Executors.newScheduledThreadPool(2));
        store = new PostgresStore(database, 100, clock, threads, MetricsRecorder.NONE);
        ProgramRunner.Options options = new ProgramRunner.Options(1000, 1 << 30, Duration.ofSeconds(1));
        runner = new ProgramRunner(store, new ManualCourier(), clock, options, MetricsRecorder.NONE, new Random(1));
        runner.start();
    }

    /** Posts a program that sleeps, and returns once the store has tried to write it. */
    CompletableFuture<AdmissionResult> post(int seconds) {
        CompletableFuture<AdmissionResult> answer = runner.admit(plain(program("nap", sleep(seconds))));
        time.settle();
        return answer;
    }

    /** Moves the clock a tenth of a second at a time until the condition holds. */
    void runUntil(Callable<Boolean> condition) {
        await().until(() -> {
            time.pass(Nanos.SECOND / 10);
            store.poll();
            return condition.call();
        });
    }

    @Override
    public void close() {
        try (database) {
            store.close();
        }
    }
}
