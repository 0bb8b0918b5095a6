package froggy.server.store.sqlite;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import froggy.server.hop.HopAttempt;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.StayList;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreFixture;
import froggy.testing.Outcomes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** SQLite on a small tmpfs that really fills. Only root can mount one; for other users this is skipped. */
@EnabledOnOs(OS.LINUX)
class FullDiskTest extends StoreFixture {
    @TempDir
    Path disk;

    private Path folder;
    private boolean mounted;

    @Override
    protected Store open(Clock clock) {
        return SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE);
    }

    @BeforeEach
    void mount() throws Exception {
        mounted = succeeds("mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", disk.toString());
        assumeTrue(mounted, "Cannot mount a tmpfs");
        folder = disk.resolve("data");
    }

    @AfterEach
    void unmount() throws Exception {
        assertThat(!mounted || succeeds("umount", "--lazy", disk.toString())).isTrue();
    }

    private static boolean succeeds(String... command) throws Exception {
        return new ProcessBuilder(command).start().waitFor() == 0;
    }

    private void fill() throws IOException {
        Files.write(
                Files.createTempFile(disk, "filler", ""),
                new byte[(int) disk.toFile().getUsableSpace()]);
    }

    private void makeRoom() {
        for (File filler : disk.toFile().listFiles(File::isFile)) {
            assertThat(filler.delete()).isTrue();
        }
    }

    /** Goes on from a copy of the files as they are now, as after kill -9. */
    private void crash() throws Exception {
        byte[] database = Files.readAllBytes(folder.resolve("froggy.db"));
        byte[] log = Files.readAllBytes(folder.resolve("froggy.db-wal"));
        stop();
        Files.write(folder.resolve("froggy.db"), database);
        Files.write(folder.resolve("froggy.db-wal"), log);
    }

    @Test
    void recordsTheHopsThatWereClaimedBeforeAnyWriteFailedAndHoldsTheRest() throws Exception {
        start();
        for (int i = 0; i < 20; i++) {
            run(program("early", sleep(4), hop(8055)));
            run(program("late", sleep(9), hop(8055)));
        }
        time.pass(4 * SECOND);
        List<HopAttempt> underWay = new ArrayList<>(courier.attempts);
        courier.attempts.clear();
        assertThat(underWay).hasSize(20).allMatch(attempt -> get(attempt.claim()));
        fill();

        for (HopAttempt attempt : underWay) {
            attempt.sent();
            time.settle();
            // Whatever filled the disk takes the freed reserve too.
            fill();
            attempt.complete(Outcomes.FOREIGN_OK);
            time.pass(SECOND / 50);
        }
        time.pass(600 * SECOND);
        assertThat(courier.attempts).isEmpty();
        makeRoom();
        crash();
        start();

        assertThat(names(StayList.HISTORY)).hasSize(20).containsOnly("early");
        assertThat(names(StayList.RUNNING)).hasSize(20).containsOnly("late");
    }

    @Test
    void keepsTheFreedReserveFromArrivalsAndTakesItBackWhenThereIsRoom() throws Exception {
        start();
        fill();
        for (int i = 0; i < 5; i++) {
            assertThat(admit(plain(program("refused", sleep(99))))).isInstanceOf(AdmissionResult.NotStored.class);
            time.pass(SECOND);
        }
        assertThat(runner.store().writeFailure()).contains("the disk of " + folder + " is full, and needs 2 MiB free");
        assertThat(folder.resolve("reserve")).doesNotExist();

        makeRoom();
        time.pass(SECOND);

        assertThat(folder.resolve("reserve")).hasSize(1 << 20);
        run(program("taken", sleep(99)));
        assertThat(moods()).containsExactly("taken: new");
    }

    @Test
    void aStopUsesTheReserveAndTheNextStartHoldsGotos() throws Exception {
        start();
        run(program("gone", hop(8055)));
        run(program("held", sleep(4), hop(8055)));
        HopAttempt gone = sendNext();
        fill();
        gone.complete(Outcomes.FOREIGN_OK);
        stop();
        fill();

        start();
        time.pass(9 * SECOND);

        assertThat(names(StayList.HISTORY)).containsExactly("gone");
        assertThat(courier.attempts).isEmpty();
        makeRoom();
        time.pass(SECOND);
        assertThat(nextAttempt().program().name()).isEqualTo("held");
    }

    @Test
    void aStartThatHasNoRoomToRecoverTheLogSaysSoAndLosesNothing() throws Exception {
        start();
        run(program("Ada", sleep(99)));
        crash();
        fill();

        assertThatThrownBy(this::start)
                .hasMessageContaining("its disk is full")
                .hasMessageContaining("Delete nothing")
                .hasMessageNotContainingAny("damaged", "backup");

        makeRoom();
        start();
        assertThat(moods()).containsExactly("Ada: new");
    }

    @Test
    void aFirstStartSaysThatTheDiskIsFull() throws Exception {
        fill();

        assertThatThrownBy(this::start).hasMessageContaining("its disk is full");
    }

    @Test
    void aStartSaysThatTheFileSystemIsReadOnly() throws Exception {
        start();
        stop();
        assertThat(succeeds("mount", "-o", "remount,ro", disk.toString())).isTrue();

        assertThatThrownBy(this::start).hasMessageContaining("is on a read-only file system");
    }
}
