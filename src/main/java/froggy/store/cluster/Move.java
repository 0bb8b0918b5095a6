package froggy.store.cluster;

import froggy.host.Clock;
import froggy.host.Receipt;
import froggy.host.State;
import froggy.host.Stay;
import froggy.lang.Nanos;
import froggy.store.StateColumns;
import froggy.store.StoppedStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Moves an embedded store into the database: every stay and receipt, in one transaction, and only once. */
public final class Move {

    /**
     * What a move did.
     *
     * @param repeat whether an earlier move had copied it all already
     * @param kept where the embedded store's file is now
     */
    public record Result(long live, long ended, boolean repeat, Path kept) {}

    private static final int MOST_ROWS = 1000;
    private static final int MOST_BYTES = 1 << 20;

    private final DatabaseSession session;
    private final long now;

    /** How far the database's clock is ahead of the embedded store's. */
    private final long shift;

    private final List<StayRows.Row> rows = new ArrayList<>();
    private final List<Receipt> receipts = new ArrayList<>();
    private long bytes;
    private long live;
    private long ended;

    private Move(DatabaseSession session, long now, long shift) {
        this.session = session;
        this.now = now;
        this.shift = shift;
    }

    /** Empty if the folder holds no store. */
    public static Optional<Result> run(Path dataDir, Database database) {
        try (StoppedStore store = new StoppedStore(dataDir)) {
            ClusterSchema.current().migrate(database);
            return store.begin() ? Optional.of(run(store, database)) : Optional.empty();
        }
    }

    private static Result run(StoppedStore store, Database database) {
        Clock from = Clock.system();
        store.bookmark().ifPresent(from::resume);
        Clock to = Clock.system();
        new ClockKeeper(database, to).set();
        String fingerprint = store.fingerprint();
        Optional<Move> move = database.transaction(session -> {
            if (session.execute("INSERT INTO froggy_moves VALUES (?) ON CONFLICT DO NOTHING", fingerprint) == 0) {
                return Optional.empty();
            }
            Move copy = new Move(session, to.now(), to.now() - from.now());
            store.read(copy::add, copy::add);
            copy.flush();
            return Optional.of(copy);
        });
        Path kept = store.finish(fingerprint);
        return move.map(done -> new Result(done.live, done.ended, false, kept)).orElse(new Result(0, 0, true, kept));
    }

    private void add(Stay stored) {
        Stay old = stored.recovered();
        State state = StateColumns.of(old.state()).shifted(shift).state();
        long due =
                old.due() == Nanos.NEVER ? Nanos.NEVER : Nanos.plus(old.arrival() + shift, old.due() - old.arrival());
        Stay stay = new Stay(old.id(), old.program(), old.arrival() + shift, old.origin(), old.hop(), state, due, 0);
        if (state instanceof State.Ended end) {
            // A page's last place must be no other stay's, and two may have ended in one microsecond.
            rows.add(new StayRows.Row(stay, 0, Ids.at(end.time()) + ended++ % Ids.NODES));
        } else {
            rows.add(new StayRows.Row(stay, 0, stay.id()));
            live++;
        }
        bytes += stay.program().size();
        flushIfFull();
    }

    private void add(Receipt receipt) {
        receipts.add(receipt);
        flushIfFull();
    }

    private void flushIfFull() {
        if (rows.size() + receipts.size() >= MOST_ROWS || bytes >= MOST_BYTES) {
            flush();
        }
    }

    private void flush() {
        session.execute(StayRows.KEEP_RECEIPTS, StayRows.receipts(receipts, now).toArray());
        session.execute(StayRows.INSERT, StayRows.all(rows, now).toArray());
        rows.clear();
        receipts.clear();
        bytes = 0;
    }
}
