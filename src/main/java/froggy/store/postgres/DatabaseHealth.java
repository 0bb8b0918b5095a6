package froggy.store.postgres;

import froggy.host.MetricsRecorder;
import froggy.host.StoreException;
import froggy.time.Clock;
import froggy.time.Scheduler;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One node's link to the database, and whether it works. */
final class DatabaseHealth {
    private static final Logger LOG = Logger.getLogger(DatabaseHealth.class.getName());
    private static final String DEADLOCK = "40P01";

    final Database database;
    final Clock clock;
    final Scheduler scheduler;
    private final MetricsRecorder metrics;
    private volatile @Nullable String trouble;
    private volatile long lastTrouble;

    DatabaseHealth(Database database, Clock clock, Scheduler scheduler, MetricsRecorder metrics) {
        this.database = database;
        this.clock = clock;
        this.scheduler = scheduler;
        this.metrics = metrics;
    }

    /** Times a commit, and notes its failure. */
    <T> T commit(Supplier<T> write) {
        long start = clock.now();
        try {
            T result = write.get();
            metrics.recordCommit(clock.since(start));
            return result;
        } catch (StoreException failure) {
            failed(failure);
            throw failure;
        }
    }

    synchronized void failed(StoreException failure) {
        // Two nodes that deadlock over the same rows say nothing about the database.
        if (Database.hasSqlState(failure, DEADLOCK)) {
            return;
        }
        if (trouble == null) {
            LOG.severe("The database at " + database + " cannot be used (" + failure.getMessage()
                    + "). New programs get 503 and gotos wait; it is tried again every second");
        }
        trouble = String.valueOf(failure.getMessage());
        lastTrouble = clock.now();
    }

    synchronized void works() {
        if (trouble != null) {
            trouble = null;
            lastTrouble = clock.now();
            LOG.info("The database can be used again");
        }
    }

    /** Throws if the database is known not to work. */
    void checkUsable() {
        String known = trouble;
        if (known != null) {
            throw new StoreException(known, null);
        }
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    boolean hadTroubleWithin(Duration period) {
        return trouble != null || clock.now() < Clock.plus(lastTrouble, period);
    }
}
