package froggy.course.watch;

import froggy.client.ServerUrl;
import froggy.course.travel.Ledger;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerCounts;
import froggy.course.travel.TravellerOutcome;
import froggy.syntax.packed.PackedProgram;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The travellers' ledger in the {@link ClassDatabase}. A term has millions of travellers. So one that returned is kept
 * whole for only a day, and then as a row of {@code counted} for each of its servers. Triggers add those up by the hour,
 * and a count over any range reads single rows only at its two ends.
 */
public final class LedgerTables implements Ledger {
    /** An outcome is stored as its place in this list. */
    private static final List<TravellerOutcome> OUTCOMES = List.of(
            TravellerOutcome.OUT,
            TravellerOutcome.RETURNED,
            TravellerOutcome.LOST,
            TravellerOutcome.DOUBLED,
            TravellerOutcome.DAMAGED,
            TravellerOutcome.UNSENT);

    private static final Duration KEPT_WITHOUT_FAULT = Duration.ofDays(1);
    private static final long HOUR = Duration.ofHours(1).toMillis();
    private static final String SELECT = "SELECT tag, secret, route, program, events, culprit, reason FROM travellers ";

    private static final String UPSERT = """
            INSERT INTO travellers (tag, sent, outcome, culprit, reason, secret, route, events, program)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
            ON CONFLICT (tag) DO UPDATE SET outcome = ?3, culprit = ?4, reason = ?5, events = ?8
            RETURNING id""";

    private static final String COUNT = """
            SELECT (SELECT count(*) FROM counted WHERE server = id AND outcome = ?2 AND sent >= ?3 AND sent < ?4)
              + (SELECT total(count) FROM hourly WHERE server = id AND outcome = ?2 AND hour >= ?7 AND hour < ?8)
              + (SELECT count(*) FROM counted WHERE server = id AND outcome = ?2 AND sent >= ?5 AND sent < ?6)
            FROM (SELECT (SELECT id FROM servers WHERE url = ?1) AS id)""";

    private final ClassDatabase database;

    LedgerTables(ClassDatabase database) {
        this.database = database;
    }

    private static int code(TravellerOutcome outcome) {
        return OUTCOMES.indexOf(outcome);
    }

    @Override
    public void save(Collection<LedgerEntry> entries) throws IOException {
        Optional<Instant> newest =
                entries.stream().map(entry -> entry.traveller().sent()).max(Comparator.naturalOrder());
        if (newest.isEmpty()) {
            return;
        }
        database.write(sql -> {
            for (LedgerEntry entry : entries) {
                save(sql, entry);
            }
            sql.update(
                    "DELETE FROM travellers WHERE outcome IN (?, ?) AND culprit IS NULL AND sent < ?",
                    code(TravellerOutcome.RETURNED),
                    code(TravellerOutcome.UNSENT),
                    newest.get().minus(KEPT_WITHOUT_FAULT).toEpochMilli());
        });
    }

    private static void save(SqlRunner sql, LedgerEntry entry) throws SQLException {
        Traveller traveller = entry.traveller();
        long sent = traveller.sent().toEpochMilli();
        int outcome = code(traveller.outcome());
        long id = sql.queryNumber(
                UPSERT,
                traveller.tag(),
                sent,
                outcome,
                entry.culprit().map(ServerUrl::toString).orElse(null),
                entry.reason(),
                traveller.secret(),
                LedgerJson.writeRoute(traveller.route()),
                LedgerJson.writeEvents(traveller.events()),
                traveller.program().bytes());
        for (ServerUrl server : traveller.route().servers()) {
            long serverId = ClassDatabase.serverId(sql, server.toString());
            sql.update(
                    "DELETE FROM counted WHERE server = ? AND outcome IN (0, 1, 2, 3, 4) AND sent = ? AND traveller = ?",
                    serverId,
                    sent,
                    id);
            if (entry.countsFor().contains(server)) {
                sql.update("INSERT INTO counted VALUES (?, ?, ?, ?)", serverId, outcome, sent, id);
            }
        }
    }

    private static LedgerEntry entry(ResultSet row) throws SQLException {
        Traveller traveller = new Traveller(
                row.getString("tag"),
                row.getString("secret"),
                LedgerJson.readRoute(row.getString("route")),
                PackedProgram.wrap(row.getBytes("program")),
                LedgerJson.readEvents(row.getString("events")));
        return new LedgerEntry(
                traveller,
                Optional.ofNullable(row.getString("culprit")).map(ServerUrl::parse),
                row.getString("reason"));
    }

    @Override
    public Optional<LedgerEntry> find(String tag) throws IOException {
        return database.read(sql -> sql.query(SELECT + "WHERE tag = ?", LedgerTables::entry, tag)).stream()
                .findFirst();
    }

    @Override
    public List<LedgerEntry> latest(int count) throws IOException {
        return database.read(sql -> sql.query(
                SELECT + "WHERE id IN (SELECT id FROM travellers WHERE outcome = ?"
                        + " UNION SELECT * FROM (SELECT id FROM travellers ORDER BY id DESC LIMIT ?)) ORDER BY id",
                LedgerTables::entry,
                code(TravellerOutcome.OUT),
                count));
    }

    /** Each server's travellers that were sent in the range. */
    public Map<ServerUrl, TravellerCounts> counts(Collection<ServerUrl> servers, Instant from, Instant to)
            throws IOException {
        Map<ServerUrl, TravellerCounts> counts = new HashMap<>();
        for (ServerUrl server : servers) {
            counts.put(
                    server,
                    database.read(sql -> new TravellerCounts(
                            count(sql, server, TravellerOutcome.RETURNED, from, to),
                            count(sql, server, TravellerOutcome.LOST, from, to),
                            count(sql, server, TravellerOutcome.DOUBLED, from, to),
                            count(sql, server, TravellerOutcome.DAMAGED, from, to),
                            count(sql, server, TravellerOutcome.OUT, from, to))));
        }
        return counts;
    }

    private static long count(SqlRunner sql, ServerUrl server, TravellerOutcome outcome, Instant from, Instant to)
            throws SQLException {
        long start = from.toEpochMilli();
        long end = to.toEpochMilli();
        long firstHour = Math.floorDiv(start + HOUR - 1, HOUR);
        long endHour = Math.max(firstHour, Math.floorDiv(end, HOUR));
        return sql.queryNumber(
                COUNT,
                server.toString(),
                code(outcome),
                start,
                Math.min(end, firstHour * HOUR),
                endHour * HOUR,
                end,
                firstHour,
                endHour);
    }

    /** The latest faults in the range that count against this server, or against nobody, newest first. */
    public List<LedgerEntry> faults(Optional<ServerUrl> culprit, Instant from, Instant to, int limit)
            throws IOException {
        List<LedgerEntry> faults = new ArrayList<>();
        for (TravellerOutcome outcome :
                OUTCOMES.stream().filter(TravellerOutcome::isFault).toList()) {
            faults.addAll(database.read(sql -> sql.query(
                    SELECT + "WHERE outcome = ? AND culprit IS ? AND sent >= ? AND sent < ? ORDER BY sent DESC LIMIT ?",
                    LedgerTables::entry,
                    code(outcome),
                    culprit.map(ServerUrl::toString).orElse(null),
                    from.toEpochMilli(),
                    to.toEpochMilli(),
                    limit)));
        }
        return faults.stream()
                .sorted(Comparator.comparing(
                                (LedgerEntry entry) -> entry.traveller().sent())
                        .reversed())
                .limit(limit)
                .toList();
    }
}
