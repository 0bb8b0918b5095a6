package froggy.cluster;

import froggy.cluster.PostgresRows.Row;
import froggy.server.run.stay.Stay;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** Replaces stays, from any thread, each only if its version is unchanged. A failed batch is retried until it works. */
final class StayUpdater {

    private record Change(Row row, CompletableFuture<Boolean> applied) {}

    private static final Duration RETRY_DELAY = Duration.ofMillis(200);
    private static final int MAX_UNWRITTEN = 1000;
    private static final int FLUSH_TRIES = 40;
    private static final Duration FLUSH_PAUSE = Duration.ofMillis(50);

    private static final String UPDATE = """
            UPDATE froggy_stays AS kept SET version = next.version, writer = next.writer, shelf = next.shelf,
              place = next.place, alarm = next.alarm, state = next.state, due = next.due, since = next.since,
              failures = next.failures, note = next.note, doubt = next.doubt
            FROM unnest(%s) AS next (%s)
            WHERE kept.id = next.id AND (kept.version = next.version - 1 OR kept.writer = next.writer)
            RETURNING next.writer""".formatted(PostgresRows.MUTABLE_ARRAYS, PostgresRows.MUTABLE);

    private final NodeContext context;
    private final Consumer<Stay> onChanged;
    private final Batcher<Change> batcher;

    /** The changes that are queued, being written, or waiting for another try. */
    private volatile int unwritten;

    StayUpdater(NodeContext context, Consumer<Stay> onChanged) {
        this.context = context;
        this.onChanged = onChanged;
        this.batcher = new Batcher<>(context.scheduler(), change -> 0, this::write);
    }

    CompletableFuture<Boolean> replace(Stay next, long place) {
        long writer = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
        Change change = new Change(new Row(next, writer, place), new CompletableFuture<>());
        addUnwritten(1);
        batcher.add(change);
        return change.applied();
    }

    private void write(List<Change> batch) {
        // Every node locks rows in the same order, which makes deadlocks rare.
        List<Row> rows = batch.stream()
                .map(Change::row)
                .sorted(Comparator.comparingLong(row -> row.stay().id()))
                .toList();
        Set<Long> appliedWriters;
        try {
            Object[] values =
                    PostgresRows.mutableValues(rows, context.clock().now()).toArray();
            appliedWriters = Set.copyOf(context.health()
                    .monitorCommit(() -> context.database().query(UPDATE, row -> row.getLong(1), values)));
        } catch (RuntimeException | OutOfMemoryError failure) {
            context.scheduler().after(RETRY_DELAY, () -> batch.forEach(batcher::add));
            return;
        }
        for (Change change : batch) {
            boolean applied = appliedWriters.contains(change.row().writer());
            if (applied) {
                onChanged.accept(change.row().stay());
            }
            change.applied().complete(applied);
        }
        addUnwritten(-batch.size());
    }

    private synchronized void addUnwritten(int change) {
        unwritten += change;
        if (change < 0) {
            notifyAll();
        }
    }

    /** Blocks a producer that would otherwise outrun the database. */
    synchronized void awaitCapacity() {
        try {
            while (unwritten > MAX_UNWRITTEN) {
                wait();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }

    /** Writes what is queued, waits briefly for a batch that another thread has, and returns how many are left. */
    int flush() {
        DatabaseHealth health = context.health();
        try {
            for (int i = 0; i < FLUSH_TRIES && unwritten > 0 && health.problem().isEmpty(); i++) {
                batcher.drain();
                if (unwritten > 0) {
                    Thread.sleep(FLUSH_PAUSE.toMillis());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return unwritten;
    }
}
