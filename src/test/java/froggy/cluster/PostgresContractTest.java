package froggy.cluster;

import froggy.server.run.time.Clock;
import froggy.server.store.HopsContract;
import froggy.server.store.OrdersContract;
import froggy.server.store.StaysContract;
import froggy.server.store.Store;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Nested;

class PostgresContractTest {
    @AutoClose
    final TestCluster cluster = new TestCluster();

    @Nested
    class Stays extends StaysContract {
        @Override
        protected Store open(Clock clock) {
            return cluster.open(history, clock, time);
        }
    }

    @Nested
    class Orders extends OrdersContract {
        @Override
        protected Store open(Clock clock) {
            return cluster.open(history, clock, time);
        }
    }

    @Nested
    class Hops extends HopsContract {
        @Override
        protected Store open(Clock clock) {
            return cluster.open(history, clock, time);
        }
    }
}
