package froggy.course.watch;

import static froggy.course.watch.ServerState.DOWN;
import static froggy.course.watch.ServerState.UNKNOWN;
import static froggy.course.watch.ServerState.UP;
import static froggy.course.watch.ServerState.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.client.ServerUrl;
import froggy.course.watch.ServerHistory.Period;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UptimeRecordTest {
    /** It is never changed: every release must read it. */
    private static final Path FORMAT_ONE = Path.of("src/test/resources/stores/class-record-1/class-record.txt");

    private static final ServerUrl ADA = ServerUrl.parse("9001");

    @TempDir
    Path folder;

    private static Instant hour(int hour) {
        return Instant.parse("2026-03-14T00:00:00Z").plus(Duration.ofHours(hour));
    }

    private Path file() {
        return folder.resolve(TextRecord.NAME);
    }

    private Uptime reopen(ServerUrl server) {
        return reopenHistory(server).between(hour(0), hour(10));
    }

    private ServerHistory reopenHistory(ServerUrl server) {
        try (ClassDatabase database = new ClassDatabase(folder)) {
            UptimeRecord record = new UptimeRecord(database);
            record.save(hour(10));
            assertThat(record.isFailing()).isFalse();
            return record.history(server);
        }
    }

    @Test
    void readsFormatOneAndCountsTheTimeAfterItsWatchAsUnknown() throws IOException {
        Files.copy(FORMAT_ONE, file());

        assertThat(reopen(ADA).periods())
                .containsExactly(
                        new Period(UP, hour(0), hour(1)),
                        new Period(DOWN, hour(1), hour(2)),
                        new Period(UNKNOWN, hour(2), hour(3)),
                        new Period(UP, hour(3), hour(5)),
                        new Period(UNKNOWN, hour(5), hour(10)));
        assertThat(reopen(ADA).share()).contains(new BigDecimal("0.75"));
        assertThat(reopen(ServerUrl.parse("[::1]:9002/pond")).timeIn(WRONG)).hasHours(2);
        assertThat(file()).doesNotExist();
        assertThat(folder.resolve(ClassDatabase.FOLDER).resolve(TextRecord.NAME))
                .hasSameBinaryContentAs(FORMAT_ONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 25, 29, 45, 52})
    void leavesOutALastLineThatWasCut(int length) throws IOException {
        String line = "2026-03-14T04:00:00.000Z down http://127.0.0.1:9001/";
        Files.writeString(file(), Files.readString(FORMAT_ONE) + line.substring(0, length));

        assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
    }

    @Test
    void beginsAgainAfterAHeaderThatWasCut() throws IOException {
        Files.writeString(file(), "froggy class rec");

        assertThat(reopen(ADA).share()).isEmpty();
    }

    @Test
    void skipsADamagedLine() throws IOException {
        Files.writeString(file(), Files.readString(FORMAT_ONE).replace("wrong", "\0\0"));

        assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
    }

    @Test
    void leavesATextThatIsNoRecordAsItIs() throws IOException {
        Files.writeString(file(), "Shopping list");

        try (ClassDatabase database = new ClassDatabase(folder)) {
            assertThatThrownBy(database::open).hasMessageContaining("is no record");
        }

        assertThat(file()).hasContent("Shopping list");
        Files.copy(FORMAT_ONE, file(), StandardCopyOption.REPLACE_EXISTING);
        assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
    }

    @Test
    void leavesALaterFormatAsItIs() throws IOException {
        try (ClassDatabase database = new ClassDatabase(folder)) {
            database.open();
            database.write(sql -> sql.script("PRAGMA user_version = 3"));
        }
        try (ClassDatabase database = new ClassDatabase(folder)) {
            byte[] before = Files.readAllBytes(database.path());

            assertThatThrownBy(database::open).hasMessageContaining("from a later Froggy");

            assertThat(database.path()).hasBinaryContent(before);
        }
    }

    @Test
    void keepsChangesInMemoryUntilTheFileCanBeUsed() throws IOException {
        Files.copy(FORMAT_ONE, file());
        try (ClassDatabase database = new ClassDatabase(folder)) {
            UptimeRecord record = new UptimeRecord(database);
            try (ClassDatabase holder = new ClassDatabase(folder)) {
                holder.open();
                record.set(ADA, DOWN, hour(6));
                record.save(hour(7));
                assertThat(record.isFailing()).isTrue();
            }

            record.save(hour(8));

            assertThat(record.isFailing()).isFalse();
        }
        assertThat(reopen(ADA).timeIn(DOWN)).hasHours(3);
        assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSecondOpenerInThisProcessLeavesTheLocksHeld() throws IOException {
        try (ClassDatabase holder = new ClassDatabase(folder)) {
            holder.open();
            try (ClassDatabase second = new ClassDatabase(folder)) {
                assertThatThrownBy(second::open).hasMessageContaining("Another Froggy server is using");
            }

            for (Path locked : List.of(holder.path(), holder.path().resolveSibling("lock"))) {
                assertThat(Files.readString(Path.of("/proc/locks")))
                        .containsPattern("WRITE +\\d+ \\S+:" + Files.getAttribute(locked, "unix:ino") + " ");
            }
        }
    }

    @Test
    void clipsPeriodsToARange() throws IOException {
        Files.copy(FORMAT_ONE, file());
        Instant from = hour(1).plusSeconds(60);

        assertThat(reopenHistory(ADA).between(from, hour(4)).periods())
                .containsExactly(
                        new Period(DOWN, from, hour(2)),
                        new Period(UNKNOWN, hour(2), hour(3)),
                        new Period(UP, hour(3), hour(4)));
    }

    @Test
    void eachHourHasTheStateThatWasWatchedLastHoweverTheClockJumps() {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            ServerState[] expected = new ServerState[24];
            Arrays.fill(expected, UNKNOWN);
            ServerHistory.Builder history = ServerHistory.EMPTY.toBuilder();
            for (int watch = 0; watch < 6; watch++) {
                int from = random.nextInt(20);
                int to = from + random.nextInt(5);
                ServerState state = List.of(UP, WRONG, DOWN).get(random.nextInt(3));
                history.add(new StateChange(hour(from), state, "")).add(new StateChange(hour(to), UNKNOWN, ""));
                Arrays.fill(expected, from, to, state);
            }

            assertThat(history.build().between(hour(0), hour(24)).periods().stream()
                            .flatMap(period ->
                                    Collections.nCopies((int) period.length().toHours(), period.state()).stream()))
                    .containsExactly(expected);
        }
    }
}
