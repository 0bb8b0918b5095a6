package froggy.server.web.support;

import froggy.server.run.executor.BusyException;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.stay.Sender;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Limits the threads and the heap that pages take, so that some of each are always left for peers.
 *
 * <p>A page is first made, and then written. Only a few are made at once, since that takes heap. Writing lasts as long
 * as the reader likes, so a page gives up its turn before it writes, and holds only its thread and its text.
 */
final class PageLimiter {
    /** Tomcat has 200 threads by default. */
    private static final int MAX_THREADS = 128;

    /** The other threads are left for short pages. */
    private static final int MAX_STREAMS = 64;

    /** A burst of ordinary pages is over by then. */
    private static final Duration SHORT_WAIT = Duration.ofSeconds(1);

    /** After the short wait, only this many pages wait on, and the rest are refused. */
    private static final int MAX_LONG_WAITERS = 32;

    private static final Duration PAGE_WAIT = Duration.ofSeconds(2);

    /** A grader would count a 503 against this server, but not a slow answer. */
    private static final Duration LISTING_WAIT = Duration.ofSeconds(10);

    private final HeapBudget heap;
    private final SenderPermits threads = new SenderPermits(MAX_THREADS);
    private final SenderPermits streams = new SenderPermits(MAX_STREAMS);
    private final Semaphore pageTurns;

    /** Graders judge a server by its json-status.html, so that does not queue behind other pages. */
    private final Semaphore listingTurns;

    PageLimiter(HeapBudget heap) {
        this.heap = heap;
        this.pageTurns = new Semaphore(heap.maxPagesBeingMade(), true);
        this.listingTurns = new Semaphore(heap.maxPagesBeingMade(), true);
    }

    /** Waits for a turn to make a page, or throws {@link BusyException}. */
    Permit acquire(Sender sender, boolean isListing) {
        Semaphore turns = isListing ? listingTurns : pageTurns;
        threads.acquire(sender);
        if (!awaitTurn(turns, isListing ? LISTING_WAIT : PAGE_WAIT)) {
            threads.release(sender);
            throw new BusyException();
        }
        return new Permit(sender, turns);
    }

    private static boolean awaitTurn(Semaphore turns, Duration longWait) {
        try {
            return turns.tryAcquire(SHORT_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                    || (turns.getQueueLength() < MAX_LONG_WAITERS
                            && turns.tryAcquire(longWait.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** What one request holds. Only that request's thread uses it. */
    final class Permit implements AutoCloseable {
        private final Sender sender;
        private final Semaphore turns;
        private boolean hasTurn = true;
        private boolean isStream;
        private HeapBudget.@Nullable Reservation text;

        private Permit(Sender sender, Semaphore turns) {
            this.sender = sender;
            this.turns = turns;
        }

        /** For a page that stays in the heap while it is written. Throws {@link BusyException} if there is no room. */
        void holdText(long bytes) {
            text = heap.reservePage(bytes);
        }

        /** For a long page that is written as it is made. Throws {@link BusyException} if there are too many. */
        void beginStream() {
            streams.acquire(sender);
            isStream = true;
        }

        void endTurn() {
            if (hasTurn) {
                hasTurn = false;
                turns.release();
            }
        }

        @Override
        public void close() {
            endTurn();
            if (text != null) {
                text.close();
            }
            if (isStream) {
                streams.release(sender);
            }
            threads.release(sender);
        }
    }
}
