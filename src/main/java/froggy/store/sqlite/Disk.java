package froggy.store.sqlite;

import froggy.host.StoreException;
import froggy.host.stay.Receipt;
import froggy.host.stay.Stay;
import froggy.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;

/** What the store needs of a database. Every failure is a {@link StoreException}. */
interface Disk extends AutoCloseable {

    /** The steps of one transaction. */
    interface Transaction {
        void insert(Stay stay);

        void update(Stay stay);

        void delete(long id);

        /** The receipt that is kept under the same key. */
        Optional<Receipt> findReceipt(Receipt receipt);

        void putReceipt(Receipt receipt, long now);

        /** Takes a receipt back, if it was kept, leaving those for the journey's earlier hops in force. */
        void revokeReceipt(Receipt receipt);

        /** Drops the receipts from before a time, and the oldest beyond a number. */
        void deleteOldReceipts(long before, long maxCount);

        void saveCheckpoint(Clock.Checkpoint checkpoint);
    }

    /** Reads everything back. Call it once, first: nothing is written until it has succeeded. */
    Optional<Clock.Checkpoint> load(Consumer<Stay> action);

    /**
     * Runs the work and syncs it. After a failure, either all of it is on disk or none, and the reserve has been
     * freed for the commits that follow.
     */
    void commit(Consumer<Transaction> work);

    /** Sets aside some space for when the disk fills, unless that is done already. */
    void restoreReserve();

    Optional<Stay> read(long id);

    @Override
    void close();
}
