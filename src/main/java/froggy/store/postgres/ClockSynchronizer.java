package froggy.store.postgres;

import froggy.host.StoreException;
import froggy.time.Clock;
import froggy.time.Scheduler;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Holds a node's clock to the database's, so that all nodes agree whatever their own clocks say. */
public record ClockSynchronizer(Database database, Clock clock) {
    private static final Logger LOG = Logger.getLogger(ClockSynchronizer.class.getName());
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    /** The first query on a connection is slow, and so says little. */
    private static final int FIRST_READINGS = 3;

    public void synchronize() {
        for (int i = 0; i < FIRST_READINGS; i++) {
            correct();
        }
    }

    /** The database read its clock between our two readings. Ours is moved only as far as that proves it wrong. */
    private void correct() {
        long before = clock.now();
        long databaseTime = database.query(
                        "SELECT (extract(epoch FROM clock_timestamp()) * 1000000)::int8 * 1000", row -> row.getLong(1))
                .get(0);
        long after = clock.now();
        clock.shift(Duration.ofNanos(databaseTime > after ? databaseTime - after : Math.min(0, databaseTime - before)));
    }

    public void keepSynchronized(Scheduler scheduler) {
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
