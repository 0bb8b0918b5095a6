package froggy.cluster;

import froggy.server.run.stay.StandingOrder;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderRows;
import froggy.server.store.OrderStore;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Keeps the standing orders in the database, and a copy for this node's arrivals that {@link #refresh} renews. */
final class PostgresOrders implements OrderStore {
    private static final String SELECT = "SELECT " + OrderRows.COLUMNS + " FROM froggy_orders ORDER BY id";

    /** Takes the values of {@link OrderRows#values}. */
    static final String UPSERT = "INSERT INTO froggy_orders (" + OrderRows.COLUMNS
            + ") VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET until = excluded.until";

    private final Database database;
    private final Clock clock;
    private final Map<Long, Long> unsavedCatches = new ConcurrentHashMap<>();

    /** It changes only under this object's lock, so that an old reading cannot replace a newer change. */
    private volatile List<StandingOrder> known;

    PostgresOrders(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.known = database.query(SELECT, OrderRows::read);
    }

    @Override
    public List<StandingOrder> known() {
        return known;
    }

    @Override
    public List<StandingOrder> read() {
        return database.query(SELECT, this::readWithUnsaved);
    }

    private StandingOrder readWithUnsaved(ResultSet row) throws SQLException {
        StandingOrder order = OrderRows.read(row);
        return order.plusCaught(unsavedCatches.getOrDefault(order.id(), 0L));
    }

    @Override
    public synchronized Optional<StandingOrder> place(StandingOrder order) {
        try (DatabaseSession session = database.open(DatabaseSession.Commit.ON_REQUEST)) {
            // Nodes place orders one at a time. This lock holds up no reader.
            session.execute("LOCK TABLE froggy_orders IN SHARE ROW EXCLUSIVE MODE");
            session.execute("DELETE FROM froggy_orders WHERE until <= ?", clock.now());
            Optional<StandingOrder> placed = order.placedAmong(session.query(SELECT, this::readWithUnsaved));
            placed.ifPresent(it -> session.execute(UPSERT, OrderRows.values(it)));
            session.commit();
            placed.ifPresent(it -> known = Stream.concat(knownExcept(it.id()), Stream.of(it))
                    .sorted(Comparator.comparingLong(StandingOrder::id))
                    .toList());
            return placed;
        }
    }

    @Override
    public synchronized Optional<StandingOrder> remove(long id) {
        List<StandingOrder> removed = database.query(
                "DELETE FROM froggy_orders WHERE id = ? RETURNING " + OrderRows.COLUMNS, this::readWithUnsaved, id);
        known = knownExcept(id).toList();
        return removed.stream().findFirst();
    }

    private Stream<StandingOrder> knownExcept(long id) {
        return known.stream().filter(order -> order.id() != id);
    }

    @Override
    public void recordCatch(long id) {
        unsavedCatches.merge(id, 1L, Long::sum);
    }

    synchronized void saveCatches() {
        Map.copyOf(unsavedCatches).forEach((id, count) -> {
            database.execute("UPDATE froggy_orders SET caught = caught + ? WHERE id = ?", count, id);
            unsavedCatches.computeIfPresent(id, (same, now) -> now.equals(count) ? null : now - count);
        });
    }

    /** Reads the orders again. If another node has placed or renewed one, it returns true. */
    synchronized boolean refresh() {
        List<StandingOrder> before = known;
        known = database.query(SELECT, OrderRows::read);
        return known.stream()
                .anyMatch(order ->
                        before.stream().noneMatch(old -> old.id() == order.id() && old.until() == order.until()));
    }
}
