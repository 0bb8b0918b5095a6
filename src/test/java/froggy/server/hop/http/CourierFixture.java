package froggy.server.hop.http;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.testing.Waits.await;

import froggy.lang.Program;
import froggy.server.hop.AddressPolicy;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.server.store.sqlite.SqliteStore;
import froggy.testing.FakeTime;
import froggy.testing.MockPeer;
import froggy.testing.SampleArrivals;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A program runner with the real courier on real sockets. The test controls its clock and its DNS. */
abstract class CourierFixture {
    static final String FROGGY_HEADER = "Froggy-Server: 1";

    final FakeTime time = new FakeTime();
    final Map<String, CompletableFuture<List<InetAddress>>> dns = new ConcurrentHashMap<>();
    ProgramRunner runner;
    HttpCourier courier;
    private final List<AutoCloseable> resources = new ArrayList<>();

    @BeforeEach
    final void start(@TempDir Path folder) {
        Clock clock = time.newClock();
        ExecutorService slowWork = Executors.newFixedThreadPool(2);
        SqliteStore store = SqliteStore.open(folder, 2000, clock, time, MetricsRecorder.NONE);
        courier = new HttpCourier(
                AddressPolicy.allowing(""),
                name -> resolve(name).toArray(InetAddress[]::new),
                clock,
                time,
                slowWork,
                new HeapBudget(1 << 30, slowWork),
                1000);
        resources.addAll(List.of(courier, store, slowWork::shutdown));
        runner = new ProgramRunner(
                store,
                courier,
                clock,
                new ProgramRunner.Options(9999, 1 << 30, Duration.ofDays(1)),
                MetricsRecorder.NONE,
                new Random(1));
        runner.start();
    }

    @AfterEach
    final void stop() throws Exception {
        dns.values().forEach(answer -> answer.complete(List.of()));
        for (AutoCloseable resource : resources) {
            resource.close();
        }
    }

    private List<InetAddress> resolve(String name) throws UnknownHostException {
        if (!dns.containsKey(name)) {
            throw new UnknownHostException(name);
        }
        return dns.get(name).join();
    }

    final MockPeer closeAfterTest(MockPeer peer) {
        resources.add(0, peer);
        return peer;
    }

    final void until(Callable<Boolean> condition) {
        await().until(() -> {
            time.settle();
            return condition.call();
        });
    }

    final long run(Program program) {
        return run(SampleArrivals.plain(program));
    }

    final long run(Arrival arrival) {
        CompletableFuture<AdmissionResult> admission = runner.admit(arrival);
        until(admission::isDone);
        return ((AdmissionResult.Started) admission.join()).id();
    }

    final StayState state(long id) {
        return runner.store().find(id).orElseThrow().state();
    }

    final <S extends StayState> S untilState(long id, Class<S> kind) {
        until(() -> kind.isInstance(state(id)));
        return kind.cast(state(id));
    }

    final StayState.Ending ending(long id) {
        return untilState(id, StayState.Ended.class).how();
    }

    /** For a long program, whose hop ends with a short wait for a reset. */
    final StayState.Ending endingAsTimePasses(long id) {
        until(() -> {
            time.pass(10 * MILLISECOND);
            return state(id) instanceof StayState.Ended;
        });
        return ending(id);
    }

    /** Waits until this many tries have failed and the next is set. */
    final RetryState failures(long id, int count) {
        until(() -> state(id) instanceof StayState.Departing departing
                && departing.retries().failures() == count
                && runner.store().find(id).orElseThrow().due() != Long.MAX_VALUE);
        return ((StayState.Departing) state(id)).retries();
    }
}
