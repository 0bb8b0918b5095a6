package froggy.store;

import froggy.host.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.SQLiteConfig;

/** Creates, checks and opens the database. A file that fails the checks is never opened for writing. */
record StoreFile(Path path, Schema schema) {

    /** Reads from a database. */
    interface Reader<T> {
        T read(Connection db) throws SQLException;
    }

    private static final int WAL_LIMIT_BYTES = 16 << 20;

    /** Brings the file to the current format and reads it. */
    <T> T load(Reader<T> reader) {
        try {
            if (!Files.exists(path)) {
                create();
            }
        } catch (SQLException | IOException failure) {
            throw new StoreException("Cannot create " + path + ": " + failure.getMessage(), failure);
        }
        int format = readOnly(Schema::inspect);
        if (format > schema.format()) {
            throw new StoreException(
                    path + " has format " + format + ", from a newer Froggy; this one reads up to format "
                            + schema.format() + ". It was left untouched",
                    null);
        }
        if (format < schema.format()) {
            migrate(format);
        }
        return readOnly(reader);
    }

    /** The file appears whole or not at all, so an empty one is known to be damaged. */
    private void create() throws SQLException, IOException {
        if (Files.exists(sibling("-wal"))) {
            throw new IOException("its log " + sibling("-wal") + " is there without it; move that away first");
        }
        Path draft = sibling(".new");
        Files.deleteIfExists(draft);
        Files.deleteIfExists(sibling(".new-journal"));
        try (Connection db = new SQLiteConfig().createConnection(url(draft))) {
            schema.migrate(db, 0);
        }
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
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

    private <T> T readOnly(Reader<T> reader) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        boolean hadLog = Files.exists(sibling("-wal"));
        try (Connection db = config.createConnection(url(path))) {
            return reader.read(db);
        } catch (SQLException failure) {
            throw new StoreException(
                    path + " is damaged or unreadable, and was left untouched: " + failure.getMessage()
                            + ". Restore it from a backup, or move its folder away to start empty",
                    failure);
        } finally {
            // A reader makes these, and cannot clear them away.
            sibling("-shm").toFile().delete();
            if (!hadLog) {
                sibling("-wal").toFile().delete();
            }
        }
    }

    Connection openForWriting() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        Connection db = config.createConnection(url(path));
        try (Statement statement = db.createStatement()) {
            // In this order: an exclusive lock taken first spares the log its shared-memory file.
            statement.execute("PRAGMA locking_mode = EXCLUSIVE");
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("PRAGMA synchronous = FULL");
            statement.execute("PRAGMA journal_size_limit = " + WAL_LIMIT_BYTES);
            return db;
        } catch (SQLException failure) {
            db.close();
            throw failure;
        }
    }

    private Path sibling(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }

    /** As a URI, so that a question mark in a folder's name is not taken for options. */
    private static String url(Path file) {
        return "jdbc:sqlite:" + file.toUri();
    }
}
