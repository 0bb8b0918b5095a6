package froggy.server.run.time;

import froggy.server.run.executor.Scheduler;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Timeouts that are cheap to set and to cancel, since nearly all of them are cancelled. */
public final class Deadlines implements AutoCloseable {

    /** A task that runs at {@code due} unless it is cancelled. */
    public record Deadline(long due, long id, Runnable task) implements Alarms.Alarm {}

    private final Clock clock;
    private final Alarms<Deadline> alarms;
    private final AtomicLong ids = new AtomicLong();

    public Deadlines(Clock clock, Scheduler scheduler) {
        this.clock = clock;
        this.alarms = new Alarms<>(clock, scheduler, deadline -> deadline.task().run());
    }

    public Deadline after(Duration delay, Runnable task) {
        Deadline deadline = new Deadline(clock.after(delay), ids.incrementAndGet(), task);
        alarms.add(deadline);
        return deadline;
    }

    public Clock clock() {
        return clock;
    }

    public void cancel(Deadline deadline) {
        alarms.remove(deadline);
    }

    @Override
    public void close() {
        alarms.close();
    }
}
