package froggy.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Passes jobs from any thread to a writer. Those that arrive while a batch is being written form the next batch. */
final class Batcher<T> {
    private static final int MAX_JOBS = 500;
    private static final int MAX_BYTES = 1 << 20;

    private final Executor executor;
    private final ToIntFunction<T> bytes;
    private final Consumer<List<T>> writer;
    private final Deque<T> queue = new ArrayDeque<>();
    private boolean busy;

    /** The writer must not throw. */
    Batcher(Executor executor, ToIntFunction<T> bytes, Consumer<List<T>> writer) {
        this.executor = executor;
        this.bytes = bytes;
        this.writer = writer;
    }

    synchronized void add(T job) {
        addLazily(job);
        startWriting();
    }

    /** The job waits until something starts the writer. */
    synchronized void addLazily(T job) {
        queue.add(job);
    }

    synchronized void startWriting() {
        if (!busy && !queue.isEmpty()) {
            busy = true;
            executor.execute(this::drain);
        }
    }

    /** Writes the whole queue on the calling thread. */
    void drain() {
        for (List<T> batch = take(); !batch.isEmpty(); batch = take()) {
            writer.accept(batch);
        }
    }

    private synchronized List<T> take() {
        List<T> batch = new ArrayList<>();
        long size = 0;
        while (!queue.isEmpty() && batch.size() < MAX_JOBS && size < MAX_BYTES) {
            size += bytes.applyAsInt(queue.element());
            batch.add(queue.remove());
        }
        busy = !batch.isEmpty();
        return batch;
    }
}
