package froggy.store;

import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Scheduler;
import froggy.store.cluster.Database;
import froggy.store.cluster.DatabaseUrl;
import froggy.store.cluster.PostgresStore;
import froggy.testing.Postgres;
import java.util.concurrent.Executors;

/** A schema in the shared PostgreSQL, on which stores can be opened. They keep the test's clock. */
final class TestCluster implements AutoCloseable {
    final String url = Postgres.shared().newSchema();
    final Database database = Database.serving(DatabaseUrl.parse(url));

    PostgresStore open(int history, Clock clock, Scheduler time) {
        PostgresStore.Threads threads =
                new PostgresStore.Threads(time, Executors.newFixedThreadPool(2), Executors.newScheduledThreadPool(2));
        return new PostgresStore(database, history, clock, threads, Meter.NONE);
    }

    @Override
    public void close() {
        database.close();
    }
}
