package froggy.store.sqlite;

import froggy.host.stay.StayState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The ids of the ended stays, in the order of their ending. The stays themselves are only on disk. Any
 * thread may read; one at a time may add.
 */
final class HistoryIndex {
    private final int limit;
    private final NavigableMap<Long, Long> idsByRank = new ConcurrentSkipListMap<>();

    /** Unconfirmed hops are counted apart, so that ordinary traffic cannot push out their continuations. */
    private final Deque<Long> unconfirmed = new ArrayDeque<>();

    private final Deque<Long> others = new ArrayDeque<>();
    private long lastRank;

    HistoryIndex(int limit) {
        this.limit = limit;
    }

    /** Returns the id of the stay that this one pushes out, if any. */
    OptionalLong add(long id, StayState.Ending how) {
        Deque<Long> ranks = how == StayState.Ending.UNCONFIRMED ? unconfirmed : others;
        Long rank = ++lastRank;
        idsByRank.put(rank, id);
        ranks.add(rank);
        Long oldest = ranks.size() > limit ? idsByRank.remove(ranks.remove()) : null;
        return oldest == null ? OptionalLong.empty() : OptionalLong.of(oldest);
    }

    NavigableMap<Long, Long> idsByRank() {
        return idsByRank;
    }

    int size() {
        return unconfirmed.size() + others.size();
    }
}
