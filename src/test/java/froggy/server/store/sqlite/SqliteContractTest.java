package froggy.server.store.sqlite;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.time.Clock;
import froggy.server.store.HopsContract;
import froggy.server.store.OrdersContract;
import froggy.server.store.StaysContract;
import froggy.server.store.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class SqliteContractTest {
    @TempDir
    Path folder;

    @Nested
    class Stays extends StaysContract {
        @Override
        protected Store open(Clock clock) {
            return SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE);
        }
    }

    @Nested
    class Orders extends OrdersContract {
        @Override
        protected Store open(Clock clock) {
            return SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE);
        }
    }

    @Nested
    class Hops extends HopsContract {
        @Override
        protected Store open(Clock clock) {
            return SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE);
        }
    }
}
