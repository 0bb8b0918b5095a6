package froggy.bench;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import froggy.testing.Postgres;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** db-scheduler as its manual would run a sleeping program: an execution for each sleep, which sets the next. */
final class OrdinaryScheduler implements AutoCloseable {
    private static final int THREADS = 20;

    private static final String TABLE = """
            CREATE TABLE scheduled_tasks (
              task_name text, task_instance text, task_data bytea, execution_time timestamptz NOT NULL,
              picked boolean NOT NULL, picked_by text, last_success timestamptz, last_failure timestamptz,
              consecutive_failures integer, last_heartbeat timestamptz, version bigint NOT NULL, priority smallint,
              PRIMARY KEY (task_name, task_instance));
            CREATE INDEX ON scheduled_tasks (execution_time)""";

    private final HikariDataSource pool = new HikariDataSource();
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final Duration nap;
    private final Task<Integer> task;
    private final Scheduler scheduler;

    OrdinaryScheduler(String url, int sleeps, double seconds) {
        Postgres.sql(url, TABLE);
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(THREADS + 2);
        nap = Duration.ofNanos((long) (seconds * 1e9));
        task = Tasks.custom("program", Integer.class).execute((program, context) -> (done, execution) -> {
            if (program.getData() < sleeps) {
                execution.reschedule(done, Instant.now().plus(nap), program.getData() + 1);
            } else {
                execution.remove();
                finished.incrementAndGet();
            }
        });
        // Its quickest way to poll, at the interval that Froggy uses.
        scheduler = Scheduler.create(pool, task)
                .threads(THREADS)
                .pollUsingLockAndFetch(1, 4)
                .pollingInterval(Duration.ofMillis(50))
                .build();
        scheduler.start();
    }

    /** Programs a second. They are all scheduled in one batch, so getting them in costs next to nothing. */
    double complete(int count) throws Exception {
        Stopwatch watch = Stopwatch.start();
        List<TaskInstance<?>> programs = IntStream.range(0, count)
                .<TaskInstance<?>>mapToObj(i -> task.instance("napper-" + started.incrementAndGet(), 1))
                .toList();
        scheduler.scheduleBatch(programs, Instant.now().plus(nap));
        Stopwatch.await("db-scheduler to finish", () -> finished.get() == started.get());
        return count / watch.seconds();
    }

    @Override
    public void close() {
        scheduler.stop();
        pool.close();
    }
}
