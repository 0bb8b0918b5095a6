package froggy.server.run;

import froggy.lang.Moment;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import java.util.Optional;

/**
 * Ends stays early, for an administrator or a standing order.
 *
 * <p>An order is stored before its matches are swept away. A stay is compared with the orders when it arrives, again
 * once it is stored, in case the sweep went by in between, and before each try at a goto.
 */
final class Canceller {

    private final Store store;
    private final Clock clock;

    Canceller(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Whether it is asleep or waiting. Once sending has begun it is too late. */
    boolean isCancellable(Stay stay) {
        long now = clock.now();
        return stay.state() instanceof StayState.Waiting
                || (stay.state() instanceof StayState.Running
                        && (now < stay.due() || !(stay.moment(now) instanceof Moment.Done)));
    }

    /** Whether it can be cancelled or discarded. */
    boolean canEnd(Stay stay) {
        return stay.list() == StayList.STRANDED || isCancellable(stay);
    }

    /** The stay as discarded if it is stranded, and otherwise as cancelled. */
    Stay ended(Stay stay) {
        return ended(stay, "");
    }

    Stay endedBy(StandingOrder order, Stay stay) {
        Selector selector = order.selector();
        String target = selector.name() == null ? "sender" : selector.sender() == null ? "name" : "name and sender";
        return ended(stay, "caught by a standing order against its " + target);
    }

    private Stay ended(Stay stay, String reason) {
        Ending how = stay.list() == StayList.STRANDED ? Ending.DISCARDED : Ending.CANCELLED;
        String note = stay.state() instanceof StayState.Stranded stranded
                ? (reason.isEmpty() ? "" : reason + "; ") + "it was stranded because "
                        + stranded.retries().reason()
                : reason;
        return stay.with(
                StayState.Ended.early(clock.now(), how, note, stay.state().mayHaveArrived()));
    }

    /** The oldest standing order that matches the stay. */
    Optional<StandingOrder> orderAgainst(Stay stay) {
        for (StandingOrder order : store.orders().known()) {
            if (order.standsAt(clock.now()) && order.selector().matches(stay)) {
                return Optional.of(order);
            }
        }
        return Optional.empty();
    }

    /** Ends a stored stay if an order stands against it, and says whether it set about that. */
    boolean enforceOrders(Stay stay) {
        StandingOrder order = orderAgainst(stay).orElse(null);
        if (order == null || !canEnd(stay)) {
            return false;
        }
        Futures.ifTrue(
                store.replace(stay, endedBy(order, stay)), () -> store.orders().recordCatch(order.id()));
        return true;
    }
}
