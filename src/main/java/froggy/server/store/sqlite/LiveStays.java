package froggy.server.store.sqlite;

import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.store.Store;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The running and stranded stays, by id. Any thread may read a list or a sender's count; all else needs the lock of the store. */
final class LiveStays {
    /** An estimate of the heap that one entry of {@link #countsBySender} takes. */
    private static final int SENDER_BYTES = 96;

    private final NavigableMap<Long, Stay> running = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, Stay> stranded = new ConcurrentSkipListMap<>();

    /** No count in it is zero. */
    private final Map<Sender, Long> countsBySender = new ConcurrentHashMap<>();

    private long departingCount;
    private long heapBytes;

    NavigableMap<Long, Stay> of(StayList list) {
        return list == StayList.STRANDED ? stranded : running;
    }

    @Nullable
    Stay get(long id) {
        Stay stay = running.get(id);
        return stay != null ? stay : stranded.get(id);
    }

    void add(Stay stay) {
        put(stay);
        countForSender(stay, 1);
    }

    private void put(Stay stay) {
        of(stay.list()).put(stay.id(), stay);
        count(stay, 1);
    }

    /** The new version is added first, so that a list that is being read does not miss it. */
    void replace(Stay current, Stay next) {
        StayList list = next.list();
        if (list == StayList.HISTORY) {
            countForSender(current, -1);
        } else {
            put(next);
        }
        if (list != current.list()) {
            of(current.list()).remove(current.id());
        }
        count(current, -1);
    }

    private void count(Stay stay, int change) {
        if (stay.state() instanceof StayState.Departing) {
            departingCount += change;
        }
        heapBytes += change * stay.heapBytes();
    }

    private void countForSender(Stay stay, long change) {
        countsBySender.merge(stay.origin().network(), change, (a, b) -> a + b == 0 ? null : a + b);
    }

    long heldBy(Sender sender) {
        return countsBySender.getOrDefault(sender, 0L);
    }

    List<SenderCount> topSenders(int limit) {
        Comparator<SenderCount> mostFirst = Comparator.comparingLong(SenderCount::programs)
                .reversed()
                .thenComparing(count -> count.sender().address());
        NavigableSet<SenderCount> top = new TreeSet<>(mostFirst);
        countsBySender.forEach((sender, programs) -> {
            top.add(new SenderCount(sender, programs));
            if (top.size() > limit) {
                top.pollLast();
            }
        });
        return List.copyOf(top);
    }

    StayCounts counts(long history) {
        return new StayCounts(running.size(), departingCount, stranded.size(), history);
    }

    Store.Usage usage() {
        long senderBytes = (long) countsBySender.size() * SENDER_BYTES;
        return new Store.Usage((long) running.size() + stranded.size(), heapBytes + senderBytes);
    }
}
