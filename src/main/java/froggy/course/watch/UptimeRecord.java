package froggy.course.watch;

import froggy.client.ServerUrl;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/**
 * Every server's changes of state, in memory and in an {@link UptimeFile}. While the file cannot be opened or
 * written, changes wait in memory. Any thread may call it, and only {@link #save} and {@link #close} wait for the disk.
 */
final class UptimeRecord {
    private static final Logger LOG = Logger.getLogger(UptimeRecord.class.getName());

    private final Path folder;

    // Guarded by this.
    private final Map<String, List<StateChange>> changesByServer = new HashMap<>();
    private final List<StateChange> unsaved = new ArrayList<>();

    // Guarded by fileLock.
    private final Object fileLock = new Object();
    private @Nullable UptimeFile file;
    private boolean closed;

    private volatile boolean failing;

    UptimeRecord(Path folder) {
        this.folder = folder;
    }

    /** Does nothing if the server is in that state already. */
    synchronized void set(ServerUrl server, ServerState state, Instant time) {
        List<StateChange> changes = changesByServer.computeIfAbsent(server.toString(), key -> new ArrayList<>());
        if (new ServerHistory(changes).state() != state) {
            StateChange change = new StateChange(time, state, server.toString());
            changes.add(change);
            unsaved.add(change);
        }
    }

    synchronized ServerHistory history(ServerUrl server) {
        return new ServerHistory(List.copyOf(changesByServer.getOrDefault(server.toString(), List.of())));
    }

    /** Whether the last save failed. The log says why. */
    boolean isFailing() {
        return failing;
    }

    /** The first save that can open the file also reads what earlier runs recorded. */
    void save(Instant watchedUntil) {
        synchronized (fileLock) {
            if (closed) {
                return;
            }
            try {
                if (file == null) {
                    file = open();
                }
                List<StateChange> batch = copyUnsaved();
                file.append(batch, watchedUntil);
                removeUnsaved(batch.size());
                if (failing) {
                    LOG.info("The class's record is being saved again");
                }
                failing = false;
            } catch (IOException failure) {
                if (!failing) {
                    LOG.warning("Cannot save the class's record in " + folder.resolve(UptimeFile.NAME) + " ("
                            + failure.getMessage() + "). It is kept in memory, and saved as soon as it can be");
                }
                failing = true;
            }
        }
    }

    private UptimeFile open() throws IOException {
        UptimeFile opened = new UptimeFile(folder);
        try {
            addEarlier(opened.lockAndRead());
            return opened;
        } catch (IOException failure) {
            Closer.closeQuietly(opened);
            throw failure;
        }
    }

    /** Puts the file's changes before this run's, and makes each server unknown from when that watch ended. */
    private synchronized void addEarlier(UptimeFile.Contents contents) {
        Map<String, List<StateChange>> earlier = new HashMap<>();
        contents.changes()
                .forEach(change -> earlier.computeIfAbsent(change.server(), key -> new ArrayList<>())
                        .add(change));
        earlier.forEach((server, changes) -> {
            StateChange last = changes.get(changes.size() - 1);
            if (last.state() != ServerState.UNKNOWN) {
                Instant end = last.time().isAfter(contents.watchedUntil()) ? last.time() : contents.watchedUntil();
                StateChange ended = new StateChange(end, ServerState.UNKNOWN, server);
                changes.add(ended);
                unsaved.add(0, ended);
            }
            changesByServer.computeIfAbsent(server, key -> new ArrayList<>()).addAll(0, changes);
        });
    }

    private synchronized List<StateChange> copyUnsaved() {
        return List.copyOf(unsaved);
    }

    private synchronized void removeUnsaved(int count) {
        unsaved.subList(0, count).clear();
    }

    void close(Instant watchedUntil) {
        synchronized (fileLock) {
            save(watchedUntil);
            closed = true;
            Closer.closeQuietly(file);
        }
    }
}
