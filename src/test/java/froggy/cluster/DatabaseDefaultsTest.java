package froggy.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.cluster.Database.Timeouts;
import froggy.server.run.AdmissionResult;
import froggy.server.store.TrafficCounter;
import froggy.testing.Postgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Databases that are set up in other ways. The shared one has {@link Postgres#UNFRIENDLY} to begin with. */
class DatabaseDefaultsTest {
    private final Postgres postgres = Postgres.shared();
    private final String url = postgres.newSchema();

    private static Database open(String url) {
        return Database.forServer(DatabaseUrl.parse(url));
    }

    private static String value(Database database, String expression) {
        return database.query("SELECT " + expression, row -> row.getString(1)).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "synchronous_commit, off, on",
        "synchronous_commit, remote_apply, remote_apply",
        "synchronous_commit, local, local",
        "statement_timeout, 0, 12s",
        "lock_timeout, 1, 0",
        "idle_in_transaction_session_timeout, 0, 5s",
        "session_replication_role, replica, origin",
        "array_nulls, off, on",
        "enable_seqscan, on, off",
        "jit, on, off"
    })
    void ourStatementsAndTheSchedulersGetTheRightSetting(String name, String given, String expected)
            throws SQLException {
        String setting = "current_setting('" + name + "')";
        try (Database database = open(url + "&options=-c%20" + name + "=" + given);
                Connection scheduler = SchedulerDataSource.of(
                                () -> database.open(DatabaseSession.Commit.WITH_THE_STATEMENT))
                        .getConnection();
                PreparedStatement statement = scheduler.prepareStatement("SELECT " + setting)) {
            statement.execute();
            ResultSet row = statement.getResultSet();
            row.next();

            assertThat(row.getString(1)).isEqualTo(expected);
            assertThat(value(database, setting)).isEqualTo(expected);
            assertThat(value(database, "current_setting('transaction_isolation')"))
                    .isEqualTo("read committed");
        }
    }

    @Test
    void theDatabaseEndsAStatementThatTakesTooLong() {
        try (Database database = new Database(
                DatabaseUrl.parse(url), new Timeouts(Duration.ZERO, Duration.ofSeconds(1), Duration.ZERO))) {
            assertThatThrownBy(() -> value(database, "pg_sleep(60)")).hasMessageContaining("statement timeout");
            assertThat(value(database, "1")).isEqualTo("1");
        }
    }

    @Test
    void aNodeRecoversWhenTheDatabaseIsNoLongerReadOnly() {
        String own = postgres.newDatabase("read_only", "");
        try (TestNode node = new TestNode(own, Timeouts.SERVER)) {
            Postgres.sql(own, "ALTER DATABASE read_only SET default_transaction_read_only = on");
            Postgres.sql(
                    own,
                    "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity"
                            + " WHERE datname = current_database() AND pid <> pg_backend_pid()");
            node.runUntil(() -> node.runner.store().writeFailure().orElse("").contains("read-only"));
            assertThat(node.post(1000)).isCompletedWithValue(new AdmissionResult.NotStored());

            Postgres.sql(own, "ALTER DATABASE read_only RESET ALL");

            node.runUntil(() -> node.post(1000).join() instanceof AdmissionResult.Started);
        }
    }

    @Test
    void ofSeveralHostsTheOneThatCanWriteIsChosen(@TempDir Path folder) throws IOException {
        try (Postgres standby = new Postgres(folder, Map.of("default_transaction_read_only", "on"));
                Database database = open(url.replace("//", "//127.0.0.1:" + standby.port() + ","))) {
            assertThat(value(database, "inet_server_port()")).isEqualTo("" + postgres.port());
        }
    }

    @Test
    void textThatTheEncodingLacksIsStoredPercentEncoded() {
        try (Database latin = open(postgres.newDatabase("latin", "ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0"));
                Database unicode = open(url)) {
            assertThat(storedFailure(latin)).isEqualTo("a %F0%9F%90%B8%00");
            assertThat(storedFailure(unicode)).isEqualTo("a 🐸%00");
        }
    }

    private static String storedFailure(Database database) {
        PostgresSchema.current().migrate(database);
        Housekeeping housekeeping = new Housekeeping(database, 1);
        housekeeping.addTraffic(List.of(new TrafficCounter.PeerTraffic("localhost:1", 0, 0, "a 🐸\0")), 0);
        return housekeeping.traffic().get(0).failure();
    }

    @Test
    void tablesAreFoundAnywhereOnTheSearchPathAndThoseOffItCauseAWarning() {
        Postgres.sql(url, "CREATE SCHEMA \"it's\\odd\"");
        String path = url.replaceAll("currentSchema=.*", "currentSchema=");
        String odd = "%22it's%5Codd%22";
        try (Database database = open(path + odd)) {
            PostgresSchema.current().migrate(database);
        }

        try (Database behind = open(url + "," + odd);
                Database off = open(url)) {
            assertThat(value(behind, "current_schema()")).isEqualTo("it's\\odd");
            assertThat(behind.warnings()).singleElement().asString().contains("fsync = off");
            assertThat(off.warnings()).last().asString().startsWith("Froggy starts empty in the schema pond");
        }
        assertThatThrownBy(() -> open(path + "nowhere")).hasMessageContaining("no schema on its search_path");
    }
}
