package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.Route;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerCounts;
import froggy.course.travel.TravellerEvent;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Exp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTablesTest {
    private static final ServerUrl ADA = ServerUrl.parse("9001");
    private static final ServerUrl BO = ServerUrl.parse("[::1]:9002");
    private static final Instant START = Instant.parse("2026-03-14T00:00:00Z");
    private static final Instant END = START.plus(Duration.ofDays(30));

    private final Random random = new Random(1);
    private ClassDatabase database;
    private LedgerTables ledger;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        database = new ClassDatabase(folder);
        database.open();
        ledger = new LedgerTables(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private Traveller pair(Instant sent) {
        Route route = Route.through(List.of(ADA, BO), Duration.ofSeconds(2));
        return Traveller.start(route, new Exp.Goto("127.0.0.1", 8054), "-" + random.nextLong(), sent, random);
    }

    private static LedgerEntry entry(Traveller traveller, Kind last, ServerUrl culprit) {
        return new LedgerEntry(traveller.with(traveller.sent(), last, ""), Optional.ofNullable(culprit), "");
    }

    private TravellerCounts counts(ServerUrl server, Instant from, Instant to) throws IOException {
        return ledger.counts(List.of(server), from, to).get(server);
    }

    @Test
    void theCountsFollowATravellerFromOutToLostToReturned() throws IOException {
        LedgerEntry out = entry(pair(START), Kind.ACCEPTED, null);
        ledger.save(List.of(out));
        assertThat(counts(BO, START, END)).isEqualTo(new TravellerCounts(0, 0, 0, 0, 1));

        LedgerEntry lost = entry(out.traveller(), Kind.OVERDUE, BO);
        ledger.save(List.of(lost));
        assertThat(counts(ADA, START, END)).isEqualTo(TravellerCounts.NONE);
        assertThat(counts(BO, START, END)).isEqualTo(new TravellerCounts(0, 1, 0, 0, 0));
        assertThat(ledger.faults(Optional.of(BO), START, END, 5)).containsExactly(lost);
        assertThat(ledger.faults(Optional.empty(), START, END, 5)).isEmpty();

        ledger.save(List.of(entry(lost.traveller(), Kind.RETURNED, null)));
        assertThat(ledger.counts(List.of(ADA, BO), START, END).values())
                .containsOnly(new TravellerCounts(1, 0, 0, 0, 0));
    }

    @Test
    void countsAnyRangeExactly() throws IOException {
        List<LedgerEntry> entries = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            entries.add(entry(pair(anyTime()), Kind.RETURNED, null));
        }
        ledger.save(entries);

        for (int i = 0; i < 300; i++) {
            Instant from = anyTime();
            Instant to = from.plus(Duration.between(START, anyTime()).dividedBy(1 + i % 2 * 4));
            assertThat(counts(ADA, from, to).returned())
                    .isEqualTo(entries.stream()
                            .map(entry -> entry.traveller().sent())
                            .filter(sent -> !sent.isBefore(from) && sent.isBefore(to))
                            .count());
        }
    }

    private Instant anyTime() {
        return START.plus(Duration.ofMinutes(10L * random.nextInt(36)));
    }

    @Test
    void afterADayKeepsFaultsWholeAndOnlyCountsThoseThatReturned() throws IOException {
        LedgerEntry returned = entry(pair(START), Kind.RETURNED, null);
        LedgerEntry stillOut = entry(pair(START), Kind.ACCEPTED, null);
        LedgerEntry damaged = new LedgerEntry(
                pair(START).with(new TravellerEvent(START, Kind.DAMAGED, 0, "\u0000 \ud800", "{\"蛙")),
                Optional.empty(),
                "why");
        LedgerEntry newest = entry(pair(START.plus(Duration.ofDays(2))), Kind.RETURNED, null);
        ledger.save(List.of(returned, stillOut, damaged));
        ledger.save(List.of(newest));

        assertThat(ledger.find(returned.traveller().tag())).isEmpty();
        assertThat(counts(ADA, START, END).returned()).isEqualTo(2);
        assertThat(ledger.faults(Optional.empty(), START, END, 5)).containsExactly(damaged);
        assertThat(ledger.latest(1)).containsExactly(stillOut, newest);
    }
}
