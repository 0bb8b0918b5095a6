package froggy.cluster;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Tracks whether this node can use the database, and logs when that changes. It is thread-safe. */
final class DatabaseHealth {
    private static final Logger LOG = Logger.getLogger(DatabaseHealth.class.getName());
    private static final String DEADLOCK = "40P01";

    private final Database database;
    private final Clock clock;
    private final MetricsRecorder metrics;
    private volatile @Nullable String problem;
    private volatile long lastOutage;

    DatabaseHealth(Database database, Clock clock, MetricsRecorder metrics) {
        this.database = database;
        this.clock = clock;
        this.metrics = metrics;
    }

    /** Runs a write, and records its duration or its failure. */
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
        // A deadlock between two nodes is not an outage.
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

    void checkUsable() {
        problem().ifPresent(message -> {
            throw new StoreException(message);
        });
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    boolean failedWithin(Duration period) {
        return problem != null || clock.now() < Clock.plus(lastOutage, period);
    }
}
