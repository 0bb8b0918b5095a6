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
    private volatile @Nullable String problem;
    private volatile long lastOutage;

    DatabaseHealth(Database database, Clock clock, Scheduler scheduler, MetricsRecorder metrics) {
        this.database = database;
        this.clock = clock;
        this.scheduler = scheduler;
        this.metrics = metrics;
    }

    /** Times a commit, and notes its failure. */
    <T> T monitorCommit(Supplier<T> write) {
        long start = clock.now();
        try {
            T result = write.get();
            metrics.recordCommit(clock.since(start));
            return result;
        } catch (StoreException failure) {
            recordFailure(failure);
            throw failure;
        }
    }

    synchronized void recordFailure(StoreException failure) {
        // Two nodes that deadlock over the same rows say nothing about the database.
        if (Database.hasSqlState(failure, DEADLOCK)) {
            return;
        }
        if (problem == null) {
            LOG.severe("The database at " + database + " cannot be used (" + failure.getMessage()
                    + "). New programs get 503 and gotos wait; it is tried again every second");
        }
        problem = String.valueOf(failure.getMessage());
        lastOutage = clock.now();
    }

    synchronized void recordSuccess() {
        if (problem != null) {
            problem = null;
            lastOutage = clock.now();
            LOG.info("The database can be used again");
        }
    }

    /** Throws if the database is known not to work. */
    void checkUsable() {
        String known = problem;
        if (known != null) {
            throw new StoreException(known, null);
        }
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    boolean failedWithin(Duration period) {
        return problem != null || clock.now() < Clock.plus(lastOutage, period);
    }
}
