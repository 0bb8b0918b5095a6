package froggy.store.sqlite;

import froggy.host.MetricsRecorder;
import froggy.host.Store;
import froggy.store.HopsContract;
import froggy.store.OrdersContract;
import froggy.store.StaysContract;
import froggy.time.Clock;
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
