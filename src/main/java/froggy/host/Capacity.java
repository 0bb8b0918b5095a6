package froggy.host;

import froggy.host.stay.Stay;
import java.util.Optional;

/** Decides whether one more stay fits, counting those that are still on their way to disk. */
final class Capacity {
    private final Store store;
    private final ProgramRunner.Options options;
    private long reserved;
    private long reservedBytes;

    Capacity(Store store, ProgramRunner.Options options) {
        this.store = store;
        this.options = options;
    }

    /** Holds a place for the stay until {@link #release}, or says why there is none. */
    synchronized Optional<String> reserve(Stay stay) {
        Store.Usage usage = store.usage();
        if (usage.stays() + reserved >= options.maxPrograms()) {
            return Optional.of("This server holds its limit of " + options.maxPrograms() + " programs (max-programs)");
        }
        if (usage.heapBytes() + reservedBytes + stay.heapBytes() > options.maxHeapBytes()) {
            return Optional.of("This server has no memory left for a program of this size");
        }
        force(stay);
        return Optional.empty();
    }

    /** Holds a place even if there is none. */
    synchronized void force(Stay stay) {
        reserved++;
        reservedBytes += stay.heapBytes();
    }

    synchronized void release(Stay stay) {
        reserved--;
        reservedBytes -= stay.heapBytes();
    }
}
