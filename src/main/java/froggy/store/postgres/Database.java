package froggy.store.postgres;

import froggy.host.StoreException;
import froggy.store.postgres.DatabaseSession.Commit;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/**
 * Runs transactions with the settings that we rely on, whatever the defaults of the database and the pool.
 * Every failure is a {@link StoreException}.
 */
public final class Database implements AutoCloseable {

    /** Maps the current row. */
    interface RowMapper<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DatabaseUrl url;
    private final Timeouts timeouts;
    private final ConnectionPool pool;
    private final DatabaseSetup setup;

    /** For a server, which must learn quickly that the database is away. */
    public static Database forServer(DatabaseUrl url) {
        return new Database(url, Timeouts.SERVER);
    }

    /** For a command, whose statements may take long. */
    public static Database forCommand(DatabaseUrl url) {
        return new Database(url, Timeouts.NONE);
    }

    Database(DatabaseUrl url, Timeouts timeouts) {
        this.url = url;
        this.timeouts = timeouts;
        this.pool = new ConnectionPool(url, timeouts);
        try (DatabaseSession session = new DatabaseSession(pool, DatabaseSetup.UNKNOWN, timeouts, Commit.ON_REQUEST)) {
            this.setup = DatabaseSetup.inspect(session, url);
        } catch (StoreException failure) {
            pool.close();
            throw unusable(failure);
        }
    }

    /** The risks that only the database's administrator can remove. */
    public List<String> warnings() {
        return setup.warnings();
    }

    /** One statement in a transaction of its own, in one round trip. */
    <T> List<T> query(String sql, RowMapper<T> mapper, Object... values) {
        try (DatabaseSession session = open(Commit.WITH_THE_STATEMENT)) {
            return session.query(sql, mapper, values);
        }
    }

    int execute(String sql, Object... values) {
        try (DatabaseSession session = open(Commit.WITH_THE_STATEMENT)) {
            return session.execute(sql, values);
        }
    }

    /** COMMIT is sent only after the work has returned, so if the work throws, it certainly changed nothing. */
    <T> T transaction(Function<DatabaseSession, T> work) {
        try (DatabaseSession session = open(Commit.ON_REQUEST)) {
            T result = work.apply(session);
            session.commit();
            return result;
        }
    }

    DatabaseSession open(Commit commit) {
        return new DatabaseSession(pool, setup, timeouts, commit);
    }

    /** For a failure that stops the start. */
    StoreException unusable(StoreException failure) {
        return new StoreException("Cannot use the database at " + url + ": " + failure.getMessage(), failure);
    }

    /** The first line of the driver's own message, which the pool wraps. */
    static String describe(Throwable failure) {
        Throwable innermost = failure;
        while (innermost.getCause() instanceof SQLException cause) {
            innermost = cause;
        }
        return String.valueOf(innermost.getMessage()).lines().findFirst().orElse("");
    }

    static boolean hasSqlState(StoreException failure, String state) {
        return failure.getCause() instanceof SQLException cause && state.equals(cause.getSQLState());
    }

    @Override
    public String toString() {
        return url.toString();
    }

    @Override
    public void close() {
        pool.close();
    }
}
