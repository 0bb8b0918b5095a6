package froggy.server.store.sqlite;

import froggy.server.run.stay.StayState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The ids of the ended stays, in the order of their ending. The stays themselves are only on disk. Any
 * thread may read; one at a time may add.
 */
final class HistoryIndex {
    private final int limit;
    private final NavigableMap<Long, Long> idsByRank = new ConcurrentSkipListMap<>();

    /** Unconfirmed hops have their own limit, so that ordinary traffic cannot evict their continuations. */
    private final Deque<Long> unconfirmed = new ArrayDeque<>();

    private final Deque<Long> others = new ArrayDeque<>();
    private long lastRank;

    HistoryIndex(int limit) {
        this.limit = limit;
    }

    /** Returns the id of the stay that this one evicts, if any. */
    Optional<Long> add(long id, StayState.Ending how) {
        Deque<Long> ranks = how == StayState.Ending.UNCONFIRMED ? unconfirmed : others;
        Long rank = ++lastRank;
        idsByRank.put(rank, id);
        ranks.add(rank);
        return ranks.size() > limit ? Optional.ofNullable(idsByRank.remove(ranks.remove())) : Optional.empty();
    }

    NavigableMap<Long, Long> idsByRank() {
        return idsByRank;
    }
}
