package froggy.course.teams;

import froggy.course.watch.SqlRunner;
import froggy.server.config.FileErrors;
import froggy.server.store.StoreException;
import froggy.server.store.sqlite.SqliteLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Logger;

/** A small, private SQLite file. It is opened for each transaction, so a failure leaves nothing to repair. */
final class SqliteFile {
    private static final Logger LOG = Logger.getLogger(SqliteFile.class.getName());
    private static final int FORMAT = 1;

    interface Query<T> {
        T run(SqlRunner db) throws SQLException;
    }

    interface Change {
        void run(SqlRunner db) throws SQLException;
    }

    private final Path path;
    private final String schema;
    private String lastProblem = "";

    SqliteFile(Path path, String schema) {
        this.path = path;
        this.schema = schema;
    }

    void change(Change change) {
        transaction(db -> {
            change.run(db);
            return true;
        });
    }

    synchronized <T> T transaction(Query<T> work) {
        try (SqlRunner db = new SqlRunner(open())) {
            db.script("BEGIN");
            requireFormat(db);
            T result = work.run(db);
            db.script("COMMIT");
            return result;
        } catch (IOException failure) {
            throw unusable(FileErrors.reason(failure), failure);
        } catch (SQLException failure) {
            throw unusable(String.valueOf(failure.getMessage()), failure);
        }
    }

    private Connection open() throws IOException, SQLException {
        if (Files.notExists(path)) {
            Files.createDirectories(path.resolveSibling(""));
            Files.createFile(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
            }
        }
        return SqliteLibrary.connect(path);
    }

    private void requireFormat(SqlRunner db) throws SQLException {
        long format = db.queryNumber("PRAGMA user_version");
        if (format > FORMAT) {
            throw new SQLException("it has format " + format + ", from a newer Froggy, and was left untouched");
        }
        if (format == 0) {
            db.script(schema + "PRAGMA user_version = " + FORMAT);
        }
    }

    /** An open page asks twice a second, so a problem is logged only when it is new. */
    private StoreException unusable(String reason, Exception cause) {
        String problem = "Cannot use " + path + ": " + reason;
        if (!problem.equals(lastProblem)) {
            LOG.warning(problem);
            lastProblem = problem;
        }
        return new StoreException(problem, cause);
    }
}
