package froggy.server;

import froggy.host.MetricsRecorder;
import froggy.host.Store;
import froggy.store.postgres.ClockSynchronizer;
import froggy.store.postgres.Database;
import froggy.store.postgres.DatabaseUrl;
import froggy.store.postgres.PostgresStore;
import froggy.store.sqlite.SqliteStore;
import froggy.time.Clock;
import froggy.time.Scheduler;
import java.nio.file.Path;
import java.util.logging.Logger;

/** Where this server keeps its programs. */
public sealed interface Storage {

    Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics);

    /** How many programs may queue in memory for one peer. The rest of a cluster's wait in its database. */
    default int maxPeerQueueLength() {
        return this instanceof Cluster ? 1024 : Integer.MAX_VALUE;
    }

    /** A server on its own, with SQLite. */
    record Folder(Path path) implements Storage {
        @Override
        public Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics) {
            return shutdown.add(SqliteStore.open(path, history, clock, work, metrics));
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** One node of a cluster, with PostgreSQL. */
    record Cluster(DatabaseUrl url) implements Storage {
        @Override
        public Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics) {
            Database database = shutdown.add(Database.forServer(url));
            database.warnings().forEach(Logger.getLogger(Storage.class.getName())::warning);
            ManagedScheduler writing = shutdown.add(new ManagedScheduler("froggy-write", 4));
            ManagedScheduler alarms = shutdown.add(new ManagedScheduler("froggy-alarm", 4));
            ManagedScheduler polling = shutdown.add(new ManagedScheduler("froggy-poll", 2));
            ClockSynchronizer synchronizer = new ClockSynchronizer(database, clock);
            synchronizer.synchronize();
            synchronizer.keepSynchronized(writing);
            PostgresStore.Threads threads = new PostgresStore.Threads(writing, alarms.service(), polling.service());
            return shutdown.add(new PostgresStore(database, history, clock, threads, metrics));
        }

        @Override
        public String toString() {
            return url.toString();
        }
    }
}
