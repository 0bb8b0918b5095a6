package froggy.store.postgres;

import froggy.time.Clock;
import java.util.concurrent.atomic.AtomicLong;

/** Ids that rise with time on every node without asking the database: microseconds, then a number for the node. */
final class IdGenerator {
    static final int NODES = 1024;

    private final Clock clock;
    private final long node;
    private final AtomicLong last = new AtomicLong();

    IdGenerator(Database database, Clock clock) {
        this.clock = clock;
        this.node = database.query("SELECT nextval('froggy_starts')", row -> row.getLong(1))
                        .get(0)
                % NODES;
    }

    /** The first id of that time. */
    static long at(long time) {
        return time / 1000 * NODES;
    }

    long next() {
        return last.accumulateAndGet(at(clock.now()) + node, (before, now) -> Math.max(before + NODES, now));
    }
}
