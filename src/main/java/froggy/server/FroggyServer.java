package froggy.server;

import froggy.config.Settings;
import froggy.hop.HttpCourier;
import froggy.hop.Resolver;
import froggy.host.HeapBudget;
import froggy.host.ProgramRunner;
import froggy.host.Store;
import froggy.syntax.ProgramReader;
import froggy.time.Clock;
import froggy.time.Deadlines;
import java.util.Random;

/** One running server: all its parts, wired by hand, and stopped in the reverse order. */
public final class FroggyServer implements AutoCloseable {
    private static final int WORK_THREADS = 4;

    /** So many slow DNS names at once are needed to hold up one more. */
    private static final int SLOW_THREADS = 32;

    private final ShutdownStack shutdown;
    private final Settings settings;
    private final Metrics metrics = new Metrics();
    private final ProgramRunner runner;
    private final HeapBudget heap;
    private final Deadlines deadlines;

    public static FroggyServer start(Settings settings, Storage storage) {
        ShutdownStack shutdown = new ShutdownStack();
        try {
            return new FroggyServer(settings, storage, shutdown);
        } catch (RuntimeException | OutOfMemoryError failure) {
            shutdown.close();
            throw failure;
        }
    }

    private FroggyServer(Settings settings, Storage storage, ShutdownStack shutdown) {
        this.shutdown = shutdown;
        this.settings = settings;
        Clock clock = Clock.system();
        ManagedScheduler work = shutdown.add(new ManagedScheduler("froggy-work", WORK_THREADS));
        ManagedScheduler slowWork = shutdown.add(new ManagedScheduler("froggy-slow", SLOW_THREADS));
        Runtime jvm = Runtime.getRuntime();
        ManagedScheduler largeWork = shutdown.add(new ManagedScheduler("froggy-large", jvm.availableProcessors()));
        heap = new HeapBudget(jvm.maxMemory(), largeWork);
        Store store = storage.open(shutdown, settings.history(), clock, work, metrics);
        HttpCourier courier = shutdown.add(new HttpCourier(
                settings.gotoAllow(), Resolver.SYSTEM, clock, work, slowWork, heap, storage.maxPeerQueueLength()));
        shutdown.<AutoCloseable>add(store::stopAlarms);

        ProgramRunner.Options options =
                new ProgramRunner.Options(settings.maxPrograms(), heap.forStays(), settings.gotoGiveUp());
        runner = new ProgramRunner(store, courier, clock, options, metrics, new Random());
        deadlines = shutdown.add(new Deadlines(clock, work));
        runner.start();
    }

    public Settings settings() {
        return settings;
    }

    public ProgramRunner runner() {
        return runner;
    }

    public HeapBudget heap() {
        return heap;
    }

    public Metrics metrics() {
        return metrics;
    }

    public Deadlines deadlines() {
        return deadlines;
    }

    public ProgramReader reader() {
        return new ProgramReader(settings.maxBodyBytes());
    }

    /** Ask after {@link #close}. */
    public boolean savedEverything() {
        return shutdown.savedEverything();
    }

    @Override
    public void close() {
        shutdown.close();
    }
}
