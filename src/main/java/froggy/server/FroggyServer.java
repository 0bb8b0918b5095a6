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
import froggy.web.files.StaticFiles;
import froggy.web.upload.ConcurrencyLimiter;
import froggy.web.upload.UploadReceiver;
import jakarta.servlet.ServletContext;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** One running server: all its parts, wired by hand, and stopped in the reverse order. */
public final class FroggyServer implements AutoCloseable {
    public static final String ATTRIBUTE = FroggyServer.class.getName();

    private static final int WORK_THREADS = 4;

    /** So many slow DNS names at once are needed to hold up one more. */
    private static final int SLOW_THREADS = 32;

    private final ShutdownStack shutdown;
    private final Settings settings;
    private final Metrics metrics = new Metrics();
    private final ProgramRunner runner;
    private final UploadReceiver uploads;
    private final StaticFiles staticFiles;

    public static FroggyServer start(Settings settings, Storage storage) {
        ShutdownStack shutdown = new ShutdownStack();
        try {
            return new FroggyServer(settings, storage, shutdown);
        } catch (RuntimeException | OutOfMemoryError failure) {
            shutdown.close();
            throw failure;
        }
    }

    public static FroggyServer of(ServletContext context) {
        return (FroggyServer) Objects.requireNonNull(context.getAttribute(ATTRIBUTE), "Froggy has not started");
    }

    private FroggyServer(Settings settings, Storage storage, ShutdownStack shutdown) {
        this.shutdown = shutdown;
        this.settings = settings;
        Clock clock = Clock.system();
        HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());
        ManagedScheduler work = shutdown.add(new ManagedScheduler("froggy-work", WORK_THREADS));
        ManagedScheduler slowWork = shutdown.add(new ManagedScheduler("froggy-slow", SLOW_THREADS));
        ManagedScheduler parsers =
                shutdown.add(new ManagedScheduler("froggy-parse", heap.parsers(settings.maxBodyBytes())));
        Store store = storage.open(shutdown, settings.history(), clock, work, metrics);
        HttpCourier courier = shutdown.add(
                new HttpCourier(settings.gotoAllow(), Resolver.SYSTEM, clock, work, slowWork, storage.longestQueue()));
        shutdown.<AutoCloseable>add(store::stopAlarms);

        ProgramRunner.Options rules =
                new ProgramRunner.Options(settings.maxPrograms(), heap.forStays(), settings.gotoGiveUp());
        runner = new ProgramRunner(store, courier, clock, rules, metrics, new Random());
        uploads = new UploadReceiver(
                new ConcurrencyLimiter(settings.maxConcurrentRequests(), settings.overLimit()),
                new ConcurrencyLimiter(heap.largeUploads(settings.maxBodyBytes()), Settings.OverLimit.BLOCK),
                shutdown.add(new Deadlines(clock, work)),
                parsers,
                settings.bodyTimeout());
        staticFiles = new StaticFiles(
                settings.htdocs(),
                storage instanceof Storage.Folder folder ? Optional.of(folder.path()) : Optional.empty());
        metrics.watch(runner, uploads.requests());
        runner.start();
    }

    public Settings settings() {
        return settings;
    }

    public ProgramRunner runner() {
        return runner;
    }

    public UploadReceiver uploads() {
        return uploads;
    }

    public Metrics metrics() {
        return metrics;
    }

    public StaticFiles staticFiles() {
        return staticFiles;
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
