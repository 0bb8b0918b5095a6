package froggy.server.store.sqlite;

import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.util.Optional;
import java.util.function.Consumer;

/** The store's database, which tests replace with one that fails. Every failure is a {@link StoreException}. */
interface Disk extends AutoCloseable {

    /** Reads every stay and order, and the saved clock. Call it once, first: nothing is written until it has succeeded. */
    Optional<Clock.Checkpoint> load(Consumer<Stay> stays, Consumer<StandingOrder> orders);

    /**
     * Runs the work and syncs it. After a failure, either all of it is on disk or none, and the reserve has been
     * freed for the commits that follow.
     */
    void commit(Consumer<SqliteSession> work);

    /** Sets aside some space for when the disk fills, unless that is done already. */
    void restoreReserve();

    Optional<Stay> read(long id);

    @Override
    void close();
}
