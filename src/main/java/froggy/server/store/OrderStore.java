package froggy.server.store;

import froggy.server.run.stay.StandingOrder;
import java.util.List;
import java.util.Optional;

/**
 * The part of a {@link Store} that keeps standing orders. Any thread may call it. A change is on disk once
 * {@link Store#whenSynced} completes. Its lists are oldest first, and may hold orders that have expired.
 */
public interface OrderStore {

    /** The orders that this node knows of, from memory. Another node's change takes about a second to show here. */
    List<StandingOrder> known();

    /** The orders as they are stored, with what they have caught. */
    List<StandingOrder> read();

    /** Deletes the expired orders, and then stores and returns the result of {@link StandingOrder#placedAmong}. */
    Optional<StandingOrder> place(StandingOrder order);

    /** Returns the order that it removed, if there was one. */
    Optional<StandingOrder> remove(long id);

    /** Adds one to what the order has caught. A crash may forget the last second's. */
    void recordCatch(long id);
}
