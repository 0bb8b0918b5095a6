package froggy.host;

import froggy.host.stay.Stay;
import java.util.Optional;

/** Decides whether one more stay fits, counting those that are still on their way to disk. */
final class Capacity {
    private final Store store;
    private final ProgramRunner.Options rules;
    private long reserved;
    private long reservedWeight;

    Capacity(Store store, ProgramRunner.Options rules) {
        this.store = store;
        this.rules = rules;
    }

    /** Holds a place for the stay until {@link #release}, or says why there is none. */
    synchronized Optional<String> reserve(Stay stay) {
        Store.Usage load = store.usage();
        if (load.stays() + reserved >= rules.maxPrograms()) {
            return Optional.of("This server holds its limit of " + rules.maxPrograms() + " programs (max-programs)");
        }
        if (load.heapBytes() + reservedWeight + stay.heapBytes() > rules.maxHeapBytes()) {
            return Optional.of("This server has no memory left for a program of this size");
        }
        force(stay);
        return Optional.empty();
    }

    synchronized void force(Stay stay) {
        reserved++;
        reservedWeight += stay.heapBytes();
    }

    synchronized void release(Stay stay) {
        reserved--;
        reservedWeight -= stay.heapBytes();
    }
}
