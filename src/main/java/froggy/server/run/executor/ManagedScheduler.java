package froggy.server.run.executor;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.glassfish.enterprise.concurrent.AbstractManagedExecutorService.RejectPolicy;
import org.glassfish.enterprise.concurrent.ContextServiceImpl;
import org.glassfish.enterprise.concurrent.ManagedScheduledExecutorServiceImpl;
import org.glassfish.enterprise.concurrent.ManagedThreadFactoryImpl;

/**
 * A Jakarta Concurrency managed executor. Tomcat has none, so the WAR brings one. It is built here rather
 * than declared in context.xml, which an administrator's own context file would replace.
 */
public final class ManagedScheduler implements Scheduler, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ManagedScheduler.class.getName());
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(2);

    private final RemoveOnCancelExecutor executor;
    private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();

    public ManagedScheduler(String name, int threadCount) {
        ManagedThreadFactoryImpl factory = new ManagedThreadFactoryImpl(name) {
            @Override
            public Thread newThread(Runnable work) {
                Thread thread = super.newThread(work);
                thread.setContextClassLoader(ManagedScheduler.class.getClassLoader());
                threads.add(thread);
                return thread;
            }
        };
        executor = new RemoveOnCancelExecutor(name, factory, threadCount, new ContextServiceImpl(name, null));
    }

    /** The library's executor would keep a cancelled task until it is due, which may be years away. */
    private static final class RemoveOnCancelExecutor extends ManagedScheduledExecutorServiceImpl {
        /** The zeros turn off hung-task detection and thread expiry. */
        RemoveOnCancelExecutor(
                String name, ManagedThreadFactoryImpl factory, int threadCount, ContextServiceImpl context) {
            super(name, factory, 0, false, threadCount, 0, SECONDS, 0, context, RejectPolicy.ABORT);
            threadPoolExecutor.setRemoveOnCancelPolicy(true);
        }

        void growTo(int threadCount) {
            if (threadCount > threadPoolExecutor.getCorePoolSize()) {
                threadPoolExecutor.setCorePoolSize(threadCount);
            }
        }
    }

    /** Raises the number of threads. Each starts when there is next a task. */
    public void growTo(int threadCount) {
        executor.growTo(threadCount);
    }

    /** For a library that needs the executor itself. */
    public ScheduledExecutorService service() {
        return executor;
    }

    @Override
    public void execute(Runnable task) {
        after(Duration.ZERO, task);
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        try {
            Future<?> future = executor.schedule(() -> runLogged(task), delay.toNanos(), NANOSECONDS);
            return () -> future.cancel(false);
        } catch (RejectedExecutionException stopped) {
            // The server is stopping. The work is in the store, and resumes at the next start.
            return () -> {};
        }
    }

    /** The executor would keep a failure in a future that nobody reads. */
    private static void runLogged(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            LOG.log(Level.SEVERE, "A task failed; a restart takes up whatever it left undone", failure);
        }
    }

    /** Lets the tasks that are due finish, and returns once the threads are gone. */
    @Override
    public void close() {
        try {
            CountDownLatch drained = new CountDownLatch(1);
            execute(drained::countDown);
            if (!executor.isShutdown() && !drained.await(STOP_TIMEOUT.toNanos(), NANOSECONDS)) {
                LOG.fine("Tasks were still queued at the stop");
            }
            executor.shutdownNow();
            for (Thread thread : threads) {
                thread.join(STOP_TIMEOUT.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
