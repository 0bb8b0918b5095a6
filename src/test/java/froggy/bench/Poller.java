package froggy.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Repeats a timed request in the background, at a steady pace, until it is stopped. */
final class Poller implements AutoCloseable {
    private final FutureTask<Sample> task;
    private volatile boolean stopped;

    /** The first request is made after {@code delay}, and one more every {@code period}, in seconds. */
    Poller(double delay, double period, Callable<Double> request) {
        task = new FutureTask<>(() -> {
            List<Double> times = new ArrayList<>();
            Stopwatch watch = Stopwatch.start();
            watch.sleepUntil(delay);
            do {
                double next = watch.seconds() + period;
                times.add(request.call());
                watch.sleepUntil(next);
            } while (!stopped);
            return new Sample(times);
        });
        new Thread(task, "poller").start();
    }

    /** The times of its requests. Throws if one of them failed. */
    Sample stop() throws Exception {
        close();
        return task.get();
    }

    @Override
    public void close() {
        stopped = true;
    }
}
