package froggy.server.store;

import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cluster.StoreMover;
import froggy.cluster.TestCluster;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.time.Clock;
import froggy.server.store.sqlite.SqliteStore;
import froggy.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The formats after the first open whole. For each fixture, the WAR of its commit was sent the programs of
 * {@link FormatOne} over HTTP, with a peer that led each to the state in its name, and was then stopped.
 *
 * <p>The commits are a0b34c0 for SQLite 2, 7b7ef20 for PostgreSQL 2, and 5e882c4 for PostgreSQL 3. They could not yet
 * place standing orders, so those are in the stores of the release 96d79da.
 */
class LaterFormatsTest extends StoreFixture {
    private static final Path STORES = FormatOne.FOLDER.getParent();
    private static final String RELEASE = "release-96d79da";

    @AutoClose
    private TestCluster cluster;

    @TempDir
    Path folder;

    @Override
    protected Store open(Clock clock) {
        return cluster == null
                ? SqliteStore.open(folder, history, clock, time, MetricsRecorder.NONE)
                : cluster.open(history, clock, time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-2", RELEASE})
    void embedded(String fixture) throws IOException {
        Files.copy(STORES.resolve(fixture).resolve("froggy.db"), folder.resolve("froggy.db"));

        assertWhole(fixture);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-2", "format-3", RELEASE})
    void postgres(String fixture) throws IOException {
        String url = Postgres.shared().newDatabase(fixture.replace('-', '_'), "");
        Postgres.sql(url, Files.readString(STORES.resolve(fixture).resolve("postgres.sql")));
        cluster = new TestCluster(url);

        assertWhole(fixture);
    }

    @Test
    void aMoveTakesTheStandingOrdersToo() throws IOException {
        Files.copy(STORES.resolve(RELEASE).resolve("froggy.db"), folder.resolve("froggy.db"));
        cluster = new TestCluster();

        StoreMover.run(folder, cluster.database);

        assertWhole(RELEASE);
    }

    private void assertWhole(String fixture) {
        openWithoutAlarms();
        List<Stay> stays = Arrays.stream(StayList.values())
                .flatMap(list ->
                        runner
                                .store()
                                .page(new StayQuery(list, "", StayQuery.START, 99), stay -> stay)
                                .items()
                                .stream())
                .toList();

        assertThat(runner.store().counts()).isEqualTo(new StayCounts(3, 2, 1, 5));
        assertThat(runner.store().heldBy(Sender.of("127.0.0.1"))).isEqualTo(4);
        assertThat(stays).hasSize(FormatOne.STATES.size()).allSatisfy(stay -> {
            String name = stay.program().name();
            assertThat(stay.program().unpack()).isEqualTo(FormatOne.named(name));
            assertThat(stay.origin()).isEqualTo(new Origin(Reach.LOOPBACK, "127.0.0.1", "http://127.0.0.1:8054/"));
            assertThat(StateColumns.of(stay.state()).name())
                    .isEqualTo(StateColumns.of(FormatOne.STATES.get(name)).name());
            assertThat(stay.state().mayHaveArrived()).isEqualTo(name.equals("sent") || name.equals("unconfirmed"));
        });
        assertThat(runner.admin().standingOrders())
                .extracting(StandingOrder::selector)
                .isEqualTo(
                        fixture.equals(RELEASE)
                                ? List.of(
                                        Selector.named("Zoë\0"),
                                        Selector.from(Sender.of("2001:db8::1")),
                                        new Selector("", Sender.of("192.0.2.7")))
                                : List.of());
        assertThat(admit(hopped(FormatOne.SLEEPER, FormatOne.JOURNEY, 7))).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(admit(keyed(FormatOne.FINISHED, FormatOne.KEY))).isInstanceOf(AdmissionResult.Repeated.class);
    }
}
