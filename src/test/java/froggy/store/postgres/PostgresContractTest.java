package froggy.store.postgres;

import froggy.host.Store;
import froggy.store.HopsContract;
import froggy.store.OrdersContract;
import froggy.store.StaysContract;
import froggy.time.Clock;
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
