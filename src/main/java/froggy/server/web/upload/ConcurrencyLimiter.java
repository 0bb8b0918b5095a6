package froggy.server.web.upload;

import froggy.server.config.Settings.OverLimit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Limits the uploads in progress with permits. A waiting request holds no thread. Thread-safe. */
final class ConcurrencyLimiter {

    /** Its methods are called without the limiter's lock held. */
    interface Request {
        /** It was queued, and now has a permit. */
        void admitted();

        /** It was the oldest still uploading, and a newer request has taken its permit. */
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

    ConcurrencyLimiter(int limit, OverLimit policy) {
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

    /** From now on the request cannot be evicted. False if it just has been. */
    synchronized boolean beginStoring(Request request) {
        return uploading.remove(request) && storing.add(request);
    }

    /** Safe for a request that has a permit, is queued, or has been released already. */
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

    synchronized int activeCount() {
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
