package froggy.store.sqlite;

import froggy.host.Store;
import froggy.host.stay.Stay;
import froggy.host.stay.StayCounts;
import froggy.host.stay.StayList;
import froggy.host.stay.StayState;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The running and stranded stays, by id. Any thread may read a list; all else needs the lock of the store. */
final class LiveStays {
    private final NavigableMap<Long, Stay> running = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, Stay> stranded = new ConcurrentSkipListMap<>();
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
        of(stay.list()).put(stay.id(), stay);
        count(stay, 1);
    }

    /** The new version is added first, so that a list that is being read does not miss it. */
    void replace(Stay current, Stay next) {
        StayList list = next.list();
        if (list != StayList.HISTORY) {
            add(next);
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

    StayCounts counts(long history) {
        return new StayCounts(running.size(), departingCount, stranded.size(), history);
    }

    Store.Usage usage() {
        return new Store.Usage((long) running.size() + stranded.size(), heapBytes);
    }
}
