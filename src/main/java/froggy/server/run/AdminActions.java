package froggy.server.run;

import static java.util.concurrent.CompletableFuture.completedFuture;

import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What an administrator can do to programs. A method that returns no future waits for the store, and throws
 * {@link StoreException} if that cannot be reached.
 */
public final class AdminActions {

    /** An order that no longer stands. {@code saved} is as in {@link ActionResult.Done}. */
    public record Lifted(StandingOrder order, boolean saved) {}

    /** There is no room for another standing order, and nothing was changed. */
    public static final class TooManyOrdersException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManyOrdersException() {
            super("Nothing was changed. There are " + StandingOrder.MAX_COUNT
                    + " standing orders, which is the limit; lift one first");
        }
    }

    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    /** A sweep waits for the store after each batch, so that other writes never queue behind more than one. */
    private static final int BATCH_STAYS = 500;

    private static final int BATCH_BYTES = 1 << 20;

    private final Store store;
    private final Clock clock;
    private final Canceller canceller;

    AdminActions(Store store, Clock clock, Canceller canceller) {
        this.store = store;
        this.clock = clock;
        this.canceller = canceller;
    }

    /** Stops a program that is asleep or waiting. */
    public CompletableFuture<ActionResult> cancel(long id) {
        return applyAndSync(id, canceller::isCancellable, canceller::ended);
    }

    /** Starts a stranded program's goto afresh, as the same hop. If it may have arrived, only a Froggy is sent it. */
    public CompletableFuture<ActionResult> retry(long id) {
        return applyAndSync(id, stay -> stay.list() == StayList.STRANDED, stay -> {
            RetryState retries = ((StayState.Stranded) stay.state()).retries().restarted(clock.now());
            return stay.with(new StayState.Waiting(retries), retries.since());
        });
    }

    public CompletableFuture<ActionResult> discard(long id) {
        return applyAndSync(id, stay -> stay.list() == StayList.STRANDED, canceller::ended);
    }

    /** How many running and stranded programs match. It looks at them all. */
    public long count(Selector selector) {
        return store.matching(selector).count();
    }

    /**
     * Cancels the matches that are running and discards those that are stranded. Unless the length is zero, it first
     * places a standing order, or renews the one with this selector.
     */
    public BulkResult cancelAll(Selector selector, Duration orderLength) {
        Optional<StandingOrder> order =
                orderLength.isZero() ? Optional.empty() : Optional.of(place(selector, orderLength));
        // Later arrivals are left out, or a fast sender could keep the sweep from ending.
        long firstLaterId = store.nextId();
        Sweep sweep = new Sweep();
        store.matching(selector).filter(stay -> stay.id() < firstLaterId).forEach(sweep::add);
        sweep.finishBatch();
        return new BulkResult(
                sweep.cancelled, sweep.discarded, sweep.sending, sweep.mayHaveArrived, order, sweep.saved);
    }

    private StandingOrder place(Selector selector, Duration length) {
        return store.orders()
                .place(new StandingOrder(store.nextId(), selector, clock.after(length), 0))
                .orElseThrow(TooManyOrdersException::new);
    }

    /** The orders that stand now, oldest first. */
    public List<StandingOrder> standingOrders() {
        return store.orders().read().stream()
                .filter(order -> order.standsAt(clock.now()))
                .toList();
    }

    /** Empty if no such order stands. */
    public Optional<Lifted> lift(long id) {
        return store.orders()
                .remove(id)
                .filter(order -> order.standsAt(clock.now()))
                .map(order -> new Lifted(order, await(sync())));
    }

    private CompletableFuture<ActionResult> applyAndSync(long id, Predicate<Stay> applies, UnaryOperator<Stay> action) {
        return apply(id, applies, action)
                .thenCompose(result -> result instanceof ActionResult.Done done
                        ? sync().thenApply(saved -> new ActionResult.Done(done.stay(), saved))
                        : completedFuture(result));
    }

    private CompletableFuture<ActionResult> apply(long id, Predicate<Stay> applies, UnaryOperator<Stay> action) {
        return store.find(id)
                .map(stay -> apply(stay, applies, action))
                .orElseGet(() -> completedFuture(new ActionResult.NotFound()));
    }

    /** Starts again if another change came first. It does not wait for the disk. */
    private CompletableFuture<ActionResult> apply(Stay stay, Predicate<Stay> applies, UnaryOperator<Stay> action) {
        if (!applies.test(stay)) {
            return completedFuture(new ActionResult.TooLate(stay));
        }
        Stay next = action.apply(stay);
        return store.replace(stay, next)
                .thenCompose(replaced -> replaced
                        ? completedFuture(new ActionResult.Done(next, /* saved= */ false))
                        : apply(stay.id(), applies, action));
    }

    /** Completes with whether every change so far is on disk. */
    private CompletableFuture<Boolean> sync() {
        return store.whenSynced().handle((synced, failure) -> failure == null);
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof StoreException cause ? cause : new CompletionException(failure);
        } catch (InterruptedException | TimeoutException noResult) {
            if (noResult instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new StoreException("the store has not answered", noResult);
        }
    }

    /** Ends stays a batch at a time, and counts the results. */
    private final class Sweep {
        private final List<CompletableFuture<ActionResult>> batch = new ArrayList<>();
        private long batchBytes;
        private long cancelled;
        private long discarded;
        private long sending;
        private long mayHaveArrived;
        private boolean saved;

        void add(Stay stay) {
            batch.add(apply(stay, canceller::canEnd, canceller::ended));
            batchBytes += stay.program().size();
            if (batch.size() >= BATCH_STAYS || batchBytes >= BATCH_BYTES) {
                finishBatch();
            }
        }

        void finishBatch() {
            batch.forEach(result -> count(await(result)));
            batch.clear();
            batchBytes = 0;
            saved = await(sync());
        }

        private void count(ActionResult result) {
            if (result instanceof ActionResult.Done done && done.stay().state() instanceof StayState.Ended ended) {
                mayHaveArrived += ended.mayHaveArrived() ? 1 : 0;
                if (ended.how() == Ending.CANCELLED) {
                    cancelled++;
                } else {
                    discarded++;
                }
            } else if (result instanceof ActionResult.TooLate late
                    && late.stay().state() instanceof StayState.Departing) {
                sending++;
            }
        }
    }
}
