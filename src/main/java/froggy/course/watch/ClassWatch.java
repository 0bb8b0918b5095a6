package froggy.course.watch;

import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;

/**
 * Polls the json-status of every server on a roster, and records when each was up.
 *
 * <p>Once a second, one task starts the polls that are due, and another rereads the roster and saves the record. Each
 * poll blocks a thread of its own. Viewers only read the last results, so their number does not change the load. This
 * object's lock guards its state, and is never held while waiting for a server or the disk.
 */
public final class ClassWatch implements AutoCloseable {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration POLL_TIMEOUT = Duration.ofSeconds(5);
    private static final int MAX_ANSWER_BYTES = 256 << 10;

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
    public record Threads(Scheduler timer, Executor polls, IntConsumer resizePollPool) {}

    private final Clock clock;
    private final Threads threads;
    private final RosterFile rosterFile;
    private final UptimeRecord record;
    private final FrogTracker tracker = new FrogTracker();
    private final Map<ServerUrl, WatchedServer> servers = new HashMap<>();
    private RosterFile.Version roster;
    private Instant lastAwake;
    private int pauses;
    private int viewingTicksLeft;
    private boolean closed;

    private ClassWatch(Path rosterPath, Path dataFolder, Clock clock, Threads threads) {
        this.clock = clock;
        this.threads = threads;
        this.rosterFile = new RosterFile(rosterPath);
        this.record = new UptimeRecord(dataFolder);
        this.roster = rosterFile.reread();
        this.lastAwake = clock.wall();
    }

    public static ClassWatch start(Path roster, Path dataFolder, Clock clock, Threads threads) {
        ClassWatch watch = new ClassWatch(roster, dataFolder, clock, threads);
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

    /** Makes the polls frequent for the next few seconds. */
    public synchronized void noteViewer() {
        viewingTicksLeft = VIEWING_TICKS;
    }

    public synchronized ClassSnapshot snapshot() {
        Instant now = now();
        List<String> notices = new ArrayList<>(roster.notices());
        if (record.isFailing()) {
            notices.add("The record cannot be saved just now, and is kept in memory. The server's log says why");
        }
        return new ClassSnapshot(
                now, roster.roster().entries().stream().map(this::member).toList(), notices);
    }

    private ClassSnapshot.Member member(Roster.Entry entry) {
        ServerUrl url = entry.server();
        Poll poll = Objects.requireNonNull(servers.get(url)).result();
        return new ClassSnapshot.Member(
                entry.name(), url, record.history(url), poll, tracker.frogs(url, poll.programs()));
    }

    private void syncFiles() {
        use(rosterFile.reread());
        record.save(now());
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
        threads.resizePollPool().accept(servers.size());
    }

    private synchronized void startDuePolls() {
        Instant now = now();
        int pausesBefore = pauses;
        tracker.forgetOldSightings(now);
        for (WatchedServer server : servers.values()) {
            if (!closed && server.startPollIfDue(viewingTicksLeft > 0)) {
                threads.polls().execute(() -> poll(server, now, pausesBefore));
            }
        }
        viewingTicksLeft = Math.max(0, viewingTicksLeft - 1);
    }

    private void poll(WatchedServer server, Instant start, int pausesBefore) {
        ServerUrl url = server.url();
        try {
            Poll result = server.fetch();
            synchronized (this) {
                Instant now = now();
                // A poll that spans a pause may have failed because of it.
                if (!closed && pauses == pausesBefore && server.equals(servers.get(url))) {
                    server.accept(result, start, now).ifPresent(since -> {
                        record.set(url, ServerState.of(result), since);
                        tracker.update(url, result.programs(), now);
                    });
                }
            }
        } finally {
            synchronized (this) {
                server.endPoll();
            }
        }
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
        record.close(now());
    }
}
