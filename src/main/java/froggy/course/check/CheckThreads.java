package froggy.course.check;

import froggy.server.run.executor.Scheduler;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;

/** The threads of one check. None outlasts it, so it can run inside a web application. */
final class CheckThreads implements Scheduler, AutoCloseable {
    private final ThreadFactory factory = new DefaultThreadFactory("froggy-check", true);

    // A thread that is being stopped may still hand over a task, which is dropped.
    private final ExecutorService workers = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), factory, (task, pool) -> {});
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, factory, (task, pool) -> {});

    CheckThreads() {
        timer.setRemoveOnCancelPolicy(true);
    }

    ExecutorService workers() {
        return workers;
    }

    @Override
    public void execute(Runnable task) {
        workers.execute(task);
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        Future<?> future = timer.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> future.cancel(false);
    }

    @Override
    public void close() {
        workers.shutdownNow();
        timer.shutdownNow();
        try {
            workers.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
