package froggy.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.postgresql.Driver;

/** A real PostgreSQL on loopback, which can be stopped and started again. Each test takes a schema of its own. */
public final class Postgres implements AutoCloseable {
    public static final String PASSWORD = "sw0rdf1sh";

    /** Defaults that Froggy must not depend on. The session of {@link #sql} has the usual ones. */
    public static final Map<String, String> UNFRIENDLY = Map.ofEntries(
            Map.entry("synchronous_commit", "off"),
            Map.entry("default_transaction_isolation", "serializable"),
            Map.entry("lock_timeout", "1ms"),
            Map.entry("idle_in_transaction_session_timeout", "1ms"),
            Map.entry("session_replication_role", "replica"),
            Map.entry("array_nulls", "off"),
            Map.entry("standard_conforming_strings", "off"),
            Map.entry("bytea_output", "escape"),
            Map.entry("timezone", "Pacific/Chatham"),
            Map.entry("datestyle", "German"),
            Map.entry("intervalstyle", "sql_standard"));

    private static final String USUAL = "-c synchronous_commit=on -c default_transaction_isolation=read\\ committed"
            + " -c lock_timeout=0 -c idle_in_transaction_session_timeout=0 -c session_replication_role=origin"
            + " -c standard_conforming_strings=on -c default_transaction_read_only=off";

    private static Postgres shared;

    private final Path folder;
    private final Map<String, String> settings;
    private final int port = Ports.free();
    private final AtomicInteger schemas = new AtomicInteger();
    private EmbeddedPostgres server;

    public Postgres(Path folder, Map<String, String> settings) {
        this.folder = folder;
        this.settings = settings;
        start();
    }

    /** One for all the tests that leave it running, with unfriendly defaults and a publication. It stops with the JVM. */
    public static synchronized Postgres shared() {
        try {
            if (shared == null) {
                shared = new Postgres(Files.createTempDirectory(Path.of("target"), "postgres"), UNFRIENDLY);
                sql(shared.url("postgres"), "CREATE PUBLICATION everything FOR ALL TABLES");
            }
            return shared;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void start() {
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(folder.toAbsolutePath())
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofSeconds(90))
                .setServerConfig("listen_addresses", "127.0.0.1")
                // The library turns this off, and a commit that was answered must outlive a restart.
                .setServerConfig("synchronous_commit", "on");
        settings.forEach(builder::setServerConfig);
        try {
            server = builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Makes an empty schema, and returns the value of {@code database-url} for it. */
    public String newSchema() {
        String schema = "pond" + schemas.incrementAndGet();
        String url = url("postgres") + "&currentSchema=" + schema;
        sql(url, "CREATE SCHEMA " + schema);
        return url;
    }

    /** Makes an empty database, and returns the value of {@code database-url} for it. */
    public String newDatabase(String name, String options) {
        sql(url("postgres"), "CREATE DATABASE " + name + " " + options);
        return url(name);
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres&password=" + PASSWORD;
    }

    public static Connection connect(String url) throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("options", USUAL);
        return new Driver().connect(url, properties);
    }

    /** Runs statements, and returns the first value that they give, if any. */
    public static String sql(String url, String sql) {
        try (Connection db = connect(url);
                Statement statement = db.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            ResultSet row = statement.getResultSet();
            return row.next() ? row.getString(1) : null;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public int port() {
        return port;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
