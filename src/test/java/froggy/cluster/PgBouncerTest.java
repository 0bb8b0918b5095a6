package froggy.cluster;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import froggy.cluster.Database.Timeouts;
import froggy.server.run.AdmissionResult;
import froggy.testing.Ports;
import froggy.testing.Postgres;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real PgBouncer in transaction mode, whose clients all share one connection to the database. */
class PgBouncerTest {
    private Process bouncer;
    private String url;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        Optional<Path> program = Stream.of(
                        (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .map(directory -> Path.of(directory, "pgbouncer"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || System.getenv("CI") != null, "PgBouncer is not installed");
        Postgres postgres = Postgres.shared();
        int port = Ports.free();
        // It refuses to run as root.
        String user = System.getProperty("user.name").equals("root") ? "user = nobody" : "";
        Path config = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d user=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = 1
                %s
                """.formatted(postgres.port(), port, user));
        Path log = folder.resolve("log");
        bouncer = new ProcessBuilder(program.orElseThrow().toString(), config.toString())
                .redirectError(log.toFile())
                .start();
        await().until(() -> Files.readString(log).contains("process up"));
        url = postgres.newSchema().replace(":" + postgres.port(), ":" + port);
    }

    @AfterEach
    void stop() {
        if (bouncer != null) {
            bouncer.destroyForcibly().onExit().join();
        }
    }

    @Test
    void programsRunAndNothingReachesItsOtherClients() throws SQLException {
        String before = sessionState();
        try (TestNode node = new TestNode(url, Timeouts.SERVER)) {
            for (int i = 0; i < 20; i++) {
                assertThat(node.post(1).join()).isInstanceOf(AdmissionResult.Started.class);
            }
            node.runUntil(() -> node.runner.store().counts().running() == 0);

            assertThat(node.runner.store().writeFailure()).isEmpty();
            assertThat(sessionState()).isEqualTo(before);
        }
    }

    private String sessionState() throws SQLException {
        try (Connection other = DriverManager.getConnection(url.replaceAll("&currentSchema.*", ""));
                ResultSet row = other.createStatement().executeQuery("""
                        SELECT string_agg(name || '=' || setting, ' ' ORDER BY name)
                          || (SELECT count(*) FROM pg_prepared_statements)
                        FROM pg_settings WHERE name NOT LIKE 'plpgsql.%'""")) {
            row.next();
            return row.getString(1);
        }
    }
}
