package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerCounts;
import froggy.course.travel.TravellerJudge;
import froggy.course.travel.TravellerOutcome;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 58124db wrote this record: it migrated format 1, and then watched two sound and three faulty servers for a minute. */
class RecordFormatTwoTest {
    /** It is never changed: every release must read it. */
    private static final Path FORMAT_TWO = Path.of("src/test/resources/stores/class-record-2/class.db");

    private static final Instant END = Instant.parse("2027-01-01T00:00:00Z");
    private static final List<ServerUrl> SERVERS = Stream.of("9001", "9002", "9003", "9004", "9005")
            .map(ServerUrl::parse)
            .toList();

    private ClassDatabase database;
    private LedgerTables ledger;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        database = new ClassDatabase(folder);
        Files.createDirectories(database.path().getParent());
        Files.copy(FORMAT_TWO, database.path());
        database.open();
        ledger = new LedgerTables(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void keepsTheStates() {
        UptimeRecord record = new UptimeRecord(database);
        record.save(END);

        Uptime uptime = record.history(SERVERS.get(0)).between(Instant.EPOCH, END);

        assertThat(uptime.timeIn(ServerState.DOWN)).hasHours(1);
        assertThat(uptime.timeIn(ServerState.UP).minusHours(3).toSeconds()).isBetween(55L, 62L);
    }

    @Test
    void keepsTheCountsAndTheEvidence() throws IOException {
        assertThat(SERVERS)
                .map(ledger.counts(SERVERS, Instant.EPOCH, END)::get)
                .containsExactly(
                        new TravellerCounts(6, 0, 0, 0, 3),
                        new TravellerCounts(5, 0, 0, 0, 2),
                        new TravellerCounts(0, 2, 0, 0, 4),
                        new TravellerCounts(0, 0, 5, 0, 2),
                        new TravellerCounts(0, 0, 0, 7, 1));
        assertThat(ledger.faults(Optional.of(SERVERS.get(4)), Instant.EPOCH, END, 100))
                .hasSize(7)
                .allMatch(entry -> entry.traveller().events().stream()
                        .anyMatch(event -> event.body().contains("sour")));
    }

    @Test
    void aLostTravellerCanStillComeHome() throws IOException {
        LedgerEntry entry = ledger.faults(Optional.of(SERVERS.get(2)), Instant.EPOCH, END, 1)
                .get(0);
        Traveller lost = entry.traveller();
        String body = Json.write(lost.programExpected(lost.leg()));

        Traveller back = TravellerJudge.judge(lost, new TravellerJudge.Homecoming(END, body, "", Optional.empty()));

        assertThat(back.outcome()).isEqualTo(TravellerOutcome.RETURNED);
    }
}
