package froggy.web;

import froggy.hop.HttpCourier;
import froggy.hop.Resolver;
import froggy.host.Clock;
import froggy.host.Deadlines;
import froggy.host.Host;
import froggy.store.EmbeddedStore;
import froggy.syntax.ProgramReader;
import jakarta.servlet.ServletContext;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One running server: all its parts, wired by hand, and stopped in the reverse order. */
public final class Pond implements AutoCloseable {
    static final String ATTRIBUTE = Pond.class.getName();

    private static final Logger LOG = Logger.getLogger(Pond.class.getName());

    private static final int WORK_THREADS = 4;

    /** So many slow DNS names at once are needed to hold up one more. */
    private static final int SLOW_THREADS = 32;

    private final Deque<AutoCloseable> parts;
    private final Settings settings;
    private final Metrics metrics = new Metrics();
    private final Host host;
    private final Intake intake;
    private final Htdocs htdocs;

    static Pond start(Settings settings, Path dataDir) {
        Deque<AutoCloseable> parts = new ArrayDeque<>();
        try {
            return new Pond(settings, dataDir, parts);
        } catch (RuntimeException | OutOfMemoryError failure) {
            closeAll(parts);
            throw failure;
        }
    }

    public static Pond of(ServletContext context) {
        return (Pond) Objects.requireNonNull(context.getAttribute(ATTRIBUTE), "Froggy has not started");
    }

    private Pond(Settings settings, Path dataDir, Deque<AutoCloseable> parts) {
        this.parts = parts;
        this.settings = settings;
        Clock clock = Clock.system();
        Heap heap = new Heap(Runtime.getRuntime().maxMemory());
        ManagedScheduler work = own(new ManagedScheduler("froggy-work", WORK_THREADS));
        ManagedScheduler slowWork = own(new ManagedScheduler("froggy-slow", SLOW_THREADS));
        ManagedScheduler parsers = own(new ManagedScheduler("froggy-parse", heap.parsers(settings.maxBodyBytes())));
        EmbeddedStore store = own(EmbeddedStore.open(dataDir, settings.history(), clock, work, metrics));
        HttpCourier courier = own(new HttpCourier(settings.gotoAllow(), Resolver.SYSTEM, clock, work, slowWork));
        parts.push(store::silence);

        Host.Rules rules = new Host.Rules(settings.maxPrograms(), heap.forStays(), settings.gotoGiveUp());
        host = new Host(store, courier, clock, rules, metrics, new Random());
        intake = new Intake(
                new Gate(settings.maxConcurrentRequests(), settings.overLimit()),
                new Gate(heap.largeUploads(settings.maxBodyBytes()), Settings.OverLimit.BLOCK),
                own(new Deadlines(clock, work)),
                parsers,
                settings.bodyTimeout());
        htdocs = new Htdocs(settings.htdocs(), dataDir);
        metrics.watch(host, intake.requests());
        host.start();
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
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

    @Override
    public void close() {
        closeAll(parts);
    }

    private static void closeAll(Deque<AutoCloseable> parts) {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception failure) {
                LOG.log(Level.WARNING, "A part did not stop cleanly; the others are stopped all the same", failure);
            }
        }
    }
}
