package froggy.cluster;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepositoryContext;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import froggy.cluster.StayQueries.StayWithAlarm;
import froggy.lang.Nanos;
import froggy.server.run.stay.Stay;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Fires alarms through db-scheduler, which gives each to one node and takes it back if that node dies. An
 * execution only passes the stay on, from an alarm thread. The stay's next update sets its next alarm.
 */
final class ClusterAlarms {
    private static final Logger LOG = Logger.getLogger(ClusterAlarms.class.getName());

    /** After an outage, the nodes that still hold hops get this long to record them before any is taken over. */
    private static final Duration OUTAGE_GRACE = Duration.ofSeconds(8);

    /** The number of alarms that a node picks ahead, and the number left at which it picks more. */
    private static final int MAX_PICKED = 400;

    private static final int MIN_PICKED = 100;

    private final NodeContext context;
    private final StayQueries queries;
    private final StayUpdater updater;
    private final Consumer<Stay> onDue;
    private final Scheduler scheduler;
    private final Map<Long, StayWithAlarm> prefetched = new ConcurrentHashMap<>();

    ClusterAlarms(NodeContext context, StayUpdater updater, PostgresStore.Threads threads, Consumer<Stay> onDue) {
        this.context = context;
        this.queries = new StayQueries(context.database());
        this.updater = updater;
        this.onDue = onDue;
        Supplier<Instant> now = () -> instant(context.clock().now());
        Task<Void> task = Tasks.custom("stay", Void.class)
                // The stock handler would read the system clock, not the database's.
                .onDeadExecution((dead, alarm) -> alarm.reschedule(dead, now.get()))
                .onFailure(
                        (failure, alarm) -> alarm.reschedule(failure, now.get().plusSeconds(1)))
                .execute((instance, execution) -> fire(Long.parseLong(instance.getId())));
        this.scheduler = Scheduler.create(SchedulerDataSource.of(this::openSession), task)
                .tableName("froggy_alarms")
                .jdbcCustomization(new Prefetcher())
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .clock(now::get)
                .executorService(threads.alarms())
                .dueExecutor(threads.polling())
                .housekeeperExecutor(threads.polling())
                .threads(MIN_PICKED)
                .pollUsingLockAndFetch(1, (double) MAX_PICKED / MIN_PICKED)
                .pollingInterval(Duration.ofMillis(50))
                // A dead node's alarms are taken back after 12 to 18 seconds.
                .heartbeatInterval(Duration.ofSeconds(3))
                .missedHeartbeatsLimit(4)
                .shutdownMaxWait(Duration.ofSeconds(1))
                .build();
    }

    /** No alarm is picked during an outage, since its result could not be recorded. */
    private DatabaseSession openSession() {
        context.health().checkUsable();
        return context.database().open(DatabaseSession.Commit.WITH_THE_STATEMENT);
    }

    /** Rounds down to microseconds. PostgreSQL might round up, and fire an alarm early. */
    private static Instant instant(long time) {
        return Instant.ofEpochSecond(0, time - time % 1000);
    }

    private CompletionHandler<Void> fire(long id) {
        updater.awaitCapacity();
        Optional<StayWithAlarm> found = Optional.ofNullable(prefetched.remove(id))
                .or(() -> queries.find(id))
                .filter(it -> it.alarm() != Nanos.NEVER);
        long now = context.clock().now();
        if (found.isPresent() && found.get().alarm() > now) {
            // The clock was set back. Or the stay changed after the pick, and then rescheduling fails harmlessly.
            return rescheduleAt(found.get().alarm());
        }
        if (found.isPresent()
                && PostgresRows.isOwnedByNode(found.get().stay())
                && context.health().failedWithin(OUTAGE_GRACE)) {
            return rescheduleAt(now + Nanos.SECOND);
        }
        found.ifPresent(due -> onDue.accept(due.stay()));
        return (done, alarm) -> {};
    }

    private static CompletionHandler<Void> rescheduleAt(long time) {
        return (done, alarm) -> alarm.reschedule(done, instant(time + 999));
    }

    void start() {
        scheduler.start();
    }

    void poll() {
        scheduler.triggerCheckForDueExecutions();
    }

    void stop() {
        scheduler.stop();
    }

    /**
     * Reads the stays of the picked alarms in one query, except those with large programs. A stay may change
     * before its alarm fires. That is safe, since an update of an old version is not applied.
     */
    private final class Prefetcher extends PostgreSqlJdbcCustomization {
        Prefetcher() {
            super(/* useGenericLockAndFetch= */ false, /* persistTimestampInUTC= */ false);
        }

        @Override
        public List<Execution> lockAndFetchSingleStatement(
                JdbcTaskRepositoryContext repository, Instant now, int limit, boolean orderByPriority) {
            List<Execution> picked = super.lockAndFetchSingleStatement(repository, now, limit, orderByPriority);
            if (!picked.isEmpty()) {
                long[] ids = PostgresRows.longs(picked, alarm -> Long.parseLong(alarm.getId()));
                try {
                    queries.findSmall(ids)
                            .forEach(found -> prefetched.put(found.stay().id(), found));
                } catch (StoreException failure) {
                    LOG.log(Level.FINE, "Each stay will be read when its alarm rings", failure);
                }
            }
            return picked;
        }
    }
}
