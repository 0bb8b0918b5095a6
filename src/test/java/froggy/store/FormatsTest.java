package froggy.store;

import static froggy.testing.Arrivals.hopped;
import static froggy.testing.Arrivals.keyed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.host.Admission;
import froggy.host.Census;
import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Query;
import froggy.host.Shelf;
import froggy.host.Stay;
import froggy.host.Store;
import froggy.store.cluster.Move;
import froggy.testing.Arrivals;
import froggy.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each release stored opens whole, and moves whole from one store to the other. */
class FormatsTest extends StoreRig {
    @AutoClose
    private final TestCluster cluster = new TestCluster();

    private boolean embedded;

    @TempDir
    Path folder;

    @Override
    Store open(Clock clock) {
        return embedded
                ? EmbeddedStore.open(folder, history, clock, time, Meter.NONE)
                : cluster.open(history, clock, time);
    }

    @Test
    void embeddedFormatOne() throws IOException {
        FormatOne.copyEmbeddedTo(folder);
        embedded = true;

        assertWhole();
    }

    @Test
    void postgresFormatOne() throws IOException {
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolve("postgres.sql")));

        assertWhole();
    }

    @Test
    void postgresFormatTwo() throws IOException {
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolve("postgres.sql")));
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolveSibling("format-2/postgres-changes.sql")));

        assertWhole();
    }

    @Test
    void formatTwoMendsADatabaseThatAPublicationHadStopped() throws IOException {
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolve("postgres.sql")));
        String delete = "DELETE FROM froggy_tallies WHERE change = 0";
        assertThatThrownBy(() -> Postgres.sql(cluster.url, delete)).hasMessageContaining("replica identity");

        openWithoutAlarms();

        Postgres.sql(cluster.url, delete);
        assertThat(Postgres.sql(cluster.url, "SELECT version FROM froggy_format"))
                .isEqualTo("2");
    }

    @Test
    void aMoveTakesEverythingOnceHoweverOftenItIsRun() throws IOException {
        FormatOne.copyEmbeddedTo(folder);

        Move.Result first = Move.run(folder, cluster.database).orElseThrow();
        assertThat(first).isEqualTo(new Move.Result(4, 5, false, first.kept()));
        assertThat(Move.run(folder, cluster.database)).isEmpty();
        Files.move(first.kept(), folder.resolve("froggy.db"));
        assertThat(Move.run(folder, cluster.database).orElseThrow().repeat()).isTrue();

        assertThat(folder.resolve("froggy.db")).doesNotExist();
        assertWhole();
    }

    @Test
    void aMoveThatFailsLeavesTheProgramsRunningNowhereUntilItIsRunAgain() throws IOException {
        FormatOne.copyEmbeddedTo(folder);
        cluster.open(history, time.newClock(), time).close();
        Postgres.sql(cluster.url, "ALTER TABLE froggy_stays ADD CONSTRAINT fussy CHECK (state <> 'STRANDED')");

        assertThatThrownBy(() -> Move.run(folder, cluster.database)).hasMessageContaining("fussy");
        assertThatThrownBy(() -> EmbeddedStore.open(folder, history, time.newClock(), time, Meter.NONE))
                .hasMessageEndingWith("was cut short; run move again");

        Postgres.sql(cluster.url, "ALTER TABLE froggy_stays DROP CONSTRAINT fussy");
        assertThat(Move.run(folder, cluster.database).orElseThrow().repeat()).isFalse();
        assertWhole();
    }

    private void assertWhole() {
        openWithoutAlarms();
        List<Stay> stays = Arrays.stream(Shelf.values())
                .flatMap(shelf -> host.page(new Query(shelf, "", Query.START, 99), stay -> stay).items().stream())
                .toList();

        assertThat(host.census()).isEqualTo(new Census(3, 2, 1, 5));
        assertThat(stays).hasSize(FormatOne.STATES.size()).allSatisfy(stay -> {
            String name = stay.program().name();
            assertThat(stay.program().unpack()).isEqualTo(FormatOne.named(name));
            assertThat(stay.origin()).isEqualTo(Arrivals.LOCAL);
            // A move puts all times on the database's clock.
            assertThat(StateColumns.of(stay.state())
                            .shifted(FormatOne.ARRIVAL - stay.arrival())
                            .state())
                    .isEqualTo(FormatOne.STATES.get(name));
        });
        assertThat(stays)
                .extracting(Stay::hop)
                .contains(hopped(FormatOne.SLEEPER, FormatOne.JOURNEY, 7).hop());
        assertThat(admit(hopped(FormatOne.SLEEPER, FormatOne.JOURNEY, 7))).isInstanceOf(Admission.Repeated.class);
        assertThat(admit(keyed(FormatOne.FINISHED, FormatOne.KEY))).isInstanceOf(Admission.Repeated.class);
    }
}
