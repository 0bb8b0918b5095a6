package froggy.store.postgres;

import froggy.host.stay.Stay;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** Replaces stays, each only if it is still the version before. A batch that fails is tried until it works. */
final class StayUpdater {

    private record Change(PostgresRows.Row row, CompletableFuture<Boolean> applied) {}

    private static final Duration RETRY_DELAY = Duration.ofMillis(200);
    private static final int MAX_UNWRITTEN = 1000;
    private static final int FLUSH_TRIES = 40;
    private static final int FLUSH_PAUSE_MILLIS = 50;

    private static final String UPDATE = """
            UPDATE froggy_stays AS kept SET version = next.version, writer = next.writer, shelf = next.shelf,
              place = next.place, alarm = next.alarm, state = next.state, due = next.due, since = next.since,
              failures = next.failures, note = next.note, doubt = next.doubt
            FROM unnest(%s) AS next (%s)
            WHERE kept.id = next.id AND (kept.version = next.version - 1 OR kept.writer = next.writer)
            RETURNING next.writer""".formatted(PostgresRows.MUTABLE_ARRAYS, PostgresRows.MUTABLE);

    private final DatabaseHealth context;
    private final Consumer<Stay> onChanged;
    private final Batcher<Change> batcher;

    /** The changes that are queued, being written, or waiting for another try. */
    private int unwritten;

    StayUpdater(DatabaseHealth context, Consumer<Stay> onChanged) {
        this.context = context;
        this.onChanged = onChanged;
        this.batcher = new Batcher<>(context.scheduler, change -> 0, this::write);
    }

    CompletableFuture<Boolean> replace(Stay next, long place) {
        long writer = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
        Change change = new Change(new PostgresRows.Row(next, writer, place), new CompletableFuture<>());
        count(1);
        batcher.add(change);
        return change.applied();
    }

    private void write(List<Change> batch) {
        // In one order on every node, so that two rarely deadlock.
        List<PostgresRows.Row> rows = batch.stream()
                .map(Change::row)
                .sorted(Comparator.comparingLong(row -> row.stay().id()))
                .toList();
        Set<Long> appliedWriters;
        try {
            Object[] values = PostgresRows.mutableValues(rows, context.clock.now()).toArray();
            appliedWriters = Set.copyOf(context.monitorCommit(() -> context.database.query(UPDATE, row -> row.getLong(1), values)));
        } catch (RuntimeException | OutOfMemoryError failure) {
            context.scheduler.after(RETRY_DELAY, () -> batch.forEach(batcher::add));
            return;
        }
        for (Change change : batch) {
            boolean applied = appliedWriters.contains(change.row().writer());
            if (applied) {
                onChanged.accept(change.row().stay());
            }
            change.applied().complete(applied);
        }
        count(-batch.size());
    }

    private synchronized void count(int change) {
        unwritten += change;
        if (change < 0) {
            notifyAll();
        }
    }

    /** Holds back a producer that would otherwise outrun the database. */
    synchronized void awaitCapacity() throws InterruptedException {
        while (unwritten > MAX_UNWRITTEN) {
            wait();
        }
    }

    /** Writes what is queued, waits briefly for a batch that another thread has, and returns how many are left. */
    int flush() {
        try {
            for (int i = 0; i < FLUSH_TRIES && unwritten() > 0 && context.problem().isEmpty(); i++) {
                batcher.drain();
                if (unwritten() > 0) {
                    Thread.sleep(FLUSH_PAUSE_MILLIS);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return unwritten();
    }

    private synchronized int unwritten() {
        return unwritten;
    }
}
