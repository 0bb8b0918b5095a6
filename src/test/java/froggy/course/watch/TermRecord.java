package froggy.course.watch;

import froggy.client.ServerUrl;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.Route;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Exp;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Writes what a term leaves in a data folder, for the benchmark. */
public record TermRecord(Path dataFolder, List<ServerUrl> servers, Instant from, Instant to) {
    private static final int MINUTES_PER_LOSS = 100;

    /** In format 1. Every server changes state every ten minutes. */
    public void writeStatesAsText() throws IOException {
        try (Writer out =
                Files.newBufferedWriter(Files.createDirectories(dataFolder).resolve(TextRecord.NAME))) {
            out.write("froggy class record 1\nwatched until " + to.toString().replace("Z", ".000Z") + "\n");
            boolean up = true;
            for (Instant time = from; time.isBefore(to); time = time.plus(Duration.ofMinutes(10)), up = !up) {
                for (ServerUrl server : servers) {
                    out.write(time.toString().replace("Z", ".000Z") + (up ? " up " : " down ") + server + "\n");
                }
            }
        }
    }

    /**
     * Every server starts a traveller each minute, which visits the next server too, and one in a hundred is lost.
     * Those and the last day's are saved whole. Of the others the ledger would by now hold only the counts.
     */
    public void addTravellers() throws IOException {
        Random random = new Random(1);
        Instant lastDay = to.minus(Duration.ofDays(1));
        try (ClassDatabase database = new ClassDatabase(dataFolder)) {
            database.open();
            for (ServerUrl server : servers) {
                database.write(sql -> sql.update(
                        """
                        WITH RECURSIVE minutes (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM minutes WHERE n + 1 < ?3)
                        INSERT INTO counted SELECT ?1, 1, ?2 + n * 60000, -2 * n - visit.column1
                        FROM minutes, (VALUES (1), (2)) AS visit WHERE n % ?4 > 0""",
                        ClassDatabase.serverId(sql, server.toString()),
                        from.toEpochMilli(),
                        Duration.between(from, lastDay).toMinutes(),
                        MINUTES_PER_LOSS));
            }
            for (long minute = 0; minute < Duration.between(from, to).toMinutes(); minute++) {
                Instant sent = from.plus(Duration.ofMinutes(minute));
                boolean lost = minute % MINUTES_PER_LOSS == 0;
                if (lost || !sent.isBefore(lastDay)) {
                    new LedgerTables(database).save(oneMinute(sent, lost, random));
                }
            }
        }
    }

    private List<LedgerEntry> oneMinute(Instant sent, boolean lost, Random random) {
        List<LedgerEntry> entries = new ArrayList<>();
        for (int i = 0; i < servers.size(); i++) {
            ServerUrl server = servers.get(i);
            Route route = Route.through(List.of(server, servers.get((i + 1) % servers.size())), Duration.ofSeconds(5));
            String tag = "-trip" + HexFormat.of().toHexDigits(random.nextLong());
            Traveller traveller = Traveller.start(route, new Exp.Goto("127.0.0.1", 8054), tag, sent, random)
                    .with(sent, Kind.ACCEPTED, "HTTP 200")
                    .with(sent, Kind.LISTED, server.toString())
                    .with(sent.plusSeconds(10), lost ? Kind.OVERDUE : Kind.RETURNED, "");
            entries.add(new LedgerEntry(traveller, Optional.of(server).filter(culprit -> lost), ""));
        }
        return entries;
    }
}
