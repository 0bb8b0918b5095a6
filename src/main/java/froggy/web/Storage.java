package froggy.web;

import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Scheduler;
import froggy.host.Store;
import froggy.store.EmbeddedStore;
import froggy.store.cluster.ClockKeeper;
import froggy.store.cluster.Database;
import froggy.store.cluster.DatabaseUrl;
import froggy.store.cluster.PostgresStore;
import java.nio.file.Path;
import java.util.logging.Logger;

/** Where this server keeps its programs. */
sealed interface Storage {

    Store open(Parts parts, int history, Clock clock, Scheduler work, Meter meter);

    /** How many programs may queue in memory for one peer. */
    int longestQueue();

    /** On its own, in a folder. */
    record Folder(Path path) implements Storage {
        @Override
        public Store open(Parts parts, int history, Clock clock, Scheduler work, Meter meter) {
            return parts.own(EmbeddedStore.open(path, history, clock, work, meter));
        }

        /** They are in memory anyway. */
        @Override
        public int longestQueue() {
            return Integer.MAX_VALUE;
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** As one node of a cluster. */
    record Cluster(DatabaseUrl url) implements Storage {
        @Override
        public Store open(Parts parts, int history, Clock clock, Scheduler work, Meter meter) {
            Database database = parts.own(Database.serving(url));
            database.warnings().forEach(Logger.getLogger(Storage.class.getName())::warning);
            ManagedScheduler writing = parts.own(new ManagedScheduler("froggy-write", 4));
            ManagedScheduler ringing = parts.own(new ManagedScheduler("froggy-ring", 4));
            ManagedScheduler polling = parts.own(new ManagedScheduler("froggy-poll", 2));
            ClockKeeper keeper = new ClockKeeper(database, clock);
            keeper.set();
            keeper.keep(writing);
            PostgresStore.Threads threads = new PostgresStore.Threads(writing, ringing.service(), polling.service());
            return parts.own(new PostgresStore(database, history, clock, threads, meter));
        }

        /** The rest wait in the database. */
        @Override
        public int longestQueue() {
            return 1024;
        }

        @Override
        public String toString() {
            return url.toString();
        }
    }
}
