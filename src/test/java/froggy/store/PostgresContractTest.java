package froggy.store;

import froggy.host.Clock;
import froggy.host.Store;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Nested;

class PostgresContractTest {
    @AutoClose
    final TestCluster cluster = new TestCluster();

    @Nested
    class Stays extends StaysContract {
        @Override
        Store open(Clock clock) {
            return cluster.open(history, clock, time);
        }
    }

    @Nested
    class Hops extends HopsContract {
        @Override
        Store open(Clock clock) {
            return cluster.open(history, clock, time);
        }
    }
}
