package froggy.server.store;

import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.cluster.StoreMover;
import froggy.cluster.TestCluster;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.time.Clock;
import froggy.server.store.sqlite.SqliteStore;
import froggy.testing.Postgres;
import froggy.testing.SampleArrivals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format 1 opens whole, and moves whole from one store to the other. {@link LaterFormatsTest} has the others. */
class StoredFormatsTest extends StoreFixture {
    @AutoClose
    private final TestCluster cluster = new TestCluster();

    private boolean embedded;

    @TempDir
    Path folder;

    @Override
    protected Store open(Clock clock) {
        return embedded
                ? SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE)
                : cluster.open(history, clock, time);
    }

    @Test
    void embeddedFormatOne() throws IOException {
        FormatOne.copyEmbeddedTo(folder);
        embedded = true;

        assertWhole();
    }

    @Test
    void aMoveThatAnEarlierReleaseCommittedIsNotMadeAgain() throws Exception {
        Path moving = Files.copy(FormatOne.FOLDER.resolve("froggy.db"), folder.resolve("moving.db"));
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(moving));
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolve("postgres.sql")));
        Postgres.sql(
                cluster.url,
                "INSERT INTO froggy_moves VALUES ('" + HexFormat.of().formatHex(hash) + "')");

        assertThat(StoreMover.run(folder, cluster.database).orElseThrow().alreadyMoved())
                .isTrue();
    }

    @Test
    void postgresFormatOne() throws IOException {
        Postgres.sql(cluster.url, Files.readString(FormatOne.FOLDER.resolve("postgres.sql")));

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
                .isEqualTo("3");
    }

    @Test
    void aMoveTakesEverythingOnceHoweverOftenItIsRun() throws IOException {
        FormatOne.copyEmbeddedTo(folder);

        StoreMover.Result first = StoreMover.run(folder, cluster.database).orElseThrow();
        assertThat(first).isEqualTo(new StoreMover.Result(4, 5, false, first.kept()));
        assertThat(StoreMover.run(folder, cluster.database)).isEmpty();
        Files.move(first.kept(), folder.resolve("froggy.db"));
        assertThat(StoreMover.run(folder, cluster.database).orElseThrow().alreadyMoved())
                .isTrue();

        assertThat(folder.resolve("froggy.db")).doesNotExist();
        assertWhole();
    }

    @Test
    void aMoveThatFailsLeavesTheProgramsRunningNowhereUntilItIsRunAgain() throws IOException {
        FormatOne.copyEmbeddedTo(folder);
        cluster.open(history, time.newClock(), time).close();
        Postgres.sql(cluster.url, "ALTER TABLE froggy_stays ADD CONSTRAINT fussy CHECK (state <> 'STRANDED')");

        assertThatThrownBy(() -> StoreMover.run(folder, cluster.database)).hasMessageContaining("fussy");
        assertThatThrownBy(() -> SqliteStore.open(folder, history, time.newClock(), time, MetricsRecorder.NONE))
                .hasMessageEndingWith("was cut short; run move again");

        Postgres.sql(cluster.url, "ALTER TABLE froggy_stays DROP CONSTRAINT fussy");
        assertThat(StoreMover.run(folder, cluster.database).orElseThrow().alreadyMoved())
                .isFalse();
        assertWhole();
    }

    private void assertWhole() {
        openWithoutAlarms();
        List<Stay> stays = Arrays.stream(StayList.values())
                .flatMap(stayList ->
                        runner
                                .store()
                                .page(new StayQuery(stayList, "", StayQuery.START, 99), stay -> stay)
                                .items()
                                .stream())
                .toList();

        assertThat(runner.store().counts()).isEqualTo(new StayCounts(3, 2, 1, 5));
        assertThat(runner.store().heldBy(Sender.of("127.0.0.1"))).isEqualTo(4);
        assertThat(stays).hasSize(FormatOne.STATES.size()).allSatisfy(stay -> {
            String name = stay.program().name();
            assertThat(stay.program().unpack()).isEqualTo(FormatOne.named(name));
            assertThat(stay.origin()).isEqualTo(SampleArrivals.LOCAL);
            // A move puts all times on the database's clock.
            assertThat(StateColumns.of(stay.state())
                            .shifted(FormatOne.ARRIVAL - stay.arrival())
                            .state())
                    .isEqualTo(FormatOne.STATES.get(name));
        });
        assertThat(stays)
                .extracting(Stay::hop)
                .contains(hopped(FormatOne.SLEEPER, FormatOne.JOURNEY, 7).hop());
        assertThat(admit(hopped(FormatOne.SLEEPER, FormatOne.JOURNEY, 7))).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(admit(keyed(FormatOne.FINISHED, FormatOne.KEY))).isInstanceOf(AdmissionResult.Repeated.class);
    }
}
