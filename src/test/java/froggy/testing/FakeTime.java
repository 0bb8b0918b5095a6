package froggy.testing;

import froggy.lang.Nanos;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.TreeSet;

/** A wall clock, steady ticks and a scheduler that all stand still until the test moves them. */
public final class FakeTime implements Scheduler {
    private record Task(long due, long order, Runnable work) {}

    private final TreeSet<Task> tasks =
            new TreeSet<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));
    private volatile long ticks;
    private volatile long wallAtZero = 1_800_000_000 * Nanos.SECOND;
    private long order;

    /** As a process that starts now would make it. */
    public Clock newClock() {
        return new Clock(() -> wallAtZero + ticks, () -> ticks);
    }

    @Override
    public void execute(Runnable work) {
        after(Duration.ZERO, work);
    }

    @Override
    public synchronized Timer after(Duration delay, Runnable work) {
        Task task = new Task(Clock.plus(ticks, delay), order++, work);
        tasks.add(task);
        return () -> cancel(task);
    }

    private synchronized void cancel(Task task) {
        tasks.remove(task);
    }

    /** Runs all that is due now. */
    public void settle() {
        pass(0);
    }

    /** Moves on, running each task at its time. */
    public void pass(long nanos) {
        long end = ticks + nanos;
        boolean more = true;
        while (more) {
            more = stepUntil(end);
        }
        ticks = end;
    }

    /** Moves on without running anything, so the tasks that fall due meanwhile are late. */
    public void jump(long nanos) {
        ticks += nanos;
    }

    /** Runs the next task if it is due within this time, and says whether there was one. */
    public boolean step(long nanos) {
        return stepUntil(ticks + nanos);
    }

    private boolean stepUntil(long end) {
        Task next;
        synchronized (this) {
            if (tasks.isEmpty() || tasks.first().due() > end) {
                return false;
            }
            next = tasks.pollFirst();
            ticks = Math.max(ticks, next.due());
        }
        next.work().run();
        return true;
    }

    public void stepWallClock(long nanos) {
        wallAtZero += nanos;
    }

    /** As a crash does. */
    public synchronized void dropTasks() {
        tasks.clear();
    }

    public synchronized int taskCount() {
        return tasks.size();
    }
}
