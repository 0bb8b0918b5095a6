package froggy.cluster;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;

import froggy.cluster.DatabaseSession.Commit;
import froggy.server.store.StoreException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/**
 * Runs transactions with the settings that Froggy needs, whatever the defaults of the database and the pool.
 * It is thread-safe, and every failure is a {@link StoreException}.
 */
public final class Database implements AutoCloseable {

    interface RowMapper<T> {
        T read(ResultSet row) throws SQLException;
    }

    /**
     * How long to wait. Zero means for ever.
     *
     * @param socket for any answer from the database
     * @param statement for a statement. It is shorter, since closing the socket does not stop a statement.
     * @param idle between the statements of a transaction, and so how long a paused node can hold a lock
     */
    record Timeouts(Duration socket, Duration statement, Duration idle) {
        static final Timeouts SERVER = new Timeouts(ofSeconds(15), ofSeconds(12), ofSeconds(5));
    }

    private final DatabaseUrl url;
    private final Timeouts timeouts;
    private final DatabasePool pool;
    private final DatabaseSetup setup;

    /** For a server, which must learn quickly that the database is down. */
    public static Database forServer(DatabaseUrl url) {
        return new Database(url, Timeouts.SERVER);
    }

    /** For a command, whose statements may take long. */
    public static Database forCommand(DatabaseUrl url) {
        return new Database(url, new Timeouts(ZERO, ZERO, ZERO));
    }

    Database(DatabaseUrl url, Timeouts timeouts) {
        this.url = url;
        this.timeouts = timeouts;
        this.pool = new DatabasePool(url, timeouts.socket());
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

    long queryLong(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    int execute(String sql, Object... values) {
        try (DatabaseSession session = open(Commit.WITH_THE_STATEMENT)) {
            return session.execute(sql, values);
        }
    }

    DatabaseSession open(Commit commit) {
        return new DatabaseSession(pool, setup, timeouts, commit);
    }

    /** Wraps a failure that prevents startup. */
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
