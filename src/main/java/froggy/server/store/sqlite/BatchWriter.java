package froggy.server.store.sqlite;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes to the disk, one commit at a time. Any thread may queue a write, and one task on the scheduler commits
 * them. Writes that are queued during a commit share the next one.
 *
 * <p>A failed commit frees the disk's reserve, which is only for changes to existing stays. So
 * arrivals are refused and gotos are held until a commit has worked and the reserve is back.
 */
final class BatchWriter {
    private static final Logger LOG = Logger.getLogger(BatchWriter.class.getName());

    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration LAZY_DELAY = Duration.ofMillis(20);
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
    private boolean lazyCommitScheduled;
    private boolean draining;
    private boolean closed;
    private boolean lastCommitFailed;
    private volatile boolean recoveryDue;
    private volatile @Nullable String writeFailure;
    private volatile CompletableFuture<Void> writable = CompletableFuture.completedFuture(null);
    private volatile Clock.Checkpoint lastCheckpoint;
    private long nextSweep;

    /** Whether the current batch has reached COMMIT. If that fails, the batch may still be on disk. */
    private boolean reachedCommit;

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

    /** The request waits for the next commit, which {@link #commitRequests} asks for. */
    synchronized CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        String refusal = closed ? "the store is closed" : writeFailure;
        if (refusal != null) {
            return CompletableFuture.failedFuture(new StoreException(refusal));
        }
        return pending.request(stay, receipt);
    }

    synchronized void commitRequests() {
        if (pending.hasRequests()) {
            requestCommit();
        }
    }

    synchronized void update(Stay stay) {
        pending.update(stay);
        commitChangesSoon();
    }

    synchronized void delete(long id) {
        pending.delete(id);
        commitChangesSoon();
    }

    /** Writes the order with this id, or deletes it if it is empty. */
    synchronized void setOrder(long id, Optional<StandingOrder> order) {
        pending.setOrder(id, order);
        commitChangesNow();
    }

    synchronized CompletableFuture<Void> whenSynced() {
        if (closed) {
            return CompletableFuture.failedFuture(new StoreException("the store is closed"));
        }
        requestCommit();
        return pending.synced();
    }

    /** The version of a stay that is still on its way to the disk. */
    synchronized Optional<Stay> findUnwritten(long id) {
        return pending.findUpdate(id).or(() -> writing == null ? Optional.empty() : writing.findUpdate(id));
    }

    Optional<String> writeFailure() {
        return Optional.ofNullable(writeFailure);
    }

    CompletableFuture<Void> whenWritable() {
        return writable;
    }

    /** Once a second: tries a failing disk again, and records a step of the wall clock. */
    synchronized void checkEverySecond() {
        if (closed) {
            return;
        }
        recoveryDue = writeFailure != null;
        if (recoveryDue || wallClockStepped(clock.checkpoint())) {
            requestCommit();
        }
        scheduler.after(TICK, this::checkEverySecond);
    }

    private boolean wallClockStepped(Clock.Checkpoint now) {
        return Math.abs(now.skew() - lastCheckpoint.skew()) > CLOCK_STEP_THRESHOLD.toNanos();
    }

    /** On a busy server an arrival's commit comes first, and takes the changes along. */
    private void commitChangesSoon() {
        if (!lazyCommitScheduled) {
            lazyCommitScheduled = true;
            scheduler.after(LAZY_DELAY, this::endLazyDelay);
        }
    }

    private synchronized void endLazyDelay() {
        lazyCommitScheduled = false;
        commitChangesNow();
    }

    synchronized void commitChangesNow() {
        if (!lastCommitFailed && pending.hasChanges()) {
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
            // Completing the futures on this thread lets the next batch grow, which saves more than it costs.
            commit().run();
            if (recoveryDue) {
                recoveryDue = false;
                recover();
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
            batch.addedStays().forEach(onAdded);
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
        // Saving the clock syncs one more page, a quarter of a small commit, so most commits skip it. After a
        // failure it also tests the disk, since an empty commit always works.
        boolean saveCheckpoint = start.time() >= Clock.plus(lastCheckpoint.time(), TICK)
                || wallClockStepped(start)
                || writeFailure != null;
        reachedCommit = false;
        disk.commit(session -> {
            batch.write(session, start.time());
            if (saveCheckpoint) {
                session.saveCheckpoint(start);
            }
            if (sweep) {
                session.deleteOldReceipts(start.time() - Receipt.MAX_AGE.toNanos(), Receipt.MAX_KEPT);
            }
            reachedCommit = true;
        });
        lastCheckpoint = saveCheckpoint ? start : lastCheckpoint;
        nextSweep = sweep ? Clock.plus(start.time(), Receipt.SWEEP_INTERVAL) : nextSweep;
        metrics.recordCommit(clock.since(start.time()));
    }

    private synchronized void recordSuccess() {
        writing = null;
        lastCommitFailed = false;
    }

    private synchronized void requeue(WriteBatch batch, Throwable failure) {
        writing = null;
        pending.takeOverFrom(batch);
        if (reachedCommit) {
            pending.undoArrivals(batch);
        }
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

    /** Accepts arrivals again and releases the held gotos, if the last commit worked and the reserve fits. */
    private void recover() {
        CompletableFuture<Void> heldGotos = writable;
        synchronized (commitLock) {
            if (!mayRecover()) {
                return;
            }
            try {
                disk.restoreReserve();
            } catch (StoreException failure) {
                recordFailure(failure);
                return;
            }
            writeFailure = null;
        }
        LOG.info("The store can be written again");
        heldGotos.complete(null);
    }

    private synchronized boolean mayRecover() {
        return writeFailure != null && !lastCommitFailed && !closed;
    }

    /** Writes what is left. */
    void close() {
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
        synchronized (this) {
            if (hasUnsavedChanges()) {
                throw new StoreException(
                        ("Froggy stopped without saving its last changes (%s). Programs that go back to their last saved"
                                        + " state at the next start: %s. Of those, programs that had left and will be in doubt: %s")
                                .formatted(writeFailure, pending.changeCount(), pending.departureCount()));
            }
        }
    }

    private synchronized boolean hasUnsavedChanges() {
        return pending.hasChanges();
    }
}
