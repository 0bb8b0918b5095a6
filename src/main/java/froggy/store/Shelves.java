package froggy.store;

import froggy.host.Census;
import froggy.host.Shelf;
import froggy.host.State;
import froggy.host.Stay;
import froggy.host.Store;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * The stays that have not ended, by id, and their counts. Any thread may read a shelf; one at a time
 * may write.
 */
final class Shelves {
    private final NavigableMap<Long, Stay> running = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, Stay> stranded = new ConcurrentSkipListMap<>();
    private long runningCount;
    private long departingCount;
    private long strandedCount;
    private long weight;

    NavigableMap<Long, Stay> of(Shelf shelf) {
        return shelf == Shelf.STRANDED ? stranded : running;
    }

    @Nullable
    Stay get(long id) {
        Stay stay = running.get(id);
        return stay != null ? stay : stranded.get(id);
    }

    void add(Stay stay) {
        of(stay.shelf()).put(stay.id(), stay);
        count(stay, 1);
    }

    /** The new version goes on first, so that a list that is being read does not miss it. */
    void replace(Stay current, Stay next) {
        Shelf shelf = next.shelf();
        if (shelf != Shelf.HISTORY) {
            add(next);
        }
        if (shelf != current.shelf()) {
            of(current.shelf()).remove(current.id());
        }
        count(current, -1);
    }

    private void count(Stay stay, int change) {
        if (stay.state() instanceof State.Stranded) {
            strandedCount += change;
        } else {
            runningCount += change;
        }
        if (stay.state() instanceof State.Departing) {
            departingCount += change;
        }
        weight += change * stay.weight();
    }

    Census census(long history) {
        return new Census(runningCount, departingCount, strandedCount, history);
    }

    Store.Load load() {
        return new Store.Load(runningCount + strandedCount, weight);
    }
}
