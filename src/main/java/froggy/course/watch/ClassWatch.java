package froggy.course.watch;

import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import froggy.course.travel.HttpPoster;
import froggy.course.travel.Route;
import froggy.course.travel.Travellers;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Polls the json-status of every server on a roster, records when each was up, and sends them {@link Travellers}.
 *
 * <p>Once a second, one task starts the polls that are due, and another rereads the roster, saves the record and moves the travellers on. Each
 * poll blocks a thread of its own. Viewers only read the last results, so their number does not change the load. This
 * object's lock guards its state, and is never held while waiting for a server or the disk.
 */
public final class ClassWatch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ClassWatch.class.getName());
    private static final int POSTING_THREADS = 16;
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration POLL_TIMEOUT = Duration.ofSeconds(5);
    private static final int MAX_ANSWER_BYTES = 256 << 10;

    /** The room for the programs of all lists together, which the servers share equally. */
    private static final int LISTS_BYTES = 4 << 20;

    /** A large roster takes turns, so that it cannot take the processor from the programs. */
    private static final int MAX_POLLS_PER_TICK = 100;

    /** How long polls stay frequent after a request from a viewer. */
    private static final int VIEWING_TICKS = 6;

    /** A longer gap between ticks means that this machine slept or stalled, or that its clock was set. */
    private static final Duration MAX_TICK_GAP = Duration.ofSeconds(5);

    /**
     * Where the watch runs.
     *
     * @param timer runs the two regular tasks, and ends polls that are late
     * @param resizePollPool is told how many polls may have to run at once
     */
    record Threads(Scheduler timer, Executor polls, IntConsumer resizePollPool) {}

    /**
     * @param travellers the time between two travellers for each server, or empty to send none
     * @param home where they come back to, once that is known
     */
    record Options(
            Path roster,
            ColumnChoice columns,
            Path dataFolder,
            Optional<Duration> travellers,
            Supplier<Optional<ServerUrl>> home) {}

    private final Options options;
    private final Clock clock;
    private final Threads threads;
    private final RosterFile rosterFile;
    private final ClassDatabase database;
    private final UptimeRecord record;
    private final LedgerTables ledger;
    private final HttpPoster poster;
    private final Travellers travellers;
    private final CutOffDetector network = new CutOffDetector();
    private final FrogTracker tracker = new FrogTracker();
    private final Map<ServerUrl, WatchedServer> servers = new HashMap<>();

    /** Held while the files are used, and taken before this object's lock. */
    private final Object syncLock = new Object();

    private RosterFile.Version roster;
    private List<String> travellerNotices = List.of();
    private Instant lastAwake;
    private int pauses;
    private int viewingTicksLeft;
    private boolean closed;

    private ClassWatch(Options options, Clock clock, Threads threads) {
        this.options = options;
        this.clock = clock;
        this.threads = threads;
        this.rosterFile = new RosterFile(options.roster(), options.columns(), options.dataFolder());
        this.database = new ClassDatabase(options.dataFolder());
        this.record = new UptimeRecord(database);
        this.ledger = new LedgerTables(database);
        this.poster = new HttpPoster(threads.timer(), threads.polls());
        this.travellers = new Travellers(options.travellers(), ledger, poster, clock, new SecureRandom());
        this.roster = rosterFile.reread();
        this.lastAwake = clock.wall();
    }

    static ClassWatch start(Options options, Clock clock, Threads threads) {
        ClassWatch watch = new ClassWatch(options, clock, threads);
        watch.syncFiles();
        watch.repeat(Duration.ZERO, watch::startDuePolls);
        watch.repeat(TICK, watch::syncFiles);
        return watch;
    }

    private void repeat(Duration delay, Runnable task) {
        threads.timer().after(delay, () -> {
            try {
                task.run();
            } finally {
                repeat(TICK, task);
            }
        });
    }

    public synchronized Roster roster() {
        return roster.roster();
    }

    public LedgerTables ledger() {
        return ledger;
    }

    /** The address at which the class's gotos reach this server, once that is known. */
    public Optional<ServerUrl> home() {
        return options.home().get();
    }

    public boolean sendsTravellers() {
        return options.travellers().isPresent();
    }

    Travellers travellers() {
        return travellers;
    }

    /** Makes the polls frequent for the next few seconds. */
    public synchronized void noteViewer() {
        viewingTicksLeft = VIEWING_TICKS;
    }

    public ClassSnapshot snapshot() {
        return snapshot(server -> true);
    }

    /** With only the members whose servers pass the test. */
    public synchronized ClassSnapshot snapshot(Predicate<ServerUrl> wanted) {
        Instant now = now();
        List<String> notices = new ArrayList<>(travellerNotices);
        if (record.isFailing()) {
            notices.add("The record cannot be saved just now, and is kept in memory. The server's log says why");
        }
        if (network.isCutOff()) {
            notices.add("Every other machine stopped answering at once, so this one may be cut off. Until one answers,"
                    + " the time counts as unknown");
        }
        notices.addAll(roster.notices());
        List<ClassSnapshot.Member> members = roster().entries().stream()
                .filter(entry -> wanted.test(entry.server()))
                .map(this::member)
                .toList();
        return new ClassSnapshot(now, roster(), members, notices);
    }

    private ClassSnapshot.Member member(Roster.Entry entry) {
        ServerUrl url = entry.server();
        Poll poll = Objects.requireNonNull(servers.get(url)).result();
        return new ClassSnapshot.Member(
                entry.name(), url, record.history(url), poll, tracker.frogs(url, poll.programs()));
    }

    private void syncFiles() {
        synchronized (syncLock) {
            if (!isClosed()) {
                use(rosterFile.reread());
                record.save(now());
                Travellers.Conditions conditions = conditions(sendsTravellers() ? home() : Optional.empty());
                travellers.tick(conditions);
                updateTravellerNotices(conditions);
            }
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    private synchronized Travellers.Conditions conditions(Optional<ServerUrl> home) {
        if (record.isFailing()) {
            travellers.noteTrouble("this server could not use its disk");
        }
        Set<ServerUrl> up = servers.values().stream()
                .filter(server -> server.isUp() && !record.isFailing())
                .map(WatchedServer::url)
                .collect(Collectors.toSet());
        return new Travellers.Conditions(roster().servers(), up, home);
    }

    private synchronized void updateTravellerNotices(Travellers.Conditions conditions) {
        List<String> notices = sendsTravellers() ? travellers.notices(conditions) : List.of();
        notices.stream().filter(notice -> !travellerNotices.contains(notice)).forEach(LOG::warning);
        travellerNotices = notices;
    }

    private synchronized void use(RosterFile.Version version) {
        roster = version;
        Set<ServerUrl> listed = Set.copyOf(version.roster().servers());
        for (ServerUrl url : List.copyOf(servers.keySet())) {
            if (!listed.contains(url)) {
                record.set(url, ServerState.UNKNOWN, now());
                servers.remove(url);
                tracker.remove(url);
            }
        }
        for (ServerUrl url : listed) {
            servers.computeIfAbsent(
                    url,
                    key -> new WatchedServer(new FroggyClient(url, POLL_TIMEOUT, MAX_ANSWER_BYTES, threads.timer())));
        }
        // A traveller's post takes a thread too, until it has connected.
        threads.resizePollPool().accept(servers.size() + (sendsTravellers() ? POSTING_THREADS : 0));
    }

    private synchronized void startDuePolls() {
        Instant now = now();
        int pausesBefore = pauses;
        tracker.forgetOldSightings(now);
        Set<ServerUrl> holders = travellers.serversToWatch();
        int room = LISTS_BYTES / Math.max(1, servers.size());
        List<WatchedServer> due = new ArrayList<>();
        for (WatchedServer server : servers.values()) {
            if (!closed && server.tick(viewingTicksLeft > 0 || holders.contains(server.url()))) {
                due.add(server);
            }
        }
        due.sort(Comparator.comparingInt(WatchedServer::ticksWaited).reversed());
        for (WatchedServer server : due.subList(0, Math.min(due.size(), MAX_POLLS_PER_TICK))) {
            server.beginPoll();
            threads.polls().execute(() -> poll(server, room, now, pausesBefore));
        }
        viewingTicksLeft = Math.max(0, viewingTicksLeft - 1);
    }

    private void poll(WatchedServer server, int room, Instant start, int pausesBefore) {
        try {
            WatchedServer.Listing listing = server.fetch(room);
            synchronized (this) {
                Instant now = now();
                // A poll that spans a pause may have failed because of it.
                if (!closed && pauses == pausesBefore && server.equals(servers.get(server.url()))) {
                    accept(server, listing, start, now);
                }
            }
        } finally {
            synchronized (this) {
                server.endPoll();
            }
        }
    }

    private void accept(WatchedServer server, WatchedServer.Listing listing, Instant start, Instant now) {
        ServerUrl url = server.url();
        ServerState state = ServerState.of(listing.poll());
        boolean wasUp = server.isUp();
        if (state != ServerState.DOWN && isRemote(server)) {
            if (network.isCutOff()) {
                // The polls that are under way may still fail because of the cut.
                pauses++;
                remoteServers().forEach(WatchedServer::reset);
            }
            network.noteAnswer(url.host(), now);
        }
        server.accept(listing.poll(), start, now).ifPresent(since -> {
            record.set(url, network.isCutOff() && isRemote(server) ? ServerState.UNKNOWN : state, since);
            tracker.update(url, listing.poll().programs(), now);
        });
        travellers.noteListed(url, listing.travellers());
        if (state != ServerState.UP) {
            travellers.noteFailedPoll(url);
        }
        if (wasUp && state == ServerState.DOWN && isRemote(server)) {
            checkForCutOff();
        }
    }

    /** When a server on another machine stops answering, the others show whether this one has lost its network. */
    private void checkForCutOff() {
        if (remoteServers().anyMatch(WatchedServer::isUp)) {
            viewingTicksLeft = Math.max(viewingTicksLeft, 1);
        } else {
            travellers.noteTrouble("this server could reach no other machine");
            network.noteSilence()
                    .ifPresent(since ->
                            remoteServers().forEach(server -> record.set(server.url(), ServerState.UNKNOWN, since)));
        }
    }

    private Stream<WatchedServer> remoteServers() {
        return servers.values().stream().filter(ClassWatch::isRemote);
    }

    private static boolean isRemote(WatchedServer server) {
        return !Route.isLoopback(server.url().host());
    }

    /** The wall clock, since people choose ranges by date. If there was a pause, it is first recorded as unknown. */
    private synchronized Instant now() {
        Instant now = clock.wall().truncatedTo(ChronoUnit.MILLIS);
        if (Duration.between(lastAwake, now).abs().compareTo(MAX_TICK_GAP) > 0) {
            pauses++;
            servers.forEach((url, server) -> {
                record.set(url, ServerState.UNKNOWN, lastAwake);
                server.reset();
            });
        }
        lastAwake = now;
        return now;
    }

    /** Call this before stopping the threads, so that the polls which that interrupts are not recorded. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        synchronized (syncLock) {
            poster.close();
            record.save(now());
            travellers.flush();
            database.close();
        }
    }
}
