package froggy.web.upload;

import froggy.config.Settings.OverLimit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Bounds how many requests are inside at once. Those that wait hold no thread. */
public final class ConcurrencyLimiter {

    /** A request. It is called without the gate's lock held. */
    interface Entrant {
        /** Its wait is over. */
        void admitted();

        /** It was the oldest still uploading, and a newcomer has its place. */
        void evicted();
    }

    enum Entry {
        IN,
        QUEUED,
        REFUSED
    }

    static final int LONGEST_QUEUE = 4096;

    private final int limit;
    private final OverLimit policy;
    private final Set<Entrant> queue = new LinkedHashSet<>();
    private final Set<Entrant> uploading = new LinkedHashSet<>();
    private final Set<Entrant> storing = new HashSet<>();

    public ConcurrencyLimiter(int limit, OverLimit policy) {
        this.limit = limit;
        this.policy = policy;
    }

    Entry enter(Entrant visitor) {
        Entrant oldest = null;
        synchronized (this) {
            if (isFull() && policy == OverLimit.KILL_OLD && !uploading.isEmpty()) {
                oldest = takeFirst(uploading);
            }
            if (isFull()) {
                boolean waits = policy != OverLimit.KILL_NEW && queue.size() < LONGEST_QUEUE && queue.add(visitor);
                return waits ? Entry.QUEUED : Entry.REFUSED;
            }
            uploading.add(visitor);
        }
        if (oldest != null) {
            oldest.evicted();
        }
        return Entry.IN;
    }

    /** From now on the visitor cannot be evicted. False if it just has been. */
    synchronized boolean beginStoring(Entrant visitor) {
        return uploading.remove(visitor) && storing.add(visitor);
    }

    /** For a visitor that is inside, queued, or already gone. */
    void leave(Entrant visitor) {
        Entrant next;
        synchronized (this) {
            queue.remove(visitor);
            uploading.remove(visitor);
            storing.remove(visitor);
            if (isFull() || queue.isEmpty()) {
                return;
            }
            next = takeFirst(queue);
            uploading.add(next);
        }
        next.admitted();
    }

    public synchronized int inside() {
        return uploading.size() + storing.size();
    }

    private boolean isFull() {
        return inside() >= limit;
    }

    private static Entrant takeFirst(Set<Entrant> visitors) {
        Entrant first = visitors.iterator().next();
        visitors.remove(first);
        return first;
    }
}
