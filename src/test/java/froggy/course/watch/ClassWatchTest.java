package froggy.course.watch;

import static froggy.course.watch.ServerState.DOWN;
import static froggy.course.watch.ServerState.UP;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.roster.ColumnChoice;
import froggy.course.watch.ClassSnapshot.Member;
import froggy.testing.FakeTime;
import froggy.testing.MockPeer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real sockets and files, with time that the test moves. Polls run on the test's thread. */
class ClassWatchTest {
    private static final String EMPTY_LIST = "HTTP/1.0 200 OK\r\n\r\n[]";

    private final FakeTime time = new FakeTime();
    private volatile String answer = EMPTY_LIST;
    private final MockPeer peer = new MockPeer((self, wire) -> {
        self.take(wire);
        wire.write(answer);
    });
    private Executor polls = time;
    private ClassWatch watch;

    @TempDir
    Path folder;

    @BeforeEach
    void startWithOneServer() throws IOException {
        writeRoster("Ada," + peer.port());
        start(folder);
    }

    @AfterEach
    void stop() throws IOException {
        watch.close();
        peer.close();
    }

    private void start(Path dataFolder) {
        ClassWatch.Threads threads = new ClassWatch.Threads(time, task -> polls.execute(task), count -> {});
        watch = ClassWatch.start(
                new ClassWatch.Options(
                        folder.resolve("roster.csv"),
                        ColumnChoice.AUTOMATIC,
                        dataFolder,
                        Optional.empty(),
                        Optional::empty),
                time.newClock(),
                threads);
        time.settle();
    }

    private void writeRoster(String rows) throws IOException {
        Files.writeString(folder.resolve("roster.csv"), "name,server\n" + rows + "\n");
    }

    private Member first() {
        return watch.snapshot().members().get(0);
    }

    private Uptime uptime() {
        return first().history().between(Instant.EPOCH, watch.snapshot().time());
    }

    @Test
    void pollsEveryTenSecondsAndEverySecondForAnyNumberOfViewers() {
        time.pass(30 * SECOND);
        assertThat(peer.requests()).hasSize(4);

        for (int i = 0; i < 100; i++) {
            watch.noteViewer();
            time.pass(SECOND / 10);
        }
        assertThat(peer.requests()).hasSize(14);

        time.pass(30 * SECOND);
        assertThat(peer.requests()).hasSize(21);
    }

    @Test
    void startsNoPollWhileTheLastIsUnfinished() {
        List<Runnable> unfinished = new ArrayList<>();
        polls = unfinished::add;

        time.pass(60 * SECOND);

        assertThat(unfinished).hasSize(1);
    }

    @Test
    void forgivesOneFailureAndDatesTwoFromTheFirst() {
        answer = "";
        time.pass(10 * SECOND);
        answer = EMPTY_LIST;
        time.pass(3 * SECOND);
        assertThat(uptime().timeIn(DOWN)).isZero();

        answer = "";
        time.pass(20 * SECOND);

        assertThat(first().history().state()).isEqualTo(DOWN);
        assertThat(uptime().timeIn(UP)).hasSeconds(23);
        assertThat(uptime().timeIn(DOWN)).hasSeconds(10);
    }

    @Test
    void theRecordEndsWhereACrashDid() throws IOException {
        time.pass(100 * SECOND);

        Path afterCrash = folder.resolve("copy");
        Path record = Files.createDirectories(afterCrash.resolve(ClassDatabase.FOLDER));
        try (Stream<Path> files = Files.list(folder.resolve(ClassDatabase.FOLDER))) {
            for (Path file : files.toList()) {
                Files.copy(file, record.resolve(file.getFileName()));
            }
        }
        watch.close();
        time.dropTasks();
        time.pass(500 * SECOND);
        start(afterCrash);
        time.pass(20 * SECOND);

        assertThat(uptime().timeWatched()).isEqualTo(uptime().timeIn(UP)).hasSeconds(120);
    }

    private void restart(long clockStep) {
        watch.close();
        time.dropTasks();
        time.stepWallClock(clockStep);
        start(folder);
    }

    @Test
    void statesDoNotOverlapAfterARestartWithTheClockBehind() {
        Instant start = watch.snapshot().time();
        time.pass(100 * SECOND);
        answer = "";
        restart(-60 * SECOND);
        time.pass(80 * SECOND);

        Uptime uptime = first().history().between(start, watch.snapshot().time());

        assertThat(uptime.timeIn(UP)).hasSeconds(40);
        assertThat(uptime.timeIn(DOWN)).hasSeconds(80);
        assertThat(uptime.timeIn(ServerState.UNKNOWN)).isZero();
    }

    @Test
    void aServerIsStillDownSinceTheSameTimeAfterARestart() {
        answer = "";
        time.pass(30 * SECOND);
        Instant since = first().history().since().orElseThrow();

        restart(500 * SECOND);
        time.pass(10 * SECOND);

        assertThat(first().history().state()).isEqualTo(DOWN);
        assertThat(first().history().since()).contains(since);
    }

    @Test
    void theTimeThatThisMachineSleptIsUnknown() {
        time.pass(20 * SECOND);
        time.stepWallClock(3600 * SECOND);
        time.pass(11 * SECOND);

        assertThat(uptime().timeWatched()).hasSeconds(30);
    }

    @Test
    void aClockThatIsSetBackLosesNothing() {
        time.pass(20 * SECOND);
        time.stepWallClock(-3600 * SECOND);
        time.pass(11 * SECOND);
        time.stepWallClock(3600 * SECOND);
        time.pass(6 * SECOND);

        assertThat(uptime().timeWatched()).hasSeconds(35);
    }

    @Test
    void aRenamedServerKeepsItsRecordAndAMovedOneBeginsAnother() throws IOException {
        writeRoster("Countess," + peer.port());
        time.pass(10 * SECOND);
        assertThat(first().name()).isEqualTo("Countess");
        assertThat(uptime().timeIn(UP)).hasSeconds(10);

        writeRoster("Countess,127.0.0.1:" + peer.port() + "/moved");
        time.pass(60 * SECOND);
        assertThat(uptime().timeIn(UP)).hasSeconds(58);

        writeRoster("Countess," + peer.port());
        time.pass(7 * SECOND);
        assertThat(uptime().timeIn(UP)).hasSeconds(12 + 5);
    }

    @Test
    void aBrokenEditKeepsTheLastGoodRosterAndSaysWhy() throws IOException {
        writeRoster("Bob,");
        time.pass(2 * SECOND);
        assertThat(first().name()).isEqualTo("Ada");
        assertThat(watch.snapshot().notices()).singleElement().asString().contains("last good one is kept: line 2");

        writeRoster("Bob," + peer.port());
        time.pass(2 * SECOND);
        assertThat(first().name()).isEqualTo("Bob");
        assertThat(watch.snapshot().notices()).isEmpty();
    }
}
