package froggy.server.store.sqlite;

import froggy.server.run.stay.StandingOrder;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderStore;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Keeps the standing orders in memory, and passes each change to the writer. */
final class SqliteOrders implements OrderStore {
    private final BatchWriter writer;
    private final Clock clock;
    private final NavigableMap<Long, StandingOrder> byId = new TreeMap<>();

    /** A copy of the orders, which arrivals read without the lock. */
    private volatile List<StandingOrder> known;

    SqliteOrders(List<StandingOrder> stored, BatchWriter writer, Clock clock) {
        this.writer = writer;
        this.clock = clock;
        stored.forEach(order -> byId.put(order.id(), order));
        this.known = List.copyOf(stored);
    }

    @Override
    public List<StandingOrder> known() {
        return known;
    }

    @Override
    public List<StandingOrder> read() {
        return known;
    }

    @Override
    public synchronized Optional<StandingOrder> place(StandingOrder order) {
        known.stream().filter(old -> !old.standsAt(clock.now())).forEach(expired -> remove(expired.id()));
        Optional<StandingOrder> placed = order.placedAmong(known);
        placed.ifPresent(this::put);
        return placed;
    }

    @Override
    public synchronized Optional<StandingOrder> remove(long id) {
        StandingOrder removed = byId.remove(id);
        if (removed != null) {
            changed(id);
        }
        return Optional.ofNullable(removed);
    }

    @Override
    public synchronized void recordCatch(long id) {
        StandingOrder order = byId.get(id);
        if (order != null) {
            put(order.plusCaught(1));
        }
    }

    private void put(StandingOrder order) {
        byId.put(order.id(), order);
        changed(order.id());
    }

    private void changed(long id) {
        known = List.copyOf(byId.values());
        writer.setOrder(id, Optional.ofNullable(byId.get(id)));
    }
}
