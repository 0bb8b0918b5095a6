package froggy.web.view;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.host.MetricsRecorder;
import froggy.host.Store;
import froggy.store.StoreFixture;
import froggy.store.sqlite.SqliteStore;
import froggy.time.Clock;
import froggy.web.view.BusyNameFinder.BusyName;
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
