package froggy.store.postgres;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import froggy.host.stay.Stay;
import froggy.lang.Nanos;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Rings alarms through db-scheduler, which gives each to one node and takes it back if that node dies. An
 * execution ends as soon as the host has been told, so no thread waits for a peer: the stay's next change
 * sets its alarm anew.
 */
final class ClusterAlarms implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

    /** A picked alarm is taken back after 12 to 18 seconds. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    private static final int MISSED_HEARTBEATS = 4;

    /** After an outage, the nodes that still hold hops get this long to record them before any is taken over. */
    private static final Duration OUTAGE_GRACE = Duration.ofSeconds(8);

    /** The number of alarms that a node picks ahead, and the number left at which it picks more. */
    private static final int MAX_PICKED = 400;

    private static final int MIN_PICKED = 100;

    private final DatabaseHealth context;
    private final PickedStays stays;
    private final StayUpdater updater;
    private final Consumer<Stay> onDue;
    private final Scheduler scheduler;

    ClusterAlarms(DatabaseHealth context, StayUpdater updater, PostgresStore.Threads threads, Consumer<Stay> onDue) {
        this.context = context;
        this.stays = new PickedStays(new StayQueries(context.database));
        this.updater = updater;
        this.onDue = onDue;
        Task<Void> task = Tasks.custom("stay", Void.class)
                // The stock handler would read the system clock, not the database's.
                .onDeadExecution((dead, alarm) -> alarm.reschedule(dead, instant(context.clock.now())))
                .onFailure((failure, alarm) -> alarm.reschedule(failure, instant(context.clock.now() + Nanos.SECOND)))
                .execute((instance, execution) -> fire(Long.parseLong(instance.getId())));
        this.scheduler = Scheduler.create(SchedulerDataSource.of(this::openSession), task)
                .tableName("froggy_alarms")
                .jdbcCustomization(stays)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .clock(() -> instant(context.clock.now()))
                .executorService(threads.alarms())
                .dueExecutor(threads.polling())
                .housekeeperExecutor(threads.polling())
                .threads(MIN_PICKED)
                .pollUsingLockAndFetch(1, (double) MAX_PICKED / MIN_PICKED)
                .pollingInterval(POLL_INTERVAL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(1))
                .build();
    }

    /** While the database is in trouble no alarm is picked, since what came of it could not be recorded. */
    private DatabaseSession openSession() {
        context.checkUsable();
        return context.database.open(DatabaseSession.Commit.WITH_THE_STATEMENT);
    }

    void start() {
        scheduler.start();
    }

    /** Rounds down to what PostgreSQL keeps; it would round up, and ring early. */
    private static Instant instant(long time) {
        return Instant.ofEpochSecond(0, time - time % 1000);
    }

    private CompletionHandler<Void> fire(long id) {
        awaitCapacity();
        Optional<StayQueries.StayWithAlarm> found = stays.take(id).filter(it -> it.alarm() != Nanos.NEVER);
        long now = context.clock.now();
        if (found.isPresent() && found.get().alarm() > now) {
            // The stay has moved on since the pick, and then this fails; or the clock was set back a little.
            return rescheduleAt(found.get().alarm());
        }
        if (found.isPresent() && PostgresRows.isOwnedByNode(found.get().stay()) && context.failedWithin(OUTAGE_GRACE)) {
            return rescheduleAt(now + Nanos.SECOND);
        }
        found.ifPresent(due -> onDue.accept(due.stay()));
        return (done, alarm) -> {};
    }

    private static CompletionHandler<Void> rescheduleAt(long time) {
        return (done, alarm) -> alarm.reschedule(done, instant(time + 999));
    }

    private void awaitCapacity() {
        try {
            updater.awaitCapacity();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }

    /** Looks for due alarms now rather than at the next poll. */
    void poll() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void close() {
        scheduler.stop();
    }
}
