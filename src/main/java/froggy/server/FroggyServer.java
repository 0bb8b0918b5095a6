package froggy.server;

import froggy.server.config.Settings;
import froggy.server.hop.http.HttpCourier;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.time.Clock;
import froggy.server.run.time.Deadlines;
import froggy.server.store.Store;
import froggy.server.store.StoreException;
import froggy.syntax.ProgramReader;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Random;

/** One running server. {@link #start} builds its parts, and {@link #stop} closes them in the reverse order. */
public record FroggyServer(
        Settings settings,
        ProgramRunner runner,
        HeapBudget heap,
        MetricsRecorder metrics,
        Deadlines deadlines,
        ShutdownStack shutdown) {
    private static final int WORK_THREADS = 4;

    /** For DNS look-ups, which block. One waits only if this many others are slow at once. */
    private static final int SLOW_THREADS = 32;

    public static FroggyServer start(Settings settings, Storage storage, MetricsRecorder metrics) {
        ShutdownStack shutdown = new ShutdownStack();
        try {
            return build(settings, storage, metrics, shutdown);
        } catch (RuntimeException | OutOfMemoryError failure) {
            shutdown.closeAll();
            throw failure;
        }
    }

    private static FroggyServer build(
            Settings settings, Storage storage, MetricsRecorder metrics, ShutdownStack shutdown) {

        Clock clock = Clock.system();
        ManagedScheduler work = shutdown.add(new ManagedScheduler("froggy-work", WORK_THREADS));
        ManagedScheduler slowWork = shutdown.add(new ManagedScheduler("froggy-slow", SLOW_THREADS));
        Runtime jvm = Runtime.getRuntime();
        ManagedScheduler largeWork = shutdown.add(new ManagedScheduler("froggy-large", jvm.availableProcessors()));
        HeapBudget heap = new HeapBudget(jvm.maxMemory(), largeWork);
        Store store = storage.open(shutdown, settings.history(), clock, work, metrics);
        HttpCourier courier = shutdown.add(new HttpCourier(
                settings.gotoAllow(),
                InetAddress::getAllByName,
                clock,
                work,
                slowWork,
                heap,
                storage.maxPeerQueueLength()));
        shutdown.<AutoCloseable>add(store::stopAlarms);

        ProgramRunner.Options options = new ProgramRunner.Options(
                settings.maxPrograms(), heap.forStays(), settings.gotoGiveUp(), settings.maxProgramsPerSender());
        ProgramRunner runner = new ProgramRunner(store, courier, clock, options, metrics, new Random());
        Deadlines deadlines = shutdown.add(new Deadlines(clock, work));
        runner.start();
        return new FroggyServer(settings, runner, heap, metrics, deadlines, shutdown);
    }

    public ProgramReader reader() {
        return new ProgramReader(settings.maxBodyBytes());
    }

    /** Empty while programs cannot be stored. Counting uses the store, which may not have noticed a failure yet. */
    public Optional<StayCounts> countsIfWritable() {
        try {
            return runner.store().writeFailure().isPresent()
                    ? Optional.empty()
                    : Optional.of(runner.store().counts());
        } catch (StoreException unreachable) {
            return Optional.empty();
        }
    }

    /** Returns false if the store could not write its last changes. */
    public boolean stop() {
        return shutdown.closeAll();
    }
}
