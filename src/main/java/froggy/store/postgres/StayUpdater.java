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

    private record Change(PostgresRows.Row row, CompletableFuture<Boolean> won) {}

    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final int CROWDED = 1000;
    private static final int FLUSH_TRIES = 40;
    private static final int FLUSH_PAUSE_MILLIS = 50;

    private static final String UPDATE = """
            UPDATE froggy_stays AS kept SET version = next.version, writer = next.writer, shelf = next.shelf,
              place = next.place, alarm = next.alarm, state = next.state, due = next.due, since = next.since,
              failures = next.failures, note = next.note, doubt = next.doubt
            FROM unnest(%s) AS next (%s)
            WHERE kept.id = next.id AND (kept.version = next.version - 1 OR kept.writer = next.writer)
            RETURNING next.writer""".formatted(PostgresRows.CHANGING_ARRAYS, PostgresRows.CHANGING);

    private final DatabaseHealth link;
    private final Consumer<Stay> onChanged;
    private final Batcher<Change> batcher;

    /** The changes that are queued, being written, or waiting for another try. */
    private int unwritten;

    StayUpdater(DatabaseHealth link, Consumer<Stay> onChanged) {
        this.link = link;
        this.onChanged = onChanged;
        this.batcher = new Batcher<>(link.scheduler, change -> 0, this::write);
    }

    CompletableFuture<Boolean> replace(Stay next, long place) {
        long writer = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
        Change change = new Change(new PostgresRows.Row(next, writer, place), new CompletableFuture<>());
        count(1);
        batcher.add(change);
        return change.won();
    }

    private void write(List<Change> batch) {
        // In one order on every node, so that two rarely deadlock.
        List<PostgresRows.Row> rows = batch.stream()
                .map(Change::row)
                .sorted(Comparator.comparingLong(row -> row.stay().id()))
                .toList();
        Set<Long> winners;
        try {
            Object[] values = PostgresRows.changing(rows, link.clock.now()).toArray();
            winners = Set.copyOf(link.commit(() -> link.database.query(UPDATE, row -> row.getLong(1), values)));
        } catch (RuntimeException | OutOfMemoryError failure) {
            link.scheduler.after(PAUSE, () -> batch.forEach(batcher::add));
            return;
        }
        for (Change change : batch) {
            boolean won = winners.contains(change.row().writer());
            if (won) {
                onChanged.accept(change.row().stay());
            }
            change.won().complete(won);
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
    synchronized void awaitRoom() throws InterruptedException {
        while (unwritten > CROWDED) {
            wait();
        }
    }

    /** Writes what is queued, waits briefly for a batch that another thread has, and returns how many are left. */
    int flush() {
        try {
            for (int i = 0; i < FLUSH_TRIES && unwritten() > 0 && link.trouble().isEmpty(); i++) {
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
