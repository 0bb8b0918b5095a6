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
    private static final Duration CLOCK_STEP_THRESHOLD = Duration.ofMillis(50);

    private final Disk disk;
    private final Clock clock;
    private final Scheduler scheduler;
    private final MetricsRecorder metrics;
    private final Consumer<Stay> onAdded;

    /** Held for the whole of a commit. Take it before this object's own lock, never after. */
    private final Object commitLock = new Object();

    private WriteBatch pending = new WriteBatch();
    private @Nullable WriteBatch writing;
    private boolean commitRequested;
    private boolean draining;
    private boolean closed;
    private boolean lastCommitFailed;
    private volatile boolean recoveryDue;
    private volatile @Nullable String writeFailure;
    private volatile CompletableFuture<Void> writable = CompletableFuture.completedFuture(null);
    private volatile Clock.Checkpoint lastCheckpoint;
    private long nextSweep;

    /** Set once a batch has been handed over whole, from when a failure no longer proves that nothing was kept. */
    private boolean committing;

    BatchWriter(Disk disk, Clock clock, Scheduler scheduler, MetricsRecorder metrics, Consumer<Stay> onAdded) {
        this.disk = disk;
        this.clock = clock;
        this.scheduler = scheduler;
        this.metrics = metrics;
        this.onAdded = onAdded;
        this.lastCheckpoint = new Clock.Checkpoint(0, clock.checkpoint().skew());
        try {
            disk.restoreReserve();
        } catch (StoreException failure) {
            recordFailure(failure);
        }
    }

    synchronized CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        String refusal = closed ? "the store is closed" : writeFailure;
        if (refusal != null) {
            return CompletableFuture.failedFuture(new StoreException(refusal, null));
        }
        requestCommit();
        return pending.request(stay, receipt);
    }

    synchronized void update(Stay stay) {
        pending.update(stay);
        requestCommitUnlessFailing();
    }

    synchronized void delete(long id) {
        pending.delete(id);
        requestCommitUnlessFailing();
    }

    synchronized CompletableFuture<Void> whenSynced() {
        if (closed) {
            return CompletableFuture.failedFuture(new StoreException("the store is closed", null));
        }
        requestCommit();
        return pending.synced();
    }

    /** The version of a stay that is still on its way to the disk. */
    synchronized Optional<Stay> findUnwritten(long id) {
        WriteBatch current = writing;
        return pending.findUpdate(id).or(() -> current == null ? Optional.empty() : current.findUpdate(id));
    }

    Optional<String> writeFailure() {
        return Optional.ofNullable(writeFailure);
    }

    CompletableFuture<Void> whenWritable() {
        return writable;
    }

    /** Once a second: tries a failing disk again, and records a step of the wall clock. */
    synchronized void tick() {
        if (closed) {
            return;
        }
        recoveryDue = writeFailure != null;
        if (recoveryDue || wallClockStepped(clock.checkpoint())) {
            requestCommit();
        }
        scheduler.after(TICK, this::tick);
    }

    private boolean wallClockStepped(Clock.Checkpoint now) {
        return Math.abs(now.skew() - lastCheckpoint.skew()) > CLOCK_STEP_THRESHOLD.toNanos();
    }

    private void requestCommitUnlessFailing() {
        if (!lastCommitFailed) {
            requestCommit();
        }
    }

    private void requestCommit() {
        commitRequested = true;
        if (!draining && !closed) {
            draining = true;
            scheduler.execute(this::drain);
        }
    }

    private void drain() {
        while (keepDraining()) {
            // Answering here rather than on another thread lets the next batch grow, which saves more than it costs.
            commit().run();
            if (recoveryDue) {
                recoveryDue = false;
                recover().run();
            }
        }
    }

    private synchronized boolean keepDraining() {
        draining = commitRequested && !closed;
        return draining;
    }

    /** Commits the pending batch. Returns a callback that completes its futures; run it outside the lock. */
    private Runnable commit() {
        synchronized (commitLock) {
            WriteBatch batch = takeBatch();
            try {
                write(batch);
            } catch (RuntimeException | OutOfMemoryError failure) {
                requeue(batch, failure);
                return () -> batch.fail(failure);
            }
            batch.forEachAdded(onAdded);
            recordSuccess();
            return batch::succeed;
        }
    }

    private synchronized WriteBatch takeBatch() {
        WriteBatch batch = pending;
        pending = new WriteBatch();
        writing = batch;
        commitRequested = false;
        return batch;
    }

    private void write(WriteBatch batch) {
        Clock.Checkpoint start = clock.checkpoint();
        boolean sweep = start.time() >= nextSweep;
        // The bookmark is a page of its own to sync, which would be a quarter of most commits. But after
        // a failure it is what proves the disk, since an empty commit always works.
        boolean saveCheckpoint = start.time() >= Clock.plus(lastCheckpoint.time(), TICK) || wallClockStepped(start) || writeFailure != null;
        committing = false;
        disk.commit(transaction -> {
            batch.write(transaction, start.time());
            if (saveCheckpoint) {
                transaction.saveCheckpoint(start);
            }
            if (sweep) {
                transaction.deleteOldReceipts(start.time() - Retention.RECEIPT_LIFE.toNanos(), Retention.MAX_RECEIPTS);
            }
            committing = true;
        });
        lastCheckpoint = saveCheckpoint ? start : lastCheckpoint;
        nextSweep = sweep ? Clock.plus(start.time(), Retention.SWEEP_INTERVAL) : nextSweep;
        metrics.recordCommit(clock.since(start.time()));
    }

    private synchronized void recordSuccess() {
        writing = null;
        lastCommitFailed = false;
    }

    private synchronized void requeue(WriteBatch batch, Throwable failure) {
        writing = null;
        pending.inherit(batch, committing);
        pending.moveRequestsTo(batch);
        // Try again at once: there may be room now, and a commit that may have worked must be undone before a crash.
        commitRequested |= !lastCommitFailed;
        lastCommitFailed = true;
        recordFailure(failure);
    }

    private synchronized void recordFailure(Throwable failure) {
        if (writeFailure == null) {
            LOG.severe("The store cannot be written: " + failure.getMessage()
                    + ". New programs get 503 and gotos are held; it is tried again every second");
            writable = new CompletableFuture<>();
        }
        writeFailure = String.valueOf(failure.getMessage());
    }

    /** Ends the trouble if it can. Returns a callback that releases the held gotos; run it outside the lock. */
    private Runnable recover() {
        synchronized (commitLock) {
            try {
                if (mayRecover()) {
                    disk.restoreReserve();
                    return clearFailure();
                }
            } catch (StoreException failure) {
                recordFailure(failure);
            }
            return () -> {};
        }
    }

    private synchronized boolean mayRecover() {
        return writeFailure != null && !lastCommitFailed && !closed;
    }

    private synchronized Runnable clearFailure() {
        writeFailure = null;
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
        return pending.changeCount() > 0;
    }

    private synchronized void requireAllSaved() {
        if (hasUnsavedChanges()) {
            throw new StoreException(
                    "Froggy stopped without saving its last changes (" + writeFailure + "). Programs that go back to their"
                            + " last saved state at the next start: " + pending.changeCount()
                            + ". Of those, programs that had left and may be sent again: " + pending.departureCount(),
                    null);
        }
    }
}
