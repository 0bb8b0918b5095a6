package froggy.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.postgresql.Driver;

/** The installed PostgreSQL on loopback. It can be stopped and started again. Each test takes a schema of its own. */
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
    private final int port = Ports.free();
    private final AtomicInteger schemas = new AtomicInteger();
    private final Path programs = PostgresInstallation.require();

    /** Skips the calling test if PostgreSQL is not installed, or fails it under {@code CI=true}. */
    public Postgres(Path folder, Map<String, String> settings) {
        this.folder = folder.toAbsolutePath();
        run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
        List<String> lines = new ArrayList<>(List.of(
                "port = " + port,
                "listen_addresses = '127.0.0.1'",
                "unix_socket_directories = ''",
                "max_connections = 300",
                "fsync = off"));
        settings.forEach((name, value) -> lines.add(name + " = '" + value + "'"));
        try {
            Files.write(folder.resolve("postgresql.auto.conf"), lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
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
        run("pg_ctl", "start", "--timeout=90", "--log=" + folder.resolve("log.txt"));
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // PostgreSQL refuses to run as root. In a user namespace it is nobody, and can still reach root's files.
            command.addAll(List.of("unshare", "--user"));
        }
        command.addAll(List.of(programs.resolve(program).toString(), "--pgdata=" + folder));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed: " + output);
            }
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
    public void close() {
        if (Files.exists(folder.resolve("postmaster.pid"))) {
            run("pg_ctl", "stop", "--mode=fast");
        }
    }
}
