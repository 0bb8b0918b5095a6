package froggy.server.run.executor;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the heap, so that large programs and pages wait or are refused before the JVM runs out. Whatever a slow
 * client can hold on to has a share of its own, so that it holds up nothing else. Only the share for work (parsing,
 * printing or unpacking a program) is used by both peers and pages, and there the peers go first.
 */
public final class HeapBudget {
    private static final Duration MAX_PAGE_WAIT = Duration.ofSeconds(3);

    private static final long TOMCAT_BYTES = 48 << 20;
    private static final long MIN_STAY_BYTES = 4 << 20;

    /** Work on a smaller program needs no reservation. */
    private static final int SMALL_BYTES = 8 * 1024;

    /**
     * A program of the smallest forms takes this many times its size while it is worked on. Work on JSON must give the
     * size of the JSON, which can be twelve times that of the packed program.
     */
    private static final int EXPANSION = 30;

    /** Only the page of a very large program takes more than this. */
    private static final int USUAL_PAGE_BYTES = 512 * 1024;

    private final long heapBytes;
    private final Share work;
    private final Share uploads;
    private final Share forms;
    private final Share usualPages;
    private final Share largePages;
    private final Executor largeWork;

    public HeapBudget(long heapBytes, Executor largeWork) {
        this.heapBytes = heapBytes;
        this.work = new Share(heapBytes / 8);
        this.uploads = new Share(heapBytes / 16);
        this.forms = new Share(heapBytes / 32);
        this.usualPages = new Share(heapBytes / 16);
        this.largePages = new Share(heapBytes / 16);
        this.largeWork = largeWork;
    }

    /** Half, so that the collector has room, and so that a full server can be read back into the same heap. */
    public long forStays() {
        return Math.max(MIN_STAY_BYTES, (heapBytes - TOMCAT_BYTES) / 2);
    }

    /** How many pages may be made at once: one for each 16 MiB, and from 4 to 32. */
    public int maxPagesBeingMade() {
        return (int) Math.max(4, Math.min(32, heapBytes >> 24));
    }

    /** For the body of a request to run.html. */
    public Reservation reserveUpload(long bytes) {
        return uploads.reserve(bytes);
    }

    /** For the body of a form that a page has posted. */
    public Reservation reserveForm(long bytes) {
        return forms.reserve(bytes);
    }

    /**
     * For a page that has been made, until its reader has taken it.
     *
     * @throws BusyException if there is no room now
     */
    public Reservation reservePage(long bytes) {
        return (bytes <= USUAL_PAGE_BYTES ? usualPages : largePages).reserveNow(bytes);
    }

    /**
     * For a page: waits for room to work on a program of this size, and runs the task on the calling thread.
     * The task must not ask for room again, since it could be waiting for itself.
     *
     * @throws BusyException if no room comes in time
     */
    public <T> T call(long programBytes, Supplier<T> task) {
        if (programBytes < SMALL_BYTES) {
            return task.get();
        }

        try (Reservation reservation = work.reserveForPage(programBytes * EXPANSION)) {
            reservation.granted().get(MAX_PAGE_WAIT.toMillis(), TimeUnit.MILLISECONDS);
            return task.get();
        } catch (TimeoutException | ExecutionException noRoom) {
            throw new BusyException();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new BusyException();
        }
    }

    /** For a peer: runs the task once there is room, before any page. Only a small program's runs on this thread. */
    public <T> CompletableFuture<T> submit(long programBytes, Supplier<T> task) {
        if (programBytes < SMALL_BYTES) {
            return CompletableFuture.supplyAsync(task, Runnable::run);
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    try (Reservation reservation = work.reserve(programBytes * EXPANSION)) {
                        reservation.granted().join();
                        return task.get();
                    }
                },
                largeWork);
    }

    /** Bytes that are held or waited for, until it is closed. Closing it twice does no harm. */
    public record Reservation(Share share, long bytes, CompletableFuture<Void> granted) implements AutoCloseable {
        @Override
        public void close() {
            share.release(this);
        }
    }

    /** Grants reservations in order, pages' last. One that is larger than the whole share is granted when it is alone. */
    private static final class Share {
        private final Set<Reservation> waiting = new LinkedHashSet<>();
        private final Set<Reservation> waitingPages = new LinkedHashSet<>();
        private final Set<Reservation> held = new LinkedHashSet<>();
        private long freeBytes;

        Share(long bytes) {
            freeBytes = bytes;
        }

        Reservation reserve(long bytes) {
            return enqueue(waiting, bytes);
        }

        Reservation reserveForPage(long bytes) {
            return enqueue(waitingPages, bytes);
        }

        synchronized Reservation reserveNow(long bytes) {
            if (!fits(bytes)) {
                throw new BusyException();
            }
            Reservation reservation = new Reservation(this, bytes, CompletableFuture.completedFuture(null));
            held.add(reservation);
            freeBytes -= bytes;
            return reservation;
        }

        private Reservation enqueue(Set<Reservation> queue, long bytes) {
            Reservation reservation = new Reservation(this, bytes, new CompletableFuture<>());
            synchronized (this) {
                queue.add(reservation);
            }
            grantWaiting();
            return reservation;
        }

        void release(Reservation reservation) {
            synchronized (this) {
                waiting.remove(reservation);
                waitingPages.remove(reservation);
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
            Set<Reservation> queue = waiting.isEmpty() ? waitingPages : waiting;
            Reservation next = queue.isEmpty() ? null : queue.iterator().next();
            if (next == null || !fits(next.bytes())) {
                return null;
            }
            queue.remove(next);
            held.add(next);
            freeBytes -= next.bytes();
            return next;
        }

        private boolean fits(long bytes) {
            return bytes <= freeBytes || held.isEmpty();
        }
    }
}
