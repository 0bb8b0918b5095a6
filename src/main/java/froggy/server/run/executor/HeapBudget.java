package froggy.server.run.executor;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the heap, so that large programs wait or are refused before the JVM runs out. There are three shares:
 * for stays, for bodies being uploaded, and for parsing, printing or unpacking a program. The last two are apart so
 * that slow uploads hold up no other work.
 */
public final class HeapBudget {
    private static final long TOMCAT_BYTES = 48 << 20;
    private static final long MIN_STAY_BYTES = 4 << 20;

    /** Work on a smaller program needs no reservation. */
    private static final int SMALL_BYTES = 8 * 1024;

    /** A program of the smallest forms takes this many times its size while it is worked on. */
    private static final int EXPANSION = 30;

    private final long heapBytes;
    private final Share uploads;
    private final Share work;
    private final Executor largeWork;

    public HeapBudget(long heapBytes, Executor largeWork) {
        this.heapBytes = heapBytes;
        this.uploads = new Share(heapBytes / 16);
        this.work = new Share(heapBytes / 8);
        this.largeWork = largeWork;
    }

    /** Half, so that the collector has room, and so that a full server can be read back into the same heap. */
    public long forStays() {
        return Math.max(MIN_STAY_BYTES, (heapBytes - TOMCAT_BYTES) / 2);
    }

    public Reservation reserveUpload(long bytes) {
        return uploads.reserve(bytes);
    }

    /** Waits until there is room to work on a program of this size, and runs the task on the calling thread. */
    public <T> T call(long programBytes, Supplier<T> task) {
        if (programBytes < SMALL_BYTES) {
            return task.get();
        }
        try (Reservation reservation = work.reserve(programBytes * EXPANSION)) {
            reservation.granted().join();
            return task.get();
        }
    }

    /** As {@link #call}, for a thread that must not wait. Only the task for a small program runs on that thread. */
    public <T> CompletableFuture<T> submit(long programBytes, Supplier<T> task) {
        Executor executor = programBytes < SMALL_BYTES ? Runnable::run : largeWork;
        return CompletableFuture.supplyAsync(() -> call(programBytes, task), executor);
    }

    /** Bytes that are held or waited for, until it is closed. Closing it twice does no harm. */
    public record Reservation(Share share, long bytes, CompletableFuture<Void> granted) implements AutoCloseable {
        @Override
        public void close() {
            share.release(this);
        }
    }

    /** Grants reservations in order. One that is larger than the whole share is granted when it is alone. */
    private static final class Share {
        private final Set<Reservation> waiting = new LinkedHashSet<>();
        private final Set<Reservation> held = new LinkedHashSet<>();
        private long freeBytes;

        Share(long bytes) {
            freeBytes = bytes;
        }

        Reservation reserve(long bytes) {
            Reservation reservation = new Reservation(this, bytes, new CompletableFuture<>());
            synchronized (this) {
                waiting.add(reservation);
            }
            grantWaiting();
            return reservation;
        }

        void release(Reservation reservation) {
            synchronized (this) {
                waiting.remove(reservation);
                freeBytes += held.remove(reservation) ? reservation.bytes() : 0;
            }
            grantWaiting();
        }

        /** Completes the futures outside the lock, since that runs the waiters' code. */
        private void grantWaiting() {
            for (Reservation next = takeNext(); next != null; next = takeNext()) {
                next.granted().complete(null);
            }
        }

        private synchronized @Nullable Reservation takeNext() {
            Reservation next = waiting.isEmpty() ? null : waiting.iterator().next();
            if (next == null || (next.bytes() > freeBytes && !held.isEmpty())) {
                return null;
            }
            waiting.remove(next);
            held.add(next);
            freeBytes -= next.bytes();
            return next;
        }
    }
}
