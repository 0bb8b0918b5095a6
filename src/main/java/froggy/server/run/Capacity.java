package froggy.server.run;

import froggy.server.run.stay.Sender;
import froggy.server.run.stay.Stay;
import froggy.server.store.Store;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Decides whether one more stay fits, counting those that are still on their way to disk. */
final class Capacity {
    private final Store store;
    private final ProgramRunner.Options options;
    private long reserved;
    private long reservedBytes;

    /** Empty unless there is a limit for each sender. No count in it is zero. */
    private final Map<Sender, Integer> reservedBySender = new ConcurrentHashMap<>();

    Capacity(Store store, ProgramRunner.Options options) {
        this.store = store;
        this.options = options;
    }

    /** Holds a place for the stay until {@link #release}, or gives the refusal. */
    Optional<AdmissionResult> reserve(Stay stay) {
        OptionalInt limit = options.maxProgramsPerSender();
        if (limit.isPresent() && !reserveForSender(stay.origin().network(), limit.getAsInt())) {
            return Optional.of(new AdmissionResult.SenderFull("This server holds its limit of " + limit.getAsInt()
                    + " programs from " + stay.origin().network() + " (max-programs-per-sender)"));
        }
        Optional<String> full = reserveOnServer(stay);
        if (full.isPresent()) {
            changeForSender(stay, -1);
        }
        return full.map(AdmissionResult.Full::new);
    }

    /** The store may have to query for the count, so this locks only the sender's entry. */
    private boolean reserveForSender(Sender sender, int limit) {
        AtomicBoolean fits = new AtomicBoolean();
        reservedBySender.compute(sender, (same, count) -> {
            int before = count == null ? 0 : count;
            fits.set(store.heldBy(sender) + before < limit);
            return fits.get() ? Integer.valueOf(before + 1) : count;
        });
        return fits.get();
    }

    private synchronized Optional<String> reserveOnServer(Stay stay) {
        Store.Usage usage = store.usage();
        if (usage.stays() + reserved >= options.maxPrograms()) {
            return Optional.of("This server holds its limit of " + options.maxPrograms() + " programs (max-programs)");
        }
        if (usage.heapBytes() + reservedBytes + stay.heapBytes() > options.maxHeapBytes()) {
            return Optional.of("This server has no memory left for a program of this size");
        }
        changeOnServer(stay, 1);
        return Optional.empty();
    }

    /** Holds a place even if there is none. */
    void force(Stay stay) {
        changeForSender(stay, 1);
        changeOnServer(stay, 1);
    }

    void release(Stay stay) {
        changeForSender(stay, -1);
        changeOnServer(stay, -1);
    }

    private void changeForSender(Stay stay, int change) {
        if (options.maxProgramsPerSender().isPresent()) {
            reservedBySender.merge(stay.origin().network(), change, (a, b) -> a + b == 0 ? null : a + b);
        }
    }

    private synchronized void changeOnServer(Stay stay, int change) {
        reserved += change;
        reservedBytes += change * stay.heapBytes();
    }
}
