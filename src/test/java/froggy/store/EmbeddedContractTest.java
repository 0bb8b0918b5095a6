package froggy.store;

import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedContractTest {
    @TempDir
    Path folder;

    @Nested
    class Stays extends StaysContract {
        @Override
        Store open(Clock clock) {
            return EmbeddedStore.open(folder, history, clock, time, Meter.NONE);
        }
    }

    @Nested
    class Hops extends HopsContract {
        @Override
        Store open(Clock clock) {
            return EmbeddedStore.open(folder, history, clock, time, Meter.NONE);
        }
    }
}
