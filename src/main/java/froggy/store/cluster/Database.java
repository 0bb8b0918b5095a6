package froggy.store.cluster;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import froggy.host.StoreException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** A pool of connections, ours or the container's. Every failure is a {@link StoreException}. */
public final class Database implements AutoCloseable {

    /** Maps the current row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int CONNECTIONS = 12;
    private static final int WAIT_MILLIS = 2000;

    private final DatabaseUrl url;
    private final DataSource source;
    private final Queue<Thread> poolThreads = new ConcurrentLinkedQueue<>();

    /** For a server, which must learn quickly that the database is away. */
    public static Database serving(DatabaseUrl url) {
        return new Database(url, 15);
    }

    /** For a command, whose statements may take long. */
    public static Database patient(DatabaseUrl url) {
        return new Database(url, 0);
    }

    private Database(DatabaseUrl url, int timeoutSeconds) {
        this.url = url;
        this.source = url.isJndi() ? lookUp(url) : pool(url, timeoutSeconds);
    }

    @SuppressWarnings("BanJNDI") // The name is an operator's setting, and DatabaseUrl only lets it be under java:.
    private static DataSource lookUp(DatabaseUrl url) {
        try {
            return (DataSource) new InitialContext().lookup(url.toString());
        } catch (NamingException | ClassCastException missing) {
            throw new StoreException("database-url names " + url + ", but the container has no such DataSource", null);
        }
    }

    private DataSource pool(DatabaseUrl address, int timeoutSeconds) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("froggy");
        config.setDriverClassName("org.postgresql.Driver");
        config.setJdbcUrl(address.toString());
        config.addDataSourceProperty("ApplicationName", "Froggy");
        config.addDataSourceProperty("connectTimeout", "3");
        config.addDataSourceProperty("socketTimeout", Integer.toString(timeoutSeconds));
        address.parameters().forEach(config::addDataSourceProperty);
        // The tables swell and shrink faster than their statistics, and a plan made for an empty one would scan it.
        config.setConnectionInitSql("SET enable_seqscan = off; SET jit = off");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(WAIT_MILLIS);
        config.setValidationTimeout(WAIT_MILLIS / 2);
        config.setThreadFactory(this::poolThread);
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException failure) {
            throw new StoreException("Cannot connect to " + address + ": " + describe(failure), null);
        }
    }

    private Thread poolThread(Runnable work) {
        Thread thread = new Thread(work, "froggy-pool");
        thread.setDaemon(true);
        poolThreads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
        poolThreads.add(thread);
        return thread;
    }

    DataSource source() {
        return source;
    }

    /** One statement in a transaction of its own. */
    <T> List<T> query(String sql, Row<T> mapper, Object... values) {
        return with(true, session -> session.query(sql, mapper, values));
    }

    int execute(String sql, Object... values) {
        return with(true, session -> session.execute(sql, values));
    }

    <T> T transaction(Function<Session, T> work) {
        return with(false, work);
    }

    private <T> T with(boolean autoCommit, Function<Session, T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(autoCommit);
            return autoCommit ? work.apply(new Session(connection)) : commit(connection, work);
        } catch (SQLException failure) {
            throw failed(failure);
        }
    }

    private static <T> T commit(Connection connection, Function<Session, T> work) throws SQLException {
        try {
            T result = work.apply(new Session(connection));
            connection.commit();
            return result;
        } finally {
            if (!connection.isClosed()) {
                connection.rollback();
                connection.setAutoCommit(true);
            }
        }
    }

    private static StoreException failed(SQLException failure) {
        return new StoreException(describe(failure), failure);
    }

    /** The first line of the driver's own message, which the pool wraps. */
    private static String describe(Throwable failure) {
        Throwable telling = failure;
        while (telling.getCause() instanceof SQLException cause) {
            telling = cause;
        }
        return String.valueOf(telling.getMessage()).lines().findFirst().orElse("");
    }

    /** Statements on one connection. */
    record Session(Connection connection) {

        <T> List<T> query(String sql, Row<T> mapper, Object... values) {
            try (PreparedStatement statement = prepare(sql, values);
                    ResultSet row = statement.executeQuery()) {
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
        int execute(String sql, Object... values) {
            try (PreparedStatement statement = prepare(sql, values)) {
                statement.execute();
                return statement.getUpdateCount();
            } catch (SQLException failure) {
                throw failed(failure);
            }
        }

        private PreparedStatement prepare(String sql, Object... values) throws SQLException {
            PreparedStatement statement = connection.prepareStatement(sql);
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement;
        }
    }

    @Override
    public String toString() {
        return url.toString();
    }

    /** Returns once our pool's threads are gone. The container's pool is left alone. */
    @Override
    public void close() {
        if (!url.isJndi()) {
            ((HikariDataSource) source).close();
        }
        try {
            for (Thread thread : poolThreads) {
                thread.join(WAIT_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
