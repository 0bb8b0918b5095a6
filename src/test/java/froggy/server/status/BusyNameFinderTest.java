package froggy.server.status;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.time.Clock;
import froggy.server.status.BusyNameFinder.BusyName;
import froggy.server.store.Store;
import froggy.server.store.StoreFixture;
import froggy.server.store.sqlite.SqliteStore;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusyNameFinderTest extends StoreFixture {
    private final BusyNameFinder finder = new BusyNameFinder();

    @TempDir
    Path folder;

    @Override
    protected Store open(Clock clock) {
        return SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE);
    }

    @BeforeEach
    void startRunner() {
        start();
    }

    private Optional<BusyName> find() {
        until(() -> runner.store().counts().running() == 0);
        return finder.find(runner.store(), runner.now());
    }

    @Test
    void findsTheRateOfOneNameAmongOthersUntilItStops() {
        for (int i = 0; i < 20; i++) {
            run(program("Runaway"));
            run(program("Passer-by " + i));
            time.pass(20 * MILLISECOND);
        }
        assertThat(find()).contains(new BusyName("Runaway", 50));

        time.pass(3 * SECOND);
        assertThat(find()).isEmpty();
    }

    @Test
    void ignoresSleepersThatEndTogether() {
        for (int i = 0; i < 20; i++) {
            run(program("Choir", sleep(10)));
        }
        time.pass(10 * SECOND);

        assertThat(find()).isEmpty();
    }

    @Test
    void ignoresProgramsThatWereStopped() {
        for (int i = 0; i < 20; i++) {
            get(runner.admin().cancel(run(program("Stopped", sleep(10)))));
        }

        assertThat(find()).isEmpty();
    }
}
