package froggy.server;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cluster.ClusterStorage;
import froggy.cluster.DatabaseUrl;
import froggy.server.config.DataDirs;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.sqlite.SqliteStore;
import froggy.testing.FakeTime;
import froggy.testing.ManualCourier;
import froggy.testing.SampleArrivals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierStoresTest {
    private static final Storage DATABASE =
            new ClusterStorage(DatabaseUrl.parse("jdbc:postgresql://localhost/pond?password=SECRET"));

    private final FakeTime time = new FakeTime();

    @TempDir
    Path base;

    private EarlierStores startOn(Storage storage) {
        return new EarlierStores(new DataDirs(base, "Catalina/localhost", "").candidates(), storage);
    }

    private Storage folder(String name) {
        return new Storage.Folder(base.resolve(name));
    }

    /** Opens the folder's store, and adds a program that sleeps for a minute. */
    private Store occupy(String name) {
        Clock clock = time.newClock();
        Store store = SqliteStore.open(base.resolve(name), 10, clock, time, MetricsRecorder.NONE);
        ProgramRunner runner = new ProgramRunner(
                store,
                new ManualCourier(),
                clock,
                new ProgramRunner.Options(9, 1 << 20, Duration.ofNanos(1)),
                MetricsRecorder.NONE,
                new Random(1));
        runner.start();
        runner.admit(SampleArrivals.plain(program("Ada", sleep(60))));
        time.settle();
        return store;
    }

    @Test
    void warnsAtEveryStartUntilTheFolderIsUsedAgain() {
        occupy("old").close();
        assertThat(startOn(folder("old")).inspectAndWarn()).isFalse();

        assertThat(startOn(folder("new")).inspectAndWarn()).isTrue();
        assertThat(startOn(folder("newer")).inspectAndWarn()).isTrue();
        assertThat(startOn(folder("old/../old")).inspectAndWarn()).isFalse();
    }

    @Test
    void findsTheDefaultFolderWithNoList() {
        occupy("froggy-data/ROOT").close();

        assertThat(startOn(DATABASE).inspectAndWarn()).isTrue();
    }

    @Test
    void isQuietWhileAnotherServerHasTheFolderAndOnceItsProgramsHaveEnded() {
        startOn(folder("old"));
        Store other = occupy("old");
        EarlierStores earlier = startOn(folder("new"));
        assertThat(earlier.inspectAndWarn()).isFalse();
        other.close();
        assertThat(earlier.inspectAndWarn()).isTrue();

        other = occupy("old");
        time.pass(61 * SECOND);
        other.close();

        assertThat(earlier.inspectAndWarn()).isFalse();
    }

    @Test
    void warnsOfAnUnreadableStoreUntilItIsGone() throws IOException {
        Path store =
                Files.writeString(Files.createDirectory(base.resolve("old")).resolve("froggy.db"), "ribbit");
        startOn(folder("old"));
        EarlierStores earlier = startOn(folder("new"));
        assertThat(earlier.inspectAndWarn()).isTrue();

        Files.delete(store);

        assertThat(earlier.inspectAndWarn()).isFalse();
    }

    @Test
    void keepsTheListUnderWorkIfTheBaseCannotBeWritten() throws IOException {
        Files.createFile(base.resolve("froggy-data"));
        occupy("old").close();
        assertThat(startOn(folder("old")).inspectAndWarn()).isFalse();

        assertThat(startOn(folder("new")).inspectAndWarn()).isTrue();
        assertThat(base.resolve("work/froggy-data/ROOT.stores")).exists();
    }

    @Test
    void warnsOfADatabaseUnlessItWasLeftEmptyAndKeepsNoPassword() {
        startOn(DATABASE);
        assertThat(startOn(folder("new")).inspectAndWarn()).isTrue();
        assertThat(base.resolve("froggy-data/ROOT.stores"))
                .content()
                .contains("localhost/pond")
                .doesNotContain("SECRET");

        startOn(DATABASE).forgetCurrent();

        assertThat(startOn(folder("new")).inspectAndWarn()).isFalse();
    }
}
