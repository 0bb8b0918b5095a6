package froggy.cluster;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import froggy.testing.Postgres;
import java.util.concurrent.Executors;

/** A schema in the shared PostgreSQL, on which stores can be opened. They keep the test's clock. */
public final class TestCluster implements AutoCloseable {
    public final String url;
    public final Database database;

    public TestCluster() {
        this(Postgres.shared().newSchema());
    }

    public TestCluster(String url) {
        this.url = url;
        this.database = Database.forServer(DatabaseUrl.parse(url));
    }

    public PostgresStore open(int history, Clock clock, Scheduler time) {
        PostgresStore.Threads threads =
                new PostgresStore.Threads(time, Executors.newFixedThreadPool(2), Executors.newScheduledThreadPool(2));
        return new PostgresStore(database, history, clock, threads, MetricsRecorder.NONE);
    }

    @Override
    public void close() {
        database.close();
    }
}
