package froggy.cluster;

import static froggy.lang.Nanos.SECOND;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.cluster.Database.Timeouts;
import froggy.server.run.AdmissionResult;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.testing.Postgres;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The answer to an arrival is true, also when the socket gives up before the database does. */
class CommitOutcomeTest {
    private static final AdmissionResult NOT_STORED = new AdmissionResult.NotStored();

    private final String url = Postgres.shared().newSchema();

    @AutoClose
    private final TestNode node = new TestNode(url, new Timeouts(Duration.ofSeconds(2), Duration.ZERO, Duration.ZERO));

    @AutoClose
    private Connection blocker;

    @BeforeEach
    void connect() throws SQLException {
        Postgres.sql(url, "CREATE TABLE commit_lock ()");
        blocker = Postgres.connect(url);
    }

    private void lock(String table) throws SQLException {
        blocker.setAutoCommit(false);
        blocker.createStatement().execute("LOCK " + table + " IN SHARE MODE");
    }

    /** Has COMMIT run a statement. If that waits, the commit looks like one that waits for a standby. */
    private void atCommit(String statement) {
        Postgres.sql(url, """
                CREATE FUNCTION at_commit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN %s; RETURN NULL; END $$;
                CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON froggy_stays INITIALLY DEFERRED
                  FOR EACH ROW EXECUTE FUNCTION at_commit()""".formatted(statement));
    }

    private CompletableFuture<AdmissionResult> postWithACommitThatWaits() throws SQLException {
        atCommit("LOCK commit_lock");
        lock("commit_lock");
        return node.post(1000);
    }

    /** The lock waits for every transaction that was writing. */
    private long storedInTheEnd() {
        Postgres.sql(url, "BEGIN; LOCK froggy_stays IN SHARE MODE; COMMIT");
        return node.runner.store().counts().running();
    }

    @Test
    void aProgramRefusedDuringALockDoesNotRunWhenTheLockIsGone() throws SQLException {
        lock("froggy_stays");

        assertThat(node.post(1000)).isCompletedWithValue(NOT_STORED);

        blocker.rollback();
        assertThat(storedInTheEnd()).isZero();
    }

    @Test
    void aSlowCommitIsAnsweredWhenItEndsAndOthersAreRefusedMeanwhile() throws SQLException {
        CompletableFuture<AdmissionResult> answer = postWithACommitThatWaits();
        node.time.pass(5 * SECOND);
        assertThat(answer).isNotDone();
        assertThat(node.post(1000)).isCompletedWithValue(NOT_STORED);

        blocker.rollback();
        assertThat(storedInTheEnd()).isOne();
        node.time.pass(SECOND);
        assertThat(answer.getNow(null)).isInstanceOf(AdmissionResult.Started.class);
        assertThat(node.runner.store().writeFailure()).isEmpty();
    }

    @Test
    void aCommitThatDoesNotEndInTimeIsNeverCalledARefusal() throws SQLException {
        CompletableFuture<AdmissionResult> answer = postWithACommitThatWaits();
        node.time.pass(31 * SECOND);
        assertThat(node.runner.store().writeFailure()).get().asString().contains("a commit has not finished");

        blocker.rollback();
        assertThat(storedInTheEnd()).isOne();
        assertThat(node.runner.store().find(((AdmissionResult.Unknown) answer.getNow(null)).id()))
                .isPresent();
    }

    @Test
    void aCommitThatIsCutOffIsARefusalOnceItIsKnownToHaveFailed() {
        atCommit("PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60)");

        CompletableFuture<AdmissionResult> answer = node.post(1000);
        assertThat(answer).isNotDone();
        assertThat(storedInTheEnd()).isZero();
        node.time.pass(SECOND);

        assertThat(answer).isCompletedWithValue(NOT_STORED);
    }

    @Test
    void changesThatKeepFailingHoldBackTheAlarms() {
        long id = ((AdmissionResult.Started) node.post(1000).join()).id();
        Stay stay = node.runner.store().find(id).orElseThrow();
        Clock clock = node.time.newClock();
        DatabaseHealth health = new DatabaseHealth(node.database, clock, MetricsRecorder.NONE);
        StayUpdater updater = new StayUpdater(new NodeContext(node.database, health, clock, node.time), changed -> {});
        Postgres.sql(url, "ALTER TABLE froggy_tallies RENAME TO away");
        for (int i = 0; i < 1001; i++) {
            updater.replace(stay, id);
        }
        node.time.settle();

        FutureTask<Void> producer = new FutureTask<>(updater::awaitCapacity, null);
        Thread alarm = new Thread(producer);
        alarm.start();
        await().until(() -> alarm.getState() == Thread.State.WAITING);

        Postgres.sql(url, "ALTER TABLE away RENAME TO froggy_tallies");
        node.runUntil(producer::isDone);
    }
}
