package froggy.cluster;

import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sets a node's clock to the database's, so that all nodes agree on the time. */
record ClockSynchronizer(Database database, Clock clock) {
    private static final Logger LOG = Logger.getLogger(ClockSynchronizer.class.getName());
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    /** The first query on a connection is slow, so its reading is imprecise. */
    private static final int FIRST_READINGS = 3;

    void synchronize() {
        for (int i = 0; i < FIRST_READINGS; i++) {
            correct();
        }
    }

    /** The database read its clock between our two readings. Ours moves just enough to agree with that. */
    private void correct() {
        long before = clock.now();
        long databaseTime = database.queryLong("SELECT (extract(epoch FROM clock_timestamp()) * 1000000)::int8 * 1000");
        long after = clock.now();
        clock.shift(Duration.ofNanos(databaseTime > after ? databaseTime - after : Math.min(0, databaseTime - before)));
    }

    void keepSynchronized(Scheduler scheduler) {
        scheduler.after(INTERVAL, () -> {
            try {
                correct();
            } catch (StoreException failure) {
                LOG.log(Level.FINE, "The clock runs on by itself until the database is back", failure);
            }
            keepSynchronized(scheduler);
        });
    }
}
