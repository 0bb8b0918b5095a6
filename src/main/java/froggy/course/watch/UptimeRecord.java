package froggy.course.watch;

import froggy.client.ServerUrl;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;

/**
 * Every server's changes of state, in memory and in the {@link ClassDatabase}. While that cannot be opened or written,
 * changes wait in memory. Any thread may call it, and only {@link #save} waits for the disk.
 */
final class UptimeRecord {
    private static final Logger LOG = Logger.getLogger(UptimeRecord.class.getName());

    private final ClassDatabase database;

    // Guarded by this.
    private final Map<String, ServerHistory> histories = new HashMap<>();
    private final List<StateChange> unsaved = new ArrayList<>();

    private final Object saveLock = new Object();
    private volatile boolean loaded;
    private volatile boolean failing;

    UptimeRecord(ClassDatabase database) {
        this.database = database;
    }

    /** Does nothing if the server is in that state already. */
    synchronized void set(ServerUrl server, ServerState state, Instant time) {
        if (history(server).state() != state) {
            StateChange change = new StateChange(time, state, server.toString());
            histories.put(
                    change.server(), history(server).toBuilder().add(change).build());
            unsaved.add(change);
        }
    }

    synchronized ServerHistory history(ServerUrl server) {
        return histories.getOrDefault(server.toString(), ServerHistory.EMPTY);
    }

    /** Whether the last save failed. The log says why. */
    boolean isFailing() {
        return failing;
    }

    /** The first save that can open the database also reads what earlier runs recorded. */
    void save(Instant watchedUntil) {
        synchronized (saveLock) {
            try {
                database.open();
                if (!loaded) {
                    addEarlier(database.read(UptimeRecord::readEarlier));
                    loaded = true;
                }
                List<StateChange> batch = copyUnsaved();
                database.write(sql -> {
                    for (StateChange change : batch) {
                        ClassDatabase.addChange(sql, change);
                    }
                    ClassDatabase.setWatchedUntil(sql, watchedUntil);
                });
                removeUnsaved(batch.size());
                if (failing) {
                    LOG.info("The class's record is being saved again");
                }
                failing = false;
            } catch (IOException failure) {
                if (!failing) {
                    LOG.warning("Cannot save the class's record in " + database.path() + " (" + failure.getMessage()
                            + "). It is kept in memory, and saved as soon as it can be");
                }
                failing = true;
            }
        }
    }

    private record Earlier(Map<String, ServerHistory.Builder> histories, Instant watchedUntil) {}

    private static Earlier readEarlier(SqlRunner sql) throws SQLException {
        Map<String, ServerHistory.Builder> earlier = new HashMap<>();
        sql.forEachRow(
                "SELECT url, time, state FROM changes JOIN servers ON servers.id = server ORDER BY changes.id", row -> {
                    ServerState state = ServerState.ofWord(row.getString(3)).orElse(ServerState.UNKNOWN);
                    add(earlier, new StateChange(Instant.ofEpochMilli(row.getLong(2)), state, row.getString(1)));
                });
        return new Earlier(earlier, Instant.ofEpochMilli(sql.queryNumber("SELECT until FROM watch")));
    }

    private static void add(Map<String, ServerHistory.Builder> builders, StateChange change) {
        builders.computeIfAbsent(change.server(), key -> ServerHistory.EMPTY.toBuilder())
                .add(change);
    }

    /** Puts the stored changes before this run's, and makes each server unknown from when that watch ended. */
    private synchronized void addEarlier(Earlier earlier) {
        List<StateChange> endings = earlier.histories().values().stream()
                .flatMap(history -> history.last().stream())
                .filter(last -> last.state() != ServerState.UNKNOWN)
                .map(last -> new StateChange(
                        Collections.max(List.of(last.time(), earlier.watchedUntil())),
                        ServerState.UNKNOWN,
                        last.server()))
                .toList();
        unsaved.addAll(0, endings);
        unsaved.forEach(change -> add(earlier.histories(), change));
        earlier.histories().forEach((server, history) -> histories.put(server, history.build()));
    }

    private synchronized List<StateChange> copyUnsaved() {
        return List.copyOf(unsaved);
    }

    private synchronized void removeUnsaved(int count) {
        unsaved.subList(0, count).clear();
    }
}
