package froggy.course.watch;

import froggy.server.store.StoreException;
import froggy.server.store.sqlite.DataFolder;
import froggy.server.store.sqlite.SqliteLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The SQLite file of the class's record and its travellers' ledger. One server at a time may use it. Any thread may
 * call it, and waits for the others.
 */
final class ClassDatabase implements AutoCloseable {
    static final String FOLDER = "class-record";
    static final String FILE = "class.db";

    /** Format 1 is the {@link TextRecord}. */
    private static final int FORMAT = 2;

    private static final Logger LOG = Logger.getLogger(ClassDatabase.class.getName());

    /** Times are in milliseconds since 1970. A released format never changes. */
    private static final String SCHEMA = """
            CREATE TABLE servers (id INTEGER PRIMARY KEY, url TEXT NOT NULL UNIQUE);
            CREATE TABLE changes (
              id INTEGER PRIMARY KEY,
              server INTEGER NOT NULL,
              time INTEGER NOT NULL,
              state TEXT NOT NULL);
            CREATE TABLE watch (until INTEGER NOT NULL);
            INSERT INTO watch VALUES (0);
            CREATE TABLE travellers (
              id INTEGER PRIMARY KEY,
              tag TEXT NOT NULL UNIQUE,
              sent INTEGER NOT NULL,
              outcome INTEGER NOT NULL,
              culprit TEXT,
              reason TEXT NOT NULL,
              secret TEXT NOT NULL,
              route TEXT NOT NULL,
              events TEXT NOT NULL,
              program BLOB NOT NULL);
            CREATE INDEX travellers_by_outcome ON travellers (outcome, culprit, sent);
            CREATE TABLE counted (
              server INTEGER NOT NULL,
              outcome INTEGER NOT NULL,
              sent INTEGER NOT NULL,
              traveller INTEGER NOT NULL,
              PRIMARY KEY (server, outcome, sent, traveller)) WITHOUT ROWID;
            CREATE TABLE hourly (
              server INTEGER NOT NULL,
              outcome INTEGER NOT NULL,
              hour INTEGER NOT NULL,
              count INTEGER NOT NULL,
              PRIMARY KEY (server, outcome, hour)) WITHOUT ROWID;
            CREATE TRIGGER count_up AFTER INSERT ON counted BEGIN
              INSERT INTO hourly VALUES (new.server, new.outcome, new.sent / 3600000, 1)
                ON CONFLICT DO UPDATE SET count = count + 1;
            END;
            CREATE TRIGGER count_down AFTER DELETE ON counted BEGIN
              UPDATE hourly SET count = count - 1
                WHERE server = old.server AND outcome = old.outcome AND hour = old.sent / 3600000;
              DELETE FROM hourly
                WHERE server = old.server AND outcome = old.outcome AND hour = old.sent / 3600000 AND count = 0;
            END;
            """;

    interface Query<T> {
        T run(SqlRunner sql) throws SQLException, IOException;
    }

    interface Update {
        void run(SqlRunner sql) throws SQLException, IOException;
    }

    private final Path dataFolder;
    private @Nullable DataFolder folder;
    private @Nullable SqlRunner runner;
    private boolean closed;

    ClassDatabase(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    Path path() {
        return dataFolder.resolve(FOLDER).resolve(FILE);
    }

    /** Does nothing if it is open. After a failure it may be called again. */
    synchronized void open() throws IOException {
        if (runner != null || closed) {
            return;
        }
        try {
            folder = new DataFolder(dataFolder.resolve(FOLDER));
            runner = new SqlRunner(SqliteLibrary.connect(folder.file(FILE)));
            // With the lock taken first, the log needs no shared-memory file.
            runner.script("PRAGMA locking_mode = EXCLUSIVE");
            long format = runner.queryNumber("PRAGMA user_version");
            if (format > FORMAT) {
                throw new IOException("it has format " + format + ", from a later Froggy, and was left untouched");
            }
            runner.script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 8000000");
            if (format == 0) {
                create();
            }
        } catch (IOException | SQLException | StoreException failure) {
            release();
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** One transaction, so after a crash the text record is read again from its start. */
    private void create() throws IOException {
        Path text = dataFolder.resolve(TextRecord.NAME);
        boolean migrates = Files.exists(text);
        write(sql -> {
            sql.script(SCHEMA + "PRAGMA user_version = " + FORMAT);
            if (migrates) {
                setWatchedUntil(sql, TextRecord.read(text, change -> addChange(sql, change)));
            }
        });
        if (migrates) {
            Path kept = path().resolveSibling(TextRecord.NAME);
            Files.move(text, kept, StandardCopyOption.REPLACE_EXISTING);
            LOG.info("The class's record is now in " + path() + ". Its old file is no longer needed: " + kept);
        }
    }

    static void addChange(SqlRunner sql, StateChange change) throws SQLException {
        sql.update(
                "INSERT INTO changes (server, time, state) VALUES (?, ?, ?)",
                serverId(sql, change.server()),
                change.time().toEpochMilli(),
                change.state().word());
    }

    /** After a crash, this says when the watch ended. */
    static void setWatchedUntil(SqlRunner sql, Instant time) throws SQLException {
        sql.update("UPDATE watch SET until = ?", time.toEpochMilli());
    }

    /** Adds the server if it is new. */
    static long serverId(SqlRunner sql, String url) throws SQLException {
        List<Long> known = sql.query("SELECT id FROM servers WHERE url = ?", row -> row.getLong(1), url);
        return known.isEmpty()
                ? sql.queryNumber("INSERT INTO servers (url) VALUES (?) RETURNING id", url)
                : known.get(0);
    }

    synchronized <T> T read(Query<T> query) throws IOException {
        SqlRunner sql = runner;
        if (sql == null) {
            throw new IOException("it is not open");
        }
        try {
            return query.run(sql);
        } catch (SQLException failure) {
            quietly(sql, SqlRunner::discardStatements);
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Commits all of the update, or none. */
    synchronized void write(Update update) throws IOException {
        read(sql -> {
            sql.script("BEGIN");
            try {
                update.run(sql);
                sql.script("COMMIT");
                return true;
            } catch (IOException | SQLException | RuntimeException failure) {
                // This fails if SQLite has rolled back by itself.
                quietly(sql, same -> same.script("ROLLBACK"));
                throw failure;
            }
        });
    }

    private static void quietly(SqlRunner sql, Update cleanUp) {
        try {
            cleanUp.run(sql);
        } catch (IOException | SQLException harmless) {
            LOG.log(Level.FINE, "Cleaning up after a failure failed too", harmless);
        }
    }

    private void release() {
        if (runner != null) {
            quietly(runner, SqlRunner::close);
            runner = null;
        }
        if (folder != null) {
            folder.close();
            folder = null;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        release();
    }
}
