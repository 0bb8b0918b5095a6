package froggy.server.store.sqlite;

import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What goes to disk in one commit. {@link BatchWriter} guards it with its locks. */
final class WriteBatch {

    /** A stay to add with its receipt, or with no stay, a receipt to look for. */
    private static final class Request {
        private final @Nullable Stay stay;
        private final @Nullable Receipt receipt;
        private final CompletableFuture<Optional<Receipt>> result = new CompletableFuture<>();
        private Optional<Receipt> earlier = Optional.empty();

        Request(@Nullable Stay stay, @Nullable Receipt receipt) {
            this.stay = stay;
            this.receipt = receipt;
        }
    }

    private final List<Request> requests = new ArrayList<>();
    private final Map<Long, Stay> updates = new LinkedHashMap<>();
    private final Set<Long> deletions = new HashSet<>();
    private final List<Receipt> revocations = new ArrayList<>();
    private final Set<Long> departures = new HashSet<>();
    private final List<Stay> addedStays = new ArrayList<>();
    private final List<Receipt> addedReceipts = new ArrayList<>();

    /** The orders to write, by id. An empty one is to be deleted. */
    private final Map<Long, Optional<StandingOrder>> orders = new HashMap<>();

    private final CompletableFuture<Void> synced = new CompletableFuture<>();

    CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        Request request = new Request(stay, receipt);
        requests.add(request);
        return request.result;
    }

    boolean hasRequests() {
        return !requests.isEmpty();
    }

    void update(Stay stay) {
        updates.put(stay.id(), stay);
        if (hasLeft(stay.state())) {
            departures.add(stay.id());
        }
    }

    private static boolean hasLeft(StayState state) {
        return state instanceof StayState.Ended ended
                ? ended.how() == Ending.HANDED_OVER || ended.how() == Ending.UNCONFIRMED
                : state instanceof StayState.Sent
                        || (state instanceof StayState.Stranded stranded
                                && stranded.retries().mayHaveArrived());
    }

    /** How many stays this changes or deletes. */
    int changeCount() {
        return updates.size() + deletions.size();
    }

    boolean hasChanges() {
        return changeCount() > 0 || !orders.isEmpty();
    }

    /** How many of the changed stays may be on another server by now. */
    int departureCount() {
        return departures.size();
    }

    void delete(long id) {
        updates.remove(id);
        deletions.add(id);
    }

    void setOrder(long id, Optional<StandingOrder> order) {
        orders.put(id, order);
    }

    Optional<Stay> findUpdate(long id) {
        return Optional.ofNullable(updates.get(id));
    }

    CompletableFuture<Void> synced() {
        return synced;
    }

    void write(SqliteSession session, long now) {
        revocations.forEach(session::revokeReceipt);
        deletions.forEach(session::delete);
        updates.values().forEach(session::update);
        orders.forEach((id, order) -> order.ifPresentOrElse(session::putOrder, () -> session.deleteOrder(id)));
        for (Request request : requests) {
            Receipt receipt = request.receipt;
            if (request.stay != null && (receipt == null || session.putReceiptUnlessCovered(receipt, now))) {
                session.insert(request.stay);
                addedStays.add(request.stay);
                if (receipt != null) {
                    addedReceipts.add(receipt);
                }
            } else if (receipt != null) {
                request.earlier = session.findReceipt(receipt.key()).filter(kept -> kept.covers(receipt));
            }
        }
    }

    List<Stay> addedStays() {
        return addedStays;
    }

    void succeed() {
        requests.forEach(request -> request.result.complete(request.earlier));
        synced.complete(null);
    }

    void fail(Throwable failure) {
        requests.forEach(request -> request.result.completeExceptionally(failure));
        synced.completeExceptionally(failure);
    }

    /** Takes a failed batch's changes, to write them again, and gives it this batch's requests, to refuse them. */
    void takeOverFrom(WriteBatch failed) {
        failed.requests.addAll(requests);
        requests.clear();
        deletions.addAll(failed.deletions);
        departures.addAll(failed.departures);
        revocations.addAll(failed.revocations);
        failed.orders.forEach(orders::putIfAbsent);
        failed.updates.forEach((id, stay) -> {
            if (!deletions.contains(id)) {
                updates.putIfAbsent(id, stay);
            }
        });
    }

    /** Removes the arrivals of a failed batch that may be on disk after all, since their senders are refused. */
    void undoArrivals(WriteBatch failed) {
        failed.addedStays.forEach(stay -> deletions.add(stay.id()));
        revocations.addAll(failed.addedReceipts);
    }
}
