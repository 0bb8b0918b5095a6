package froggy.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.store.StoreException;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One transaction on a borrowed connection, for one thread. BEGIN and COMMIT are written as SQL, with the
 * driver in auto-commit mode, so that they can share a round trip with a statement.
 */
final class DatabaseSession implements AutoCloseable {

    enum Commit {
        WITH_THE_STATEMENT,
        ON_REQUEST
    }

    private static final Logger LOG = Logger.getLogger(DatabaseSession.class.getName());
    private static final String READ_ONLY_TRANSACTION = "25006";
    private static final Pattern ZERO = Pattern.compile("\\x00");
    private static final Pattern ZERO_OR_NOT_ASCII = Pattern.compile("[^\\x01-\\x7f]");

    private final DatabasePool pool;
    private final DatabaseSetup setup;
    private final String begin;
    private final Commit commit;
    private final Connection connection;
    private boolean originalAutoCommit = true;
    private int originalTimeoutMillis;
    private boolean inTransaction;

    DatabaseSession(DatabasePool pool, DatabaseSetup setup, Database.Timeouts timeouts, Commit commit) {
        this.pool = pool;
        this.setup = setup;
        this.begin = setup.begin(timeouts);
        this.commit = commit;
        this.connection = pool.borrow();
        try {
            originalAutoCommit = connection.getAutoCommit();
            originalTimeoutMillis = connection.getNetworkTimeout();
            if (originalTimeoutMillis == 0) {
                connection.setNetworkTimeout(
                        Runnable::run, (int) timeouts.socket().toMillis());
            }
            connection.setAutoCommit(true);
            if (setup.behindPooler()) {
                useUnnamedStatements();
            }
        } catch (SQLException failure) {
            close();
            throw failed(failure);
        }
    }

    <T> List<T> query(String sql, Database.RowMapper<T> mapper, Object... values) {
        try (PreparedStatement statement = prepare(sql)) {
            run(statement, values);
            ResultSet row = statement.getResultSet();
            List<T> rows = new ArrayList<>();
            while (row.next()) {
                rows.add(mapper.read(row));
            }
            return rows;
        } catch (SQLException failure) {
            throw failed(failure);
        }
    }

    /** Returns the number of rows that it changed. */
    int execute(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = prepare(sql)) {
            run(statement, values);
            return statement.getUpdateCount();
        } catch (SQLException failure) {
            throw failed(failure);
        }
    }

    void commit() {
        end("COMMIT");
    }

    /** The process id that the server gave when the connection was made. Empty if the pool hides the driver. */
    Optional<Integer> announcedProcessId() {
        try {
            Class<?> type = pgConnectionType();
            return Optional.of((Integer) type.getMethod("getBackendPID").invoke(connection.unwrap(type)));
        } catch (ReflectiveOperationException | SQLException hidden) {
            return Optional.empty();
        }
    }

    /** A named statement belongs to one server connection, and behind a pooler the next may be another. */
    private void useUnnamedStatements() throws SQLException {
        try {
            Class<?> type = pgConnectionType();
            type.getMethod("setPrepareThreshold", int.class).invoke(connection.unwrap(type), 0);
        } catch (ReflectiveOperationException failure) {
            throw new SQLException("Cannot set the driver's prepareThreshold", failure);
        }
    }

    /** Found by reflection, because a container's pool uses its own copy of the driver and not the WAR's. */
    private Class<?> pgConnectionType() throws ClassNotFoundException {
        return Class.forName(
                "org.postgresql.PGConnection", false, connection.getClass().getClassLoader());
    }

    /** The statement must be executed by {@link #run}. */
    PreparedStatement prepare(String sql) throws SQLException {
        return connection.prepareStatement(
                (inTransaction ? "" : begin) + sql + (commit == Commit.WITH_THE_STATEMENT ? "; COMMIT" : ""));
    }

    /** Executes a statement from {@link #prepare}, moves to its own result, and says whether that has rows. */
    boolean run(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(
                    i + 1,
                    values[i] instanceof String[] texts
                            ? Arrays.stream(texts).map(this::storable).toArray(String[]::new)
                            : values[i]);
        }
        int resultsToSkip = inTransaction ? 0 : DatabaseSetup.BEGIN_RESULTS;
        inTransaction = true;
        try {
            boolean hasRows = statement.execute();
            inTransaction = commit == Commit.ON_REQUEST;
            for (int i = 0; i < resultsToSkip; i++) {
                hasRows = statement.getMoreResults();
            }
            return hasRows;
        } catch (SQLException failure) {
            if (READ_ONLY_TRANSACTION.equals(failure.getSQLState())) {
                // The connection may never be writable again. An abort in mid-transaction makes PgBouncer drop it too.
                connection.abort(Runnable::run);
                pool.evictAll();
            }
            throw failure;
        }
    }

    /** Percent-encodes what the database cannot hold, since one such character would fail a whole batch. */
    private @Nullable String storable(@Nullable String text) {
        Pattern refused = setup.unicode() ? ZERO : ZERO_OR_NOT_ASCII;
        return text == null ? null : refused.matcher(text).replaceAll(found -> URLEncoder.encode(found.group(), UTF_8));
    }

    private void end(String sql) {
        if (inTransaction) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            } catch (SQLException failure) {
                throw failed(failure);
            }
            inTransaction = false;
        }
    }

    private static StoreException failed(SQLException failure) {
        return new StoreException(Database.describe(failure), failure);
    }

    /** Rolls back what is not committed and restores the connection. It never throws, which would hide a commit. */
    @Override
    public void close() {
        try (connection) {
            end("ROLLBACK");
            connection.setAutoCommit(originalAutoCommit);
            if (originalTimeoutMillis == 0) {
                connection.setNetworkTimeout(Runnable::run, 0);
            }
        } catch (SQLException | StoreException broken) {
            LOG.log(Level.FINE, "A connection is broken, and its pool will replace it", broken);
        }
    }
}
