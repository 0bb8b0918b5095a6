package froggy.cluster;

import froggy.server.run.time.Clock;
import java.util.concurrent.atomic.AtomicLong;

/** Makes rising ids, on any thread and with no query. An id is the time in microseconds, then the node's number. */
final class IdGenerator {
    static final int NODES = 1024;

    private final Clock clock;
    private final long node;
    private final AtomicLong last = new AtomicLong();

    IdGenerator(Database database, Clock clock) {
        this.clock = clock;
        this.node = database.queryLong("SELECT nextval('froggy_starts')") % NODES;
    }

    /** The first id of that time. */
    static long at(long time) {
        return time / 1000 * NODES;
    }

    long next() {
        return last.accumulateAndGet(at(clock.now()) + node, (before, now) -> Math.max(before + NODES, now));
    }
}
