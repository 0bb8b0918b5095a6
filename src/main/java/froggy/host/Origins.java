package froggy.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lets the stays from one sender share one {@link Origin}, which would otherwise be a third of each. */
public final class Origins {
    private static final int MOST = 4096;

    private final Map<Origin, Origin> known = new ConcurrentHashMap<>();

    public Origin shared(Origin origin) {
        if (known.size() >= MOST) {
            known.clear();
        }
        Origin earlier = known.putIfAbsent(origin, origin);
        return earlier != null ? earlier : origin;
    }
}
