package froggy.host;

import java.util.Optional;

/** Decides whether one more stay fits, counting those that are still on their way to disk. */
final class Capacity {
    private final Store store;
    private final Host.Rules rules;
    private long reserved;
    private long reservedWeight;

    Capacity(Store store, Host.Rules rules) {
        this.store = store;
        this.rules = rules;
    }

    /** Holds a place for the stay until {@link #release}, or says why there is none. */
    synchronized Optional<String> reserve(Stay stay) {
        Store.Load load = store.load();
        if (load.stays() + reserved >= rules.maxPrograms()) {
            return Optional.of("This server holds its limit of " + rules.maxPrograms() + " programs (max-programs)");
        }
        if (load.weight() + reservedWeight + stay.weight() > rules.maxWeight()) {
            return Optional.of("This server has no memory left for a program of this size");
        }
        force(stay);
        return Optional.empty();
    }

    synchronized void force(Stay stay) {
        reserved++;
        reservedWeight += stay.weight();
    }

    synchronized void release(Stay stay) {
        reserved--;
        reservedWeight -= stay.weight();
    }
}
