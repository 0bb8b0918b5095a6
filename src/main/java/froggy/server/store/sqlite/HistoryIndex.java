package froggy.server.store.sqlite;

import froggy.server.run.stay.StayState;
import froggy.server.store.HistoryLimit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The ids of the ended stays, in the order of their ending, within a {@link HistoryLimit}. The stays themselves are
 * only on disk. Any thread may read; one at a time may add.
 */
final class HistoryIndex {
    private final HistoryLimit limit;
    private final NavigableMap<Long, Long> idsByRank = new ConcurrentSkipListMap<>();

    /** Each may be the only copy of its program, so neither ordinary traffic nor its name can evict it. */
    private final Deque<Long> unconfirmed = new ArrayDeque<>();

    /** For the other stays, oldest first. A name is known by its hash, since it can be long. */
    private final Map<Long, Integer> namesByRank = new LinkedHashMap<>();

    private final Map<Integer, Deque<Long>> ranksByName = new HashMap<>();
    private final Set<Integer> namesOverTheirShare = new HashSet<>();
    private long lastRank;

    HistoryIndex(HistoryLimit limit) {
        this.limit = limit;
    }

    /** Returns the id of the stay that this one evicts, if any. */
    Optional<Long> add(long id, int name, StayState.Ending how) {
        long rank = ++lastRank;
        idsByRank.put(rank, id);
        if (how == StayState.Ending.UNCONFIRMED) {
            unconfirmed.add(rank);
            return unconfirmed.size() > limit.size() ? evict(unconfirmed.remove()) : Optional.empty();
        }
        namesByRank.put(rank, name);
        ranksByName.computeIfAbsent(name, first -> new ArrayDeque<>(1)).add(rank);
        if (ranksOf(name).size() > limit.share()) {
            namesOverTheirShare.add(name);
        }
        return namesByRank.size() > limit.size() ? evictOldestOf(nameToTrim()) : Optional.empty();
    }

    private int nameToTrim() {
        return namesOverTheirShare.stream()
                .min(Comparator.comparing(name -> ranksOf(name).element()))
                .orElseGet(() -> namesByRank.values().iterator().next());
    }

    private Optional<Long> evictOldestOf(int name) {
        Deque<Long> ranks = ranksOf(name);
        long rank = ranks.remove();
        namesByRank.remove(rank);
        if (ranks.size() <= limit.share()) {
            namesOverTheirShare.remove(name);
        }
        if (ranks.isEmpty()) {
            ranksByName.remove(name);
        }
        return evict(rank);
    }

    private Deque<Long> ranksOf(int name) {
        return Objects.requireNonNull(ranksByName.get(name));
    }

    private Optional<Long> evict(long rank) {
        return Optional.ofNullable(idsByRank.remove(rank));
    }

    NavigableMap<Long, Long> idsByRank() {
        return idsByRank;
    }
}
