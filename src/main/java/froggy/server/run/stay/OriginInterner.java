package froggy.server.run.stay;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Lets the stays from one sender share one {@link Origin}, which would otherwise be a third of each
 * stay's heap. Only the most recent senders are remembered.
 */
public final class OriginInterner {
    public static final int MAX_SENDERS = 1024;

    private final Map<Origin, Origin> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

    public synchronized Origin intern(Origin origin) {
        Origin shared = leastRecentFirst.computeIfAbsent(origin, first -> first);
        if (leastRecentFirst.size() > MAX_SENDERS) {
            leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
        }
        return shared;
    }
}
