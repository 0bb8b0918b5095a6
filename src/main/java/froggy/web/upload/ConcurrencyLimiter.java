package froggy.web.upload;

import froggy.config.Settings.OverLimit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Bounds how many requests are inside at once. Those that wait hold no thread. */
public final class ConcurrencyLimiter {

    /** A request. It is called without the gate's lock held. */
    interface Request {
        /** Its wait is over. */
        void admitted();

        /** It was the oldest still uploading, and a newcomer has its place. */
        void evicted();
    }

    enum Result {
        ADMITTED,
        QUEUED,
        REFUSED
    }

    static final int MAX_QUEUE_LENGTH = 4096;

    private final int limit;
    private final OverLimit policy;
    private final Set<Request> queue = new LinkedHashSet<>();
    private final Set<Request> uploading = new LinkedHashSet<>();
    private final Set<Request> storing = new HashSet<>();

    public ConcurrencyLimiter(int limit, OverLimit policy) {
        this.limit = limit;
        this.policy = policy;
    }

    Result acquire(Request request) {
        Request oldest = null;
        synchronized (this) {
            if (isFull() && policy == OverLimit.KILL_OLD && !uploading.isEmpty()) {
                oldest = takeFirst(uploading);
            }
            if (isFull()) {
                boolean waits = policy != OverLimit.KILL_NEW && queue.size() < MAX_QUEUE_LENGTH && queue.add(request);
                return waits ? Result.QUEUED : Result.REFUSED;
            }
            uploading.add(request);
        }
        if (oldest != null) {
            oldest.evicted();
        }
        return Result.ADMITTED;
    }

    /** From now on the visitor cannot be evicted. False if it just has been. */
    synchronized boolean beginStoring(Request request) {
        return uploading.remove(request) && storing.add(request);
    }

    /** For a visitor that is inside, queued, or already gone. */
    void release(Request request) {
        Request next;
        synchronized (this) {
            queue.remove(request);
            uploading.remove(request);
            storing.remove(request);
            if (isFull() || queue.isEmpty()) {
                return;
            }
            next = takeFirst(queue);
            uploading.add(next);
        }
        next.admitted();
    }

    public synchronized int activeCount() {
        return uploading.size() + storing.size();
    }

    private boolean isFull() {
        return activeCount() >= limit;
    }

    private static Request takeFirst(Set<Request> requests) {
        Request first = requests.iterator().next();
        requests.remove(first);
        return first;
    }
}
