package froggy.cluster;

import froggy.cluster.PostgresRows.Row;
import froggy.lang.Nanos;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderRows;
import froggy.server.store.StateColumns;
import froggy.server.store.sqlite.StoppedStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Moves an embedded store into the database: every stay, receipt and order, in one transaction, and only once. */
public final class StoreMover {

    /**
     * What a move did.
     *
     * @param alreadyMoved whether an earlier move had copied it all already
     * @param kept where the embedded store's file is now
     */
    public record Result(long live, long ended, boolean alreadyMoved, Path kept) {}

    private static final int MAX_ROWS = 1000;
    private static final int MAX_BYTES = 1 << 20;

    private final DatabaseSession session;
    private final long now;

    /** How many nanoseconds the database's clock is ahead of the embedded store's. */
    private final long shift;

    private final List<Row> rows = new ArrayList<>();
    private final List<Receipt> receipts = new ArrayList<>();
    private long bytes;
    private long live;
    private long ended;

    private StoreMover(DatabaseSession session, long now, long shift) {
        this.session = session;
        this.now = now;
        this.shift = shift;
    }

    /** Empty if the folder holds no store. */
    public static Optional<Result> run(Path dataDir, Database database) {
        try (StoppedStore store = new StoppedStore(dataDir)) {
            PostgresSchema.current().migrate(database);
            return store.begin() ? Optional.of(run(store, database)) : Optional.empty();
        }
    }

    private static Result run(StoppedStore store, Database database) {
        Clock from = Clock.system();
        store.readCheckpoint().ifPresent(from::resume);
        Clock to = Clock.system();
        new ClockSynchronizer(database, to).synchronize();
        String fingerprint = store.fingerprint();
        try (DatabaseSession session = database.open(DatabaseSession.Commit.ON_REQUEST)) {
            boolean alreadyMoved =
                    session.execute("INSERT INTO froggy_moves VALUES (?) ON CONFLICT DO NOTHING", fingerprint) == 0;
            StoreMover mover = new StoreMover(session, to.now(), to.now() - from.now());
            if (!alreadyMoved) {
                store.read(mover::add, mover::add);
                store.readOrders().forEach(mover::add);
                mover.flush();
            }
            session.commit();
            return new Result(mover.live, mover.ended, alreadyMoved, store.finish(fingerprint));
        }
    }

    private void add(Stay stored) {
        Stay old = stored.recovered();
        StayState state = StateColumns.of(old.state()).shifted(shift).state();
        long due =
                old.due() == Nanos.NEVER ? Nanos.NEVER : Nanos.plus(old.arrival() + shift, old.due() - old.arrival());
        Stay stay = new Stay(old.id(), old.program(), old.arrival() + shift, old.origin(), old.hop(), state, due, 0);
        if (state instanceof StayState.Ended end) {
            // Paging needs distinct places, and two stays may have ended in one microsecond.
            rows.add(new Row(stay, 0, IdGenerator.at(end.time()) + ended++ % IdGenerator.NODES));
        } else {
            rows.add(new Row(stay, 0, stay.id()));
            live++;
        }
        bytes += stay.program().size();
        flushIfFull();
    }

    private void add(Receipt receipt) {
        receipts.add(receipt);
        flushIfFull();
    }

    private void add(StandingOrder order) {
        StandingOrder shifted = new StandingOrder(order.id(), order.selector(), order.until() + shift, order.caught());
        session.execute(PostgresOrders.UPSERT, OrderRows.values(shifted));
    }

    private void flushIfFull() {
        if (rows.size() + receipts.size() >= MAX_ROWS || bytes >= MAX_BYTES) {
            flush();
        }
    }

    private void flush() {
        session.execute(
                PostgresRows.UPSERT_RECEIPTS,
                PostgresRows.receiptValues(receipts, now).toArray());
        session.execute(PostgresRows.INSERT, PostgresRows.allValues(rows, now).toArray());
        rows.clear();
        receipts.clear();
        bytes = 0;
    }
}
