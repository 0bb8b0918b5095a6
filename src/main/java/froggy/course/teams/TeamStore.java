package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.course.grading.CheckSummary;
import froggy.course.grading.Grade;
import froggy.syntax.json.Json;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The teams' keys and checks, in a SQLite file in the data folder. A change is on disk when its method returns. Any
 * thread may call it, and any method may throw {@link froggy.server.store.StoreException}.
 */
public final class TeamStore {
    static final String FILE = "class-teams.db";

    /** For each server. Only the newest of these keep their probes. */
    private static final int MAX_CHECKS = 500;

    public static final int MAX_CHECKS_WITH_PROBES = 20;

    /** A released format never changes. */
    private static final String FORMAT_1 = """
            CREATE TABLE keys (
              key TEXT NOT NULL UNIQUE,
              name TEXT NOT NULL,
              identity TEXT NOT NULL, -- a JSON array of the row's identifying cells
              address TEXT NOT NULL);
            CREATE TABLE checks (
              id INTEGER PRIMARY KEY,
              address TEXT NOT NULL,
              time INTEGER NOT NULL, -- milliseconds since 1970
              seed INTEGER NOT NULL,
              grade TEXT NOT NULL,
              score TEXT, -- null if the check is incomplete
              points TEXT NOT NULL,
              problem TEXT NOT NULL);
            CREATE INDEX checks_by_address ON checks (address, id);
            CREATE TABLE probes (
              check_id INTEGER NOT NULL,
              stage TEXT NOT NULL,
              title TEXT NOT NULL,
              verdict TEXT NOT NULL,
              reason TEXT NOT NULL,
              explanation TEXT NOT NULL);
            CREATE INDEX probes_by_check ON probes (check_id);
            CREATE TABLE reached_callbacks (callback TEXT PRIMARY KEY);
            """;

    private static final String OLDER_CHECKS =
            "(SELECT id FROM checks WHERE address = ? ORDER BY id DESC LIMIT -1 OFFSET ?)";

    private final SqliteFile file;

    TeamStore(Path dataFolder) {
        file = new SqliteFile(dataFolder.resolve(FILE), FORMAT_1);
    }

    /** Oldest first. Those of rows that have left the roster are kept, in case they come back. */
    List<TeamKeys.Owner> keys() {
        return file.transaction(db -> db.query(
                "SELECT key, name, identity, address FROM keys ORDER BY rowid",
                row -> new TeamKeys.Owner(
                        row.getString(1), row.getString(2), cells(row.getString(3)), row.getString(4))));
    }

    private static List<String> cells(String json) {
        try (JsonReader reader = Json.PROVIDER.createReader(new StringReader(json))) {
            return reader.readArray().getValuesAs(JsonString::getString);
        }
    }

    void saveKeys(List<TeamKeys.Owner> owners) {
        file.change(db -> {
            for (TeamKeys.Owner owner : owners) {
                db.update(
                        "INSERT INTO keys VALUES (?1, ?2, ?3, ?4)"
                                + " ON CONFLICT DO UPDATE SET identity = ?3, address = ?4",
                        owner.key(),
                        owner.name(),
                        Json.PROVIDER
                                .createArrayBuilder(owner.identity())
                                .build()
                                .toString(),
                        owner.address());
            }
        });
    }

    void replaceKey(String key, String newKey) {
        file.change(db -> db.update("UPDATE keys SET key = ? WHERE key = ?", newKey, key));
    }

    void addCheck(ServerUrl server, Instant at, long seed, CheckSummary summary, List<ProbeReport> probes) {
        String address = server.toString();
        file.change(db -> {
            db.update(
                    "INSERT INTO checks VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                    address,
                    at.toEpochMilli(),
                    seed,
                    summary.grade().name(),
                    summary.score().map(BigDecimal::toPlainString).orElse(null),
                    summary.points().toPlainString(),
                    summary.problem());
            for (ProbeReport probe : probes) {
                db.update(
                        "INSERT INTO probes VALUES ((SELECT max(id) FROM checks), ?, ?, ?, ?, ?)",
                        probe.stage().name(),
                        probe.title(),
                        probe.verdict().name(),
                        probe.reason(),
                        probe.explanation());
            }
            db.update("DELETE FROM probes WHERE check_id IN " + OLDER_CHECKS, address, MAX_CHECKS_WITH_PROBES);
            db.update("DELETE FROM checks WHERE id IN " + OLDER_CHECKS, address, MAX_CHECKS);
        });
    }

    /** Newest first. */
    public List<PastCheck> checks(ServerUrl server) {
        return checks(server, MAX_CHECKS);
    }

    public List<PastCheck> checks(ServerUrl server, int limit) {
        return file.transaction(db -> db.query(
                "SELECT id, time, seed, grade, score, points, problem FROM checks WHERE address = ?"
                        + " ORDER BY id DESC LIMIT ?",
                TeamStore::readCheck,
                server.toString(),
                limit));
    }

    private static PastCheck readCheck(ResultSet row) throws SQLException {
        CheckSummary summary = new CheckSummary(
                Grade.valueOf(row.getString(4)),
                Optional.ofNullable(row.getString(5)).map(BigDecimal::new),
                new BigDecimal(row.getString(6)),
                row.getString(7));
        return new PastCheck(row.getLong(1), Instant.ofEpochMilli(row.getLong(2)), row.getLong(3), summary);
    }

    public List<ProbeReport> probes(PastCheck check) {
        return file.transaction(db -> db.query(
                "SELECT stage, title, verdict, reason, explanation FROM probes WHERE check_id = ? ORDER BY rowid",
                row -> new ProbeReport(
                        Stage.valueOf(row.getString(1)),
                        row.getString(2),
                        Verdict.valueOf(row.getString(3)),
                        row.getString(4),
                        row.getString(5)),
                check.id()));
    }

    /** Notes that another machine has connected to this callback. */
    void noteReached(String callback) {
        file.change(db -> db.update("INSERT OR IGNORE INTO reached_callbacks VALUES (?)", callback));
    }

    boolean wasReached(String callback) {
        return file.transaction(
                db -> db.queryNumber("SELECT count(*) FROM reached_callbacks WHERE callback = ?", callback) > 0);
    }
}
