package froggy.bench;

import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** Seconds since a start, on the monotonic clock. */
record Stopwatch(long startNanos) {
    private static final double PATIENCE = 180;

    interface Work {
        void run() throws Exception;
    }

    static Stopwatch start() {
        return new Stopwatch(System.nanoTime());
    }

    static double time(Work work) throws Exception {
        Stopwatch watch = start();
        work.run();
        return watch.seconds();
    }

    /** Waits for something to happen, and fails the scenario if it does not. */
    static void await(String what, Callable<Boolean> happened) throws Exception {
        Stopwatch watch = start();
        while (!happened.call()) {
            if (watch.seconds() > PATIENCE) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            Thread.sleep(10);
        }
    }

    double seconds() {
        return at(System.nanoTime());
    }

    /** What this watch showed at that reading of {@link System#nanoTime}. */
    double at(long nanoTime) {
        return (nanoTime - startNanos) / 1e9;
    }

    void sleepUntil(double seconds) {
        while (seconds() < seconds && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos((long) ((seconds - seconds()) * 1e9));
        }
    }
}
