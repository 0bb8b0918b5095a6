package froggy.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.Arrivals.hopped;
import static froggy.testing.Arrivals.keyed;
import static froggy.testing.Arrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.host.Admission;
import froggy.host.Census;
import froggy.host.Clock;
import froggy.host.Host;
import froggy.host.Meter;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.State;
import froggy.host.Store;
import froggy.host.Verdict;
import froggy.lang.Program;
import froggy.store.cluster.PostgresStore;
import froggy.testing.HandCourier;
import froggy.testing.Postgres;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two nodes on one database. The other one's alarms are not started until a test needs them. */
class TwoNodesTest extends StoreRig {
    private static final Program NAP = program("nap", sleep(1000));
    private static final Program TRAVELLER = program("Ada", hop(8055));

    @AutoClose
    private final TestCluster cluster = new TestCluster();

    private final HandCourier otherCourier = new HandCourier();
    private final Clock otherClock = time.newClock();
    private PostgresStore otherStore;
    private Host other;

    @Override
    Store open(Clock clock) {
        return cluster.open(history, clock, time);
    }

    @BeforeEach
    void begin() {
        maxPrograms = 3;
        start();
        otherStore = cluster.open(history, otherClock, time);
        Host.Rules rules = new Host.Rules(maxPrograms, 1 << 30, GIVE_UP);
        other = new Host(otherStore, otherCourier, otherClock, rules, Meter.NONE, new Random(2));
    }

    @AfterEach
    void end() {
        otherStore.close();
    }

    private Parcel parcelOfOther() {
        until(() -> {
            otherStore.poll();
            return !otherCourier.parcels.isEmpty();
        });
        return otherCourier.parcels.remove();
    }

    @Test
    void eachSeesAndCanCancelTheOthersPrograms() {
        long id = ((Admission.Started) get(other.admit(plain(NAP)))).id();
        assertThat(moods()).containsExactly("nap: new");

        assertThat(get(host.cancel(id))).isInstanceOf(Verdict.Done.class);

        assertThat(other.census()).isEqualTo(new Census(0, 0, 0, 1));
        assertThat(Postgres.sql(cluster.url, "SELECT count(*) FROM froggy_alarms"))
                .isEqualTo("0");
    }

    @Test
    void aRepeatThatReachesTheOtherStartsNothing() {
        UUID journey = UUID.randomUUID();
        admit(keyed(NAP, "k"));
        admit(hopped(NAP, journey, 1));

        assertThat(get(other.admit(keyed(NAP, "k")))).isInstanceOf(Admission.Repeated.class);
        assertThat(get(other.admit(hopped(NAP, journey, 1)))).isInstanceOf(Admission.Repeated.class);
    }

    @Test
    void theLimitIsForBothTogether() {
        for (int i = 0; i < maxPrograms; i++) {
            get(other.admit(plain(NAP)));
        }
        time.pass(SECOND);

        assertThat(admit(plain(NAP))).isInstanceOf(Admission.Full.class);
    }

    @Test
    void aHopIsTakenOverFromAPausedNodeWhichThenChangesNothing() {
        long id = run(TRAVELLER);
        Parcel paused = nextParcel();
        get(paused.claim());
        long queuedId = run(TRAVELLER);
        Parcel queued = nextParcel();
        silence();
        other.start();

        time.pass(Parcel.SENDING_TIME);
        assertThat(otherCourier.parcels).isEmpty();
        time.pass(6 * SECOND);
        for (int i = 0; i < 2; i++) {
            Parcel taken = parcelOfOther();
            assertThat(taken.hop()).isIn(paused.hop(), queued.hop());
            assertThat(get(taken.claim())).isTrue();
        }

        paused.settle(new Outcome.Refused("late", false));
        assertThat(get(queued.claim())).isFalse();
        assertThat(state(id)).isInstanceOf(State.Sending.class);
        assertThat(state(queuedId)).isInstanceOf(State.Sending.class);
    }

    @Test
    void anAlarmThatADeadNodeHadPickedIsTakenBackThoughTheSystemClockIsAhead() {
        silence();
        otherClock.shift(Clock.system().now() - 3600 * SECOND - otherClock.now());
        get(other.admit(plain(TRAVELLER)));
        Postgres.sql(cluster.url, "UPDATE froggy_alarms SET picked = true, last_heartbeat = execution_time");
        time.pass(13 * SECOND);

        other.start();

        assertThat(parcelOfOther().program().name()).isEqualTo("Ada");
    }

    @Test
    void aStopThatCannotRecordAHopSaysSo() {
        silence();
        other.start();
        get(other.admit(plain(TRAVELLER)));
        Parcel parcel = parcelOfOther();
        get(parcel.claim());
        Postgres.sql(cluster.url, "ALTER TABLE froggy_tallies RENAME TO away");
        parcel.settle(new Outcome.Accepted(""));

        assertThatThrownBy(otherStore::close).hasMessageEndingWith("may be sent again: up to 1");

        Postgres.sql(cluster.url, "ALTER TABLE away RENAME TO froggy_tallies");
        time.pass(SECOND);
    }

    @Test
    void aChangeWaitsOutAFailingDatabaseAndIsNotTakenOverMeanwhile() {
        long id = run(TRAVELLER);
        Parcel parcel = sendNext(false);
        untilState(id, State.Sent.class);
        Postgres.sql(cluster.url, "ALTER TABLE froggy_tallies RENAME TO away");

        parcel.settle(new Outcome.Accepted(""));
        time.pass(25 * SECOND);
        assertThat(host.trouble()).isPresent();
        assertThat(admit(plain(NAP))).isEqualTo(new Admission.NotStored());

        Postgres.sql(cluster.url, "ALTER TABLE away RENAME TO froggy_tallies");
        time.pass(SECOND);
        assertThat(untilState(id, State.Ended.class).how()).isEqualTo(State.Ending.HANDED_OVER);
        assertThat(host.trouble()).isEmpty();
        assertThat(host.census()).isEqualTo(new Census(0, 0, 0, 1));
        assertThat(courier.inquiries).isEmpty();
    }
}
