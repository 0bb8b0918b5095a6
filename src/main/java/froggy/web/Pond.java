package froggy.web;

import froggy.hop.HttpCourier;
import froggy.hop.Resolver;
import froggy.host.Clock;
import froggy.host.Deadlines;
import froggy.host.Host;
import froggy.host.Store;
import froggy.syntax.ProgramReader;
import jakarta.servlet.ServletContext;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** One running server: all its parts, wired by hand, and stopped in the reverse order. */
public final class Pond implements AutoCloseable {
    static final String ATTRIBUTE = Pond.class.getName();

    private static final int WORK_THREADS = 4;

    /** So many slow DNS names at once are needed to hold up one more. */
    private static final int SLOW_THREADS = 32;

    private final Parts parts;
    private final Settings settings;
    private final Metrics metrics = new Metrics();
    private final Host host;
    private final Intake intake;
    private final Htdocs htdocs;

    static Pond start(Settings settings, Storage storage) {
        Parts parts = new Parts();
        try {
            return new Pond(settings, storage, parts);
        } catch (RuntimeException | OutOfMemoryError failure) {
            parts.close();
            throw failure;
        }
    }

    public static Pond of(ServletContext context) {
        return (Pond) Objects.requireNonNull(context.getAttribute(ATTRIBUTE), "Froggy has not started");
    }

    private Pond(Settings settings, Storage storage, Parts parts) {
        this.parts = parts;
        this.settings = settings;
        Clock clock = Clock.system();
        Heap heap = new Heap(Runtime.getRuntime().maxMemory());
        ManagedScheduler work = parts.own(new ManagedScheduler("froggy-work", WORK_THREADS));
        ManagedScheduler slowWork = parts.own(new ManagedScheduler("froggy-slow", SLOW_THREADS));
        ManagedScheduler parsers =
                parts.own(new ManagedScheduler("froggy-parse", heap.parsers(settings.maxBodyBytes())));
        Store store = storage.open(parts, settings.history(), clock, work, metrics);
        HttpCourier courier = parts.own(
                new HttpCourier(settings.gotoAllow(), Resolver.SYSTEM, clock, work, slowWork, storage.longestQueue()));
        parts.<AutoCloseable>own(store::silence);

        Host.Rules rules = new Host.Rules(settings.maxPrograms(), heap.forStays(), settings.gotoGiveUp());
        host = new Host(store, courier, clock, rules, metrics, new Random());
        intake = new Intake(
                new Gate(settings.maxConcurrentRequests(), settings.overLimit()),
                new Gate(heap.largeUploads(settings.maxBodyBytes()), Settings.OverLimit.BLOCK),
                parts.own(new Deadlines(clock, work)),
                parsers,
                settings.bodyTimeout());
        htdocs = new Htdocs(
                settings.htdocs(),
                storage instanceof Storage.Folder folder ? Optional.of(folder.path()) : Optional.empty());
        metrics.watch(host, intake.requests());
        host.start();
    }

    public Settings settings() {
        return settings;
    }

    public Host host() {
        return host;
    }

    public Intake intake() {
        return intake;
    }

    Metrics metrics() {
        return metrics;
    }

    public Htdocs htdocs() {
        return htdocs;
    }

    public ProgramReader reader() {
        return new ProgramReader(settings.maxBodyBytes());
    }

    /** Ask after {@link #close}. */
    boolean savedEverything() {
        return parts.savedEverything();
    }

    @Override
    public void close() {
        parts.close();
    }
}
