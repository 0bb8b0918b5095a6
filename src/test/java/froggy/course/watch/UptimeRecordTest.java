package froggy.course.watch;

import static froggy.course.watch.ServerState.DOWN;
import static froggy.course.watch.ServerState.UNKNOWN;
import static froggy.course.watch.ServerState.UP;
import static froggy.course.watch.ServerState.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.watch.ServerHistory.Period;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        return folder.resolve(UptimeFile.NAME);
    }

    private Uptime reopen(ServerUrl server) {
        UptimeRecord record = new UptimeRecord(folder);
        record.close(hour(10));
        assertThat(record.isFailing()).isFalse();
        return record.history(server).between(hour(0), hour(10));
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
    }

    @Test
    void overwritesALastLineThatWasCutAnywhere() throws IOException {
        String line = "2026-03-14T04:00:00.000Z down http://127.0.0.1:9001/";
        for (int length = 1; length <= line.length(); length += 3) {
            Files.writeString(file(), Files.readString(FORMAT_ONE) + line.substring(0, length));

            assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
            assertThat(Files.readAllLines(file())).hasSize(9).endsWith("2026-03-14T05:00:00.000Z unknown " + ADA);
        }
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
    void leavesALaterFormatAsItIs() throws IOException {
        String later = Files.readString(FORMAT_ONE).replace("record 1", "record 2");
        Files.writeString(file(), later);
        UptimeRecord record = new UptimeRecord(folder);

        record.set(ADA, UP, hour(6));
        record.close(hour(7));

        assertThat(record.isFailing()).isTrue();
        assertThat(file()).hasContent(later);
    }

    @Test
    void keepsChangesInMemoryUntilTheFileCanBeUsed() throws IOException {
        Files.copy(FORMAT_ONE, file());
        UptimeRecord holder = new UptimeRecord(folder);
        holder.save(hour(5));
        UptimeRecord record = new UptimeRecord(folder);
        record.set(ADA, DOWN, hour(6));
        record.save(hour(7));
        assertThat(record.isFailing()).isTrue();

        holder.close(hour(5));
        record.close(hour(8));

        assertThat(record.isFailing()).isFalse();
        assertThat(reopen(ADA).timeIn(DOWN)).hasHours(3);
        assertThat(reopen(ADA).timeIn(UP)).hasHours(3);
    }

    @Test
    void clipsPeriodsToARange() throws IOException {
        Files.copy(FORMAT_ONE, file());
        UptimeRecord record = new UptimeRecord(folder);
        record.close(hour(10));
        Instant from = hour(1).plusSeconds(60);

        assertThat(record.history(ADA).between(from, hour(4)).periods())
                .containsExactly(
                        new Period(DOWN, from, hour(2)),
                        new Period(UNKNOWN, hour(2), hour(3)),
                        new Period(UP, hour(3), hour(4)));
    }
}
