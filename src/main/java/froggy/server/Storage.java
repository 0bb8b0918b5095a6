package froggy.server;

import froggy.server.config.SettingValue;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.sqlite.SqliteStore;
import java.nio.file.Path;

/** Where a server keeps its programs. Its {@code toString} is shown in the log. */
public interface Storage {
    /** Makes the storage for the setting {@code database-url}. A listener in web.xml provides it. */
    interface ForDatabase {
        /** The servlet context's attribute that holds it. */
        String ATTRIBUTE = ForDatabase.class.getName();

        Storage at(SettingValue databaseUrl);
    }

    /** Adds whatever it starts to {@code shutdown}. */
    Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics);

    /** How many programs may queue in memory for one peer. */
    int maxPeerQueueLength();

    /** A server on its own, with SQLite. */
    record Folder(Path path) implements Storage {
        @Override
        public Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics) {
            return shutdown.add(SqliteStore.open(path, history, clock, work, metrics));
        }

        @Override
        public int maxPeerQueueLength() {
            return Integer.MAX_VALUE;
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }
}
