package froggy.server.store.sqlite;

import static org.sqlite.SQLiteErrorCode.SQLITE_BUSY;
import static org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT;
import static org.sqlite.SQLiteErrorCode.SQLITE_ERROR;
import static org.sqlite.SQLiteErrorCode.SQLITE_NOTADB;

import froggy.server.store.StoreException;
import froggy.server.store.sqlite.SqliteSession.SqlFunction;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;

/**
 * Creates, checks and opens the database. A file that fails the checks is never opened for writing.
 *
 * <p>SQLite applies any log that it finds beside a database, even the log of another. So the file is in WAL mode
 * only from a start to a clean stop, and a log beside a file that is not in WAL mode is known to belong to another.
 */
record StoreFile(Path path, SqliteSchema schema) {
    private static final int WAL_LIMIT_BYTES = 16 << 20;

    /** With SQLite's own 2 MiB, a burst of gotos writes the same pages out and reads them back many times. */
    private static final int CACHE_KIB = 16 * 1024;

    /** On macOS a plain fsync leaves the data in the drive's cache. The driver's enableFullSync has no effect. */
    private static final String FULL_SYNC = "PRAGMA fullfsync = ON";

    /** The byte of SQLite's header that tells the journal mode, and its value for every mode but WAL. */
    private static final int MODE_OFFSET = 18;

    private static final int WITHOUT_WAL = 1;

    /** Brings the file to the current format and reads it. */
    <T> T load(SqlFunction<Statement, T> reader) {
        int format = check();
        if (format < schema.format()) {
            // A damaged program must be found while the file is still untouched.
            readOnly(db -> SqliteRows.readAll(db, stay -> {}));
            migrate(format);
        }
        return readOnly(reader);
    }

    /** Reads the file in the format that it has. */
    <T> T loadWithoutUpgrade(SqlFunction<Statement, T> reader) {
        check();
        return readOnly(reader);
    }

    /** Creates the file if there is none, and returns its format. */
    private int check() {
        requireAccess();
        try {
            if (!Files.exists(path)) {
                create();
            }
        } catch (SQLException | IOException failure) {
            throw explain("create", failure);
        }
        if (hasLog() && isMarkedWithoutLog()) {
            throw foreignLog(null);
        }
        int format = readOnly(SqliteSchema::inspect);
        if (format > schema.format()) {
            throw new StoreException(
                    path + " has format " + format + ", from a newer Froggy; this one reads up to format "
                            + schema.format() + ". It was left untouched");
        }
        return format;
    }

    /** SQLite would open a file that it may not write without complaint, and fail at the first commit. */
    private void requireAccess() {
        for (Path each : List.of(folder(), path, sibling("-wal"), sibling("-shm"))) {
            FileProblems.accessProblem(each).ifPresent(problem -> {
                throw new StoreException(problem);
            });
        }
    }

    private boolean hasLog() {
        return sibling("-wal").toFile().length() > 0;
    }

