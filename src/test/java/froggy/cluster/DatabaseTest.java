package froggy.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.lang.Nanos;
import froggy.server.run.time.Clock;
import froggy.testing.Ports;
import froggy.testing.Postgres;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
    private static final PostgresSchema CURRENT = PostgresSchema.current();

    private final String url = Postgres.shared().newSchema();

    @AutoClose
    private final Database database = Database.forServer(DatabaseUrl.parse(url));

    private static PostgresSchema next(String script) {
        return new PostgresSchema(
                Stream.concat(CURRENT.scripts().stream(), Stream.of(script)).toList());
    }

    private int format() {
        return Integer.parseInt(Postgres.sql(url, "SELECT version FROM froggy_format"));
    }

    @Test
    void nodesThatStartTogetherMakeTheTablesOnce() {
        List<CompletableFuture<Void>> nodes = Stream.generate(() ->
                        CompletableFuture.runAsync(() -> CURRENT.migrate(database), work -> new Thread(work).start()))
                .limit(6)
                .toList();

        nodes.forEach(CompletableFuture::join);

        assertThat(format()).isEqualTo(CURRENT.scripts().size());
    }

    @Test
    void aMigrationIsAllOrNothingAndAnOlderNodeLeavesItsResultAlone() {
        CURRENT.migrate(database);
        assertThatThrownBy(() -> next("DROP TABLE froggy_peers; NONSENSE").migrate(database))
                .hasMessageContaining("syntax error");
        assertThat(format()).isEqualTo(CURRENT.scripts().size());

        next("ALTER TABLE froggy_peers ADD colour text").migrate(database);

        assertThatThrownBy(() -> CURRENT.migrate(database)).hasMessageContaining("from a newer Froggy");
        assertThat(format()).isEqualTo(CURRENT.scripts().size() + 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {7, -7})
    void aNodeWhoseClockIsOffFollowsTheDatabase(long seconds) {
        Clock truth = Clock.system();
        Clock node = new Clock(() -> truth.now() + seconds * Nanos.SECOND, System::nanoTime);
        long before = databaseTime();

        new ClockSynchronizer(database, node).synchronize();

        // Whichever way it was wrong, the error that is left is less than the time that setting it took.
        long reading = node.now();
        long after = databaseTime();
        assertThat(reading).isBetween(before, after + (after - before));
    }

    private long databaseTime() {
        return Long.parseLong(Postgres.sql(url, "SELECT (extract(epoch FROM clock_timestamp()) * 1e9)::int8"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://frog:hush@127.0.0.1:PORT/pond",
                "jdbc:postgresql://frog:hush@127.0.0.1:PORT/pond",
                "jdbc:postgresql://127.0.0.1:PORT?password=hush",
                "jdbc:postgresql://127.0.0.1:PORT/pond&password=hush",
                "jdbc:postgresql://127.0.0.1:PORT/pond?password=%hush",
                "jdbc:postgresql://127.0.0.1:99999/pond?password=hush",
                "jdbc:postgresql://127.0.0.1:PORT/pond?password=hush",
                "jdbc:postgresql://frog:hush/pond",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?sslmode=disable;user=u;password=hush",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=u?password=hush",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=u%26PWD%3Dhush",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=u:hush",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=u;pasword=hushLONG",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=hush&password=postgres",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?sslmode=disable,hush",
                "jdbc:postgresql://127.0.0.1:LIVE/postgres?user=postgres&connectTimeout=3;hush",
                "hush"
            })
    void noErrorShowsThePassword(String text) {
        String mistyped = text.replace("PORT", "" + Ports.free())
                .replace("LIVE", "" + Postgres.shared().port())
                .replace("LONG", "h".repeat(70));

        assertThatThrownBy(() -> Database.forServer(DatabaseUrl.parse(mistyped)))
                .hasNoCause()
                .message()
                .matches("(expected|Cannot connect to|database-url is not) .+")
                .doesNotContain("hush", "hu");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Invalid sslmode value: x;password=hush", "No driver for URL 'jdbc:postgres://u:hush@db/x'"})
    void noErrorOfAContainersPoolShowsThePassword(String message) {
        assertThat(DatabaseUrl.parse("jdbc/froggy").redact(message))
                .endsWith("***")
                .doesNotContain("hush");
    }
}
