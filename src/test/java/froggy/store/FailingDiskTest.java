package froggy.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.Arrivals.keyed;
import static froggy.testing.Arrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.host.Admission;
import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.Shelf;
import froggy.host.Store;
import froggy.store.SimulatedDisk.Fault;
import froggy.web.view.Card;
import froggy.web.view.Snapshot;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What becomes of arrivals, gotos and a stop while no write works. */
class FailingDiskTest extends StoreRig {
    private Fault fault = Fault.NONE;
    private int commits;
    private SimulatedDisk disk;

    @Override
    Store open(Clock clock) {
        return EmbeddedStore.open(disk, history, clock, time, Meter.NONE);
    }

    @BeforeEach
    void begin() throws SQLException {
        history = 1;
        disk = new SimulatedDisk(() -> fault, () -> commits++);
        start();
    }

    private void breakDisk() {
        fault = Fault.FAILS;
        assertThat(admit(plain(program("finds out")))).isInstanceOf(Admission.NotStored.class);
    }

    private void mendDisk() {
        fault = Fault.NONE;
        time.pass(SECOND);
        assertThat(host.trouble()).isEmpty();
    }

    @Test
    void holdsAGotoWithNoAlarmAndSaysWhy() {
        long id = run(program("Ada", sleep(4), hop(8055)));
        breakDisk();

        time.pass(100 * SECOND);

        assertThat(courier.parcels).isEmpty();
        assertThat(host.find(id).orElseThrow().due()).isEqualTo(NEVER);
        assertThat(moods()).containsExactly("Ada: new");
        assertThat(new Card(Snapshot.of(host.find(id).orElseThrow(), host.now())).outlook())
                .isEqualTo("held until this server can write to its disk again");
        mendDisk();
        assertThat(courier.parcels).hasSize(1);
    }

    @Test
    void holdsAGotoThatWasQueuedBeforeAndDoesNotCountTheTimeTowardsGivingUp() {
        long id = run(program("Ada", hop(8055)));
        nextParcel().settle(new Outcome.NotTaken("refused", 0));
        time.pass(SECOND);
        Parcel queued = nextParcel();
        breakDisk();
        assertThat(get(queued.claim())).isFalse();

        time.pass(2 * GIVE_UP);
        mendDisk();
        nextParcel().settle(new Outcome.NotTaken("refused", 0));

        assertThat(host.now() - untilFailures(id, 2).tries().since()).isLessThan(3 * SECOND);
    }

    @Test
    void aHeldGotoCanBeCancelled() {
        long id = run(program("Ada", sleep(1), hop(8055)));
        breakDisk();
        time.pass(2 * SECOND);

        get(host.cancel(id));
        mendDisk();

        assertThat(courier.parcels).isEmpty();
        assertThat(names(Shelf.HISTORY)).containsExactly("Ada");
    }

    @Test
    void refusesArrivalsWithoutWritingThem() {
        fault = Fault.WORKS_BUT_REPORTS_FAILURE;
        admit(keyed(program("first"), "first"));
        commits = 0;

        for (int i = 0; i < 200; i++) {
            assertThat(admit(keyed(program("p"), "key " + i))).isInstanceOf(Admission.NotStored.class);
        }

        assertThat(commits).isZero();
        mendDisk();
        assertThat(disk.stays()).isEmpty();
    }

    @Test
    void aStopThatCannotSaveCountsTheProgramsThatMayBeSentAgain() {
        run(program("ends here", sleep(1)));
        run(program("Ada", hop(8055)));
        run(program("Bob", hop(8055)));
        fault = Fault.FAILS;
        Parcel ada = nextParcel();
        Parcel bob = nextParcel();
        assertThat(get(ada.claim()) && get(bob.claim())).isTrue();
        ada.settle(new Outcome.Accepted(""));
        bob.settle(new Outcome.Accepted(""));
        time.pass(SECOND);

        assertThatThrownBy(this::stop)
                .hasMessageContaining("without saving its last changes (simulated)")
                .hasMessageEndingWith("next start: 3. Of those, programs that had left and may be sent again: 2");
    }
}
