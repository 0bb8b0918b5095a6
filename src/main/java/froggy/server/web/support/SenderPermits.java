package froggy.server.web.support;

import froggy.server.run.executor.BusyException;
import froggy.server.run.stay.Sender;
import java.util.HashMap;
import java.util.Map;

/** A fixed number of permits, of which one sender may hold three quarters, so that it cannot shut out the others. */
final class SenderPermits {
    private final int limit;
    private final Map<Sender, Integer> heldBySender = new HashMap<>();
    private int held;

    SenderPermits(int limit) {
        this.limit = limit;
    }

    /** @throws BusyException if none is left for this sender */
    synchronized void acquire(Sender sender) {
        if (held >= limit || heldBySender.getOrDefault(sender, 0) >= limit * 3 / 4) {
            throw new BusyException();
        }
        held++;
        heldBySender.merge(sender, 1, Integer::sum);
    }

    synchronized void release(Sender sender) {
        held--;
        heldBySender.computeIfPresent(sender, (key, count) -> count == 1 ? null : count - 1);
    }
}
