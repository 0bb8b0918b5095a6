package froggy.store.sqlite;

import froggy.host.MetricsRecorder;
import froggy.host.StoreException;
import froggy.host.stay.Receipt;
import froggy.host.stay.Stay;
import froggy.store.Retention;
import froggy.time.Clock;
import froggy.time.Scheduler;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes to the disk, one commit at a time. Whatever comes in during a commit shares the next, so the
 * busier the server, the less each write costs.
 *
 * <p>A failed commit frees the disk's reserve, which is only for changes to the stays that are here already. So
 * arrivals are refused and gotos are held until a commit has worked and the reserve is back.
 */
final class BatchWriter implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(BatchWriter.class.getName());

    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration NOTABLE_STEP = Duration.ofMillis(50);

    private final Disk disk;
    private final Clock clock;
    private final Scheduler scheduler;
    private final MetricsRecorder metrics;
    private final Consumer<Stay> onAdded;

    /** Held for the whole of a commit. Take it before this object's own lock, never after. */
    private final Object writer = new Object();

    private WriteBatch next = new WriteBatch();
    private @Nullable WriteBatch writing;
    private boolean wanted;
    private boolean busy;
    private boolean closed;
    private boolean lastCommitFailed;
    private volatile boolean recoveryDue;
    private volatile @Nullable String trouble;
    private volatile CompletableFuture<Void> writable = CompletableFuture.completedFuture(null);
    private volatile Clock.Checkpoint saved;
    private long nextSweep;

    /** Set once a batch has been handed over whole, from when a failure no longer proves that nothing was kept. */
    private boolean committing;

    BatchWriter(Disk disk, Clock clock, Scheduler scheduler, MetricsRecorder metrics, Consumer<Stay> onAdded) {
        this.disk = disk;
        this.clock = clock;
        this.scheduler = scheduler;
        this.metrics = metrics;
        this.onAdded = onAdded;
        this.saved = new Clock.Checkpoint(0, clock.checkpoint().skew());
        try {
            disk.restoreReserve();
        } catch (StoreException failure) {
            noteTrouble(failure);
        }
    }

    synchronized CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        String refusal = closed ? "the store is closed" : trouble;
        if (refusal != null) {
            return CompletableFuture.failedFuture(new StoreException(refusal, null));
        }
        wake();
        return next.request(stay, receipt);
    }

    synchronized void update(Stay stay) {
        next.update(stay);
        wakeUnlessFailing();
    }

    synchronized void delete(long id) {
        next.delete(id);
        wakeUnlessFailing();
    }

    synchronized CompletableFuture<Void> saved() {
        if (closed) {
            return CompletableFuture.failedFuture(new StoreException("the store is closed", null));
        }
        wake();
        return next.saved();
    }

    /** The version of a stay that is still on its way to the disk. */
    synchronized Optional<Stay> unwritten(long id) {
        WriteBatch current = writing;
        return next.updated(id).or(() -> current == null ? Optional.empty() : current.updated(id));
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    CompletableFuture<Void> writable() {
        return writable;
    }

    /** Once a second: tries a failing disk again, and records a step of the wall clock. */
    synchronized void tick() {
        if (closed) {
            return;
        }
        recoveryDue = trouble != null;
        if (recoveryDue || hasStepped(clock.checkpoint())) {
            wake();
        }
        scheduler.after(TICK, this::tick);
    }

    private boolean hasStepped(Clock.Checkpoint now) {
        return Math.abs(now.skew() - saved.skew()) > NOTABLE_STEP.toNanos();
    }

    private void wakeUnlessFailing() {
        if (!lastCommitFailed) {
            wake();
        }
    }

    private void wake() {
        wanted = true;
        if (!busy && !closed) {
            busy = true;
            scheduler.execute(this::drain);
        }
    }

    private void drain() {
        while (takeTurn()) {
            // Answering here rather than on another thread lets the next batch grow, which saves more than it costs.
            commit().run();
            if (recoveryDue) {
                recoveryDue = false;
                recover().run();
            }
        }
    }

    private synchronized boolean takeTurn() {
        busy = wanted && !closed;
        return busy;
    }

    /** Commits the pending batch. Returns a callback that completes its futures; run it outside the lock. */
    private Runnable commit() {
        synchronized (writer) {
            WriteBatch batch = takeBatch();
            try {
                write(batch);
            } catch (RuntimeException | OutOfMemoryError failure) {
                giveBack(batch, failure);
                return () -> batch.fail(failure);
            }
            batch.forEachAdded(onAdded);
            written();
            return batch::succeed;
        }
    }

    private synchronized WriteBatch takeBatch() {
        WriteBatch batch = next;
        next = new WriteBatch();
        writing = batch;
        wanted = false;
        return batch;
    }

    private void write(WriteBatch batch) {
        Clock.Checkpoint start = clock.checkpoint();
        boolean sweep = start.time() >= nextSweep;
        // The bookmark is a page of its own to sync, which would be a quarter of most commits. But after
        // a failure it is what proves the disk, since an empty commit always works.
        boolean mark = start.time() >= Clock.plus(saved.time(), TICK) || hasStepped(start) || trouble != null;
        committing = false;
        disk.commit(transaction -> {
            batch.write(transaction, start.time());
            if (mark) {
                transaction.bookmark(start);
            }
            if (sweep) {
                transaction.forgetReceipts(start.time() - Retention.RECEIPT_LIFE.toNanos(), Retention.MAX_RECEIPTS);
            }
            committing = true;
        });
        saved = mark ? start : saved;
        nextSweep = sweep ? Clock.plus(start.time(), Retention.SWEEP_INTERVAL) : nextSweep;
        metrics.recordCommit(clock.since(start.time()));
    }

    private synchronized void written() {
        writing = null;
        lastCommitFailed = false;
    }

    private synchronized void giveBack(WriteBatch batch, Throwable failure) {
        writing = null;
        next.inherit(batch, committing);
        next.moveRequestsTo(batch);
        // Try again at once: there may be room now, and a commit that may have worked must be undone before a crash.
        wanted |= !lastCommitFailed;
        lastCommitFailed = true;
        noteTrouble(failure);
    }

    private synchronized void noteTrouble(Throwable failure) {
        if (trouble == null) {
            LOG.severe("The store cannot be written: " + failure.getMessage()
                    + ". New programs get 503 and gotos are held; it is tried again every second");
            writable = new CompletableFuture<>();
        }
        trouble = String.valueOf(failure.getMessage());
    }

    /** Ends the trouble if it can. Returns a callback that releases the held gotos; run it outside the lock. */
    private Runnable recover() {
        synchronized (writer) {
            try {
                if (mayRecover()) {
                    disk.restoreReserve();
                    return endTrouble();
                }
            } catch (StoreException failure) {
                noteTrouble(failure);
            }
            return () -> {};
        }
    }

    private synchronized boolean mayRecover() {
        return trouble != null && !lastCommitFailed && !closed;
    }

    private synchronized Runnable endTrouble() {
        trouble = null;
        LOG.info("The store can be written again");
        CompletableFuture<Void> awaited = writable;
        return () -> awaited.complete(null);
    }

    /** Writes what is left. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        commit().run();
        if (hasUnsavedChanges()) {
            // That failure may have been the first, and freed the reserve.
            commit().run();
        }
        requireAllSaved();
    }

    private synchronized boolean hasUnsavedChanges() {
        return next.changeCount() > 0;
    }

    private synchronized void requireAllSaved() {
        if (hasUnsavedChanges()) {
            throw new StoreException(
                    "Froggy stopped without saving its last changes (" + trouble + "). Programs that go back to their"
                            + " last saved state at the next start: " + next.changeCount()
                            + ". Of those, programs that had left and may be sent again: " + next.departureCount(),
                    null);
        }
    }
}
