package froggy.cluster;

import froggy.server.ShutdownStack;
import froggy.server.Storage;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.ManagedScheduler;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import java.util.logging.Logger;

/** The storage of one node of a cluster: a PostgreSQL database that it shares with the others. */
public record ClusterStorage(DatabaseUrl url) implements Storage {
    private static final Logger LOG = Logger.getLogger(ClusterStorage.class.getName());

    @Override
    public Store open(ShutdownStack shutdown, int history, Clock clock, Scheduler work, MetricsRecorder metrics) {
        Database database = shutdown.add(Database.forServer(url));
        database.warnings().forEach(LOG::warning);
        ManagedScheduler writing = shutdown.add(new ManagedScheduler("froggy-write", 4));
        ManagedScheduler alarms = shutdown.add(new ManagedScheduler("froggy-alarm", 4));
        ManagedScheduler polling = shutdown.add(new ManagedScheduler("froggy-poll", 2));
        ClockSynchronizer synchronizer = new ClockSynchronizer(database, clock);
        synchronizer.synchronize();
        synchronizer.keepSynchronized(writing);
        PostgresStore.Threads threads = new PostgresStore.Threads(writing, alarms.service(), polling.service());
        return shutdown.add(new PostgresStore(database, history, clock, threads, metrics));
    }

    /** The rest wait in the database, where another node can take them. */
    @Override
    public int maxPeerQueueLength() {
        return 1024;
    }

    @Override
    public String toString() {
        return url.toString();
    }
}
