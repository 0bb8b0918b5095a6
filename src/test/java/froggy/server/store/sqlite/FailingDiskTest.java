package froggy.server.store.sqlite;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.NEVER;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.keyed;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.StayList;
import froggy.server.run.time.Clock;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.store.Store;
import froggy.server.store.StoreFixture;
import froggy.server.store.sqlite.SimulatedDisk.Fault;
import froggy.testing.Outcomes;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What becomes of arrivals, gotos and a stop while no write works. */
class FailingDiskTest extends StoreFixture {
    private Fault fault = Fault.NONE;
    private int commits;
    private SimulatedDisk disk;

    @Override
    protected Store open(Clock clock) {
        return new SqliteStore(disk, history, clock, time, MetricsRecorder.NONE);
    }

    @BeforeEach
    void begin() throws SQLException {
        history = 1;
        disk = new SimulatedDisk(() -> fault, () -> commits++);
        start();
    }

    private void breakDisk() {
        fault = Fault.FAILS;
        assertThat(admit(plain(program("finds out")))).isInstanceOf(AdmissionResult.NotStored.class);
    }

    private void repairDisk() {
        fault = Fault.NONE;
        time.pass(SECOND);
        assertThat(runner.store().writeFailure()).isEmpty();
    }

    @Test
    void holdsAGotoWithNoAlarmAndSaysWhy() {
        long id = run(program("Ada", sleep(4), hop(8055)));
        breakDisk();

        time.pass(100 * SECOND);

        assertThat(courier.attempts).isEmpty();
        assertThat(runner.store().find(id).orElseThrow().due()).isEqualTo(NEVER);
        assertThat(moods()).containsExactly("Ada: new");
        assertThat(new StayCard(StaySnapshot.of(runner.store().find(id).orElseThrow(), runner.now())).outlook())
                .isEqualTo("held until this server can write to its disk again");
        repairDisk();
        assertThat(courier.attempts).hasSize(1);
    }

    @Test
    void holdsAGotoThatWasQueuedBeforeAndDoesNotCountTheTimeTowardsGivingUp() {
        long id = run(program("Ada", hop(8055)));
        nextAttempt().complete(new HopOutcome.NotSent("refused"));
        time.pass(SECOND);
        HopAttempt queued = nextAttempt();
        breakDisk();
        assertThat(get(queued.claim())).isFalse();

        time.pass(2 * GIVE_UP);
        repairDisk();
        nextAttempt().complete(new HopOutcome.NotSent("refused"));

        assertThat(runner.now() - untilFailures(id, 2).retries().since()).isLessThan(3 * SECOND);
    }

    @Test
    void aHeldGotoCanBeCancelled() {
        long id = run(program("Ada", sleep(1), hop(8055)));
        breakDisk();
        time.pass(2 * SECOND);

        get(runner.admin().cancel(id));
        repairDisk();

        assertThat(courier.attempts).isEmpty();
        assertThat(names(StayList.HISTORY)).containsExactly("Ada");
    }

    @Test
    void refusesArrivalsWithoutWritingThem() {
        fault = Fault.WORKS_BUT_REPORTS_FAILURE;
        admit(keyed(program("first"), "first"));
        commits = 0;

        for (int i = 0; i < 200; i++) {
            assertThat(admit(keyed(program("p"), "key " + i))).isInstanceOf(AdmissionResult.NotStored.class);
        }

        assertThat(commits).isZero();
        repairDisk();
        assertThat(disk.stays()).isEmpty();
    }

    @Test
    void aStopThatCannotSaveCountsTheProgramsThatWillBeInDoubt() {
        run(program("ends here", sleep(1)));
        run(program("Ada", hop(8055)));
        run(program("Bob", hop(8055)));
        HopAttempt ada = nextAttempt();
        HopAttempt bob = nextAttempt();
        assertThat(get(ada.claim()) && get(bob.claim())).isTrue();
        fault = Fault.FAILS;
        ada.complete(Outcomes.FOREIGN_OK);
        bob.complete(Outcomes.FOREIGN_OK);
        time.pass(SECOND);

        assertThatThrownBy(this::stop)
                .hasMessageContaining("without saving its last changes (simulated)")
                .hasMessageEndingWith("next start: 3. Of those, programs that had left and will be in doubt: 2");
    }
}
