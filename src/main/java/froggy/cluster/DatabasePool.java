package froggy.cluster;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import froggy.server.store.StoreException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** A thread-safe pool, either HikariCP or the container's. Its errors never show the parameters of the URL. */
final class DatabasePool {
    private static final Duration MAX_WAIT = Duration.ofSeconds(2);

    private final DatabaseUrl url;
    private final DataSource source;
    private final Queue<Thread> poolThreads = new ConcurrentLinkedQueue<>();

    DatabasePool(DatabaseUrl url, Duration socketTimeout) {
        this.url = url;
        this.source = url.isJndi() ? lookUp(url) : create(socketTimeout);
    }

    @SuppressWarnings("BanJNDI") // The name is an operator's setting, and DatabaseUrl only lets it be under java:.
    private static DataSource lookUp(DatabaseUrl url) {
        try {
            return (DataSource) new InitialContext().lookup(url.toString());
        } catch (NamingException | ClassCastException missing) {
            // The value is not shown: a password pasted into the wrong setting also looks like a JNDI name.
            throw new StoreException(
                    "database-url is not a JDBC URL, and the container has no DataSource of that name");
        }
    }

    private DataSource create(Duration socketTimeout) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("froggy");
        config.setDriverClassName("org.postgresql.Driver");
        config.setJdbcUrl(url.toString());
        config.addDataSourceProperty("ApplicationName", "Froggy");
        config.addDataSourceProperty("connectTimeout", "3");
        config.addDataSourceProperty("socketTimeout", Long.toString(socketTimeout.toSeconds()));
        if (url.hasSeveralHosts()) {
            config.addDataSourceProperty("targetServerType", "primary");
            config.addDataSourceProperty("hostRecheckSeconds", "1");
        }
        url.driverParameters().forEach(config::addDataSourceProperty);
        config.setMaximumPoolSize(12);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(MAX_WAIT.toMillis());
        config.setValidationTimeout(MAX_WAIT.toMillis() / 2);
        config.setThreadFactory(this::poolThread);
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException failure) {
            throw new StoreException("Cannot connect to " + url + ": " + url.redact(Database.describe(failure)));
        }
    }

    private Thread poolThread(Runnable work) {
        Thread thread = new Thread(work, "froggy-pool");
        thread.setDaemon(true);
        poolThreads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
        poolThreads.add(thread);
        return thread;
    }

    Connection borrow() {
        try {
            return source.getConnection();
        } catch (SQLException failure) {
            throw new StoreException(url.redact(Database.describe(failure)));
        }
    }

    /** Has HikariCP replace all its connections. The container's pool has no such method. */
    void evictAll() {
        if (!url.isJndi()) {
            ((HikariDataSource) source).getHikariPoolMXBean().softEvictConnections();
        }
    }

    /** Returns once HikariCP's threads are gone. The container's pool is left alone. */
    void close() {
        if (!url.isJndi()) {
            ((HikariDataSource) source).close();
        }
        try {
            for (Thread thread : poolThreads) {
                thread.join(MAX_WAIT.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