    /** Call it only while no connection is open, since closing the file would drop the connection's lock. */
    private boolean isMarkedWithoutLog() {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] header = in.readNBytes(MODE_OFFSET + 1);
            return header.length > MODE_OFFSET && header[MODE_OFFSET] == WITHOUT_WAL;
        } catch (IOException failure) {
            throw explain("read", failure);
        }
    }

    /** The file appears whole or not at all, so an empty one is known to be damaged. */
    private void create() throws SQLException, IOException {
        if (Files.exists(sibling("-wal"))) {
            throw new IOException("its log " + sibling("-wal") + " is there without it; move that away first");
        }
        Path temporary = sibling(".new");
        Files.deleteIfExists(temporary);
        Files.deleteIfExists(sibling(".new-journal"));
        try (Connection db = new SQLiteConfig().createConnection(url(temporary));
                Statement statement = db.createStatement()) {
            statement.execute(FULL_SYNC);
            schema.migrate(db, 0);
        }
        Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    }

    private void migrate(int from) {
        try (Connection db = openForWriting()) {
            schema.migrate(db, from);
        } catch (SQLException failure) {
            throw new StoreException(
                    "Cannot upgrade " + path + ", which is still in format " + from + ": " + failure.getMessage(),
                    failure);
        }
    }

    <T> T readOnly(SqlFunction<Statement, T> reader) {
        boolean hadLog = Files.exists(sibling("-wal"));
        try {
            return read(url(path), reader);
        } catch (SQLException failure) {
            throw isDamage(failure) ? damaged(failure) : explain("read", failure);
        } finally {
            // A read-only connection creates these files and cannot delete them.
            sibling("-shm").toFile().delete();
            if (!hadLog) {
                sibling("-wal").toFile().delete();
            }
        }
    }

    /** This package's checks throw a plain SQLException, and SQLITE_ERROR means that a table or a column is missing. */
    private static boolean isDamage(SQLException failure) {
        return !(failure instanceof SQLiteException)
                || Stream.of(SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR)
                        .anyMatch(damage -> damage.code == failure.getErrorCode());
    }

    private StoreException damaged(SQLException failure) {
        if (hasLog() && isSoundWithoutLog()) {
            return foreignLog(failure);
        }
        return new StoreException(
                path + " is damaged or unreadable, and was left untouched: " + failure.getMessage()
                        + ". Move its folder away, and then restore a backup or start empty",
                failure);
    }

    private boolean isSoundWithoutLog() {
        try {
            read(url(path) + "?immutable=1", db -> {
                SqliteSchema.inspect(db);
                return SqliteRows.readAll(db, stay -> {});
            });
            return true;
        } catch (SQLException damaged) {
            return false;
        }
    }

    private StoreException foreignLog(@Nullable SQLException cause) {
        return new StoreException(
                "The log " + sibling("-wal") + " does not belong to " + path + ", and both were left untouched. If"
                        + " that file was restored from a backup, move the log away and start again",
                cause);
    }

    /** Explains a failure that is no sign of damage. */
    StoreException explain(String verb, Exception failure) {
        String explanation = failure instanceof SQLException sql && sql.getErrorCode() == SQLITE_BUSY.code
                ? "another program has it open. Close that and start again"
                : FileProblems.writeProblem(folder())
                        .map(reason -> "its disk is full or cannot be written (" + reason + "). Make room and start"
                                + " again; nothing is lost. Delete nothing in " + folder()
                                + ", where a -wal file holds the latest programs")
                        .orElse(String.valueOf(failure.getMessage()));
        return new StoreException("Cannot " + verb + " " + path + ": " + explanation, failure);
    }

    private static <T> T read(String url, SqlFunction<Statement, T> reader) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection db = config.createConnection(url);
                Statement statement = db.createStatement()) {
            return reader.apply(statement);
        }
    }

    Connection openForWriting() throws SQLException {
        boolean entersWal = isMarkedWithoutLog();
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        Connection db = config.createConnection(url(path));
        try (Statement statement = db.createStatement()) {
            statement.execute(FULL_SYNC);
            // In this order: an exclusive lock taken first means that the log needs no shared-memory file.
            statement.execute("PRAGMA locking_mode = EXCLUSIVE");
            if (entersWal) {
                // Only the header changes. A journal file would need room, and a reader could not roll it back.
                statement.execute("PRAGMA journal_mode = MEMORY");
            }
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("PRAGMA synchronous = FULL");
            statement.execute("PRAGMA journal_size_limit = " + WAL_LIMIT_BYTES);
            statement.execute("PRAGMA cache_size = -" + CACHE_KIB);
            return db;
        } catch (SQLException failure) {
            db.close();
            throw failure;
        }
    }

    private Path folder() {
        return path.resolveSibling("");
    }

    private Path sibling(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }

    /** As a URI, so that a question mark in a folder's name is not taken for options. */
    private static String url(Path file) {
        return url(file.toUri());
    }

    /** SQLite refuses a host, as in the {@code file://server/share} of a Windows network folder, unless it is in the path. */
    static String url(URI file) {
        String host = file.getRawAuthority();
        return "jdbc:sqlite:file://" + (host == null ? "" : "//" + host) + file.getRawPath();
    }
}
