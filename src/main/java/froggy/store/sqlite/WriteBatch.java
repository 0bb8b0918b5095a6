package froggy.store.sqlite;

import froggy.host.stay.Receipt;
import froggy.host.stay.Stay;
import froggy.host.stay.StayState;
import froggy.host.stay.StayState.Ending;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What goes to disk in one commit. */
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
    private final CompletableFuture<Void> synced = new CompletableFuture<>();

    CompletableFuture<Optional<Receipt>> request(@Nullable Stay stay, @Nullable Receipt receipt) {
        Request request = new Request(stay, receipt);
        requests.add(request);
        return request.result;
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

    /** How many of those may be on another server by now. */
    int departureCount() {
        return departures.size();
    }

    void delete(long id) {
        updates.remove(id);
        deletions.add(id);
    }

    Optional<Stay> findUpdate(long id) {
        return Optional.ofNullable(updates.get(id));
    }

    CompletableFuture<Void> synced() {
        return synced;
    }

    void write(Disk.Transaction session, long now) {
        revocations.forEach(session::revokeReceipt);
        deletions.forEach(session::delete);
        updates.values().forEach(session::update);
        for (Request request : requests) {
            Receipt receipt = request.receipt;
            if (receipt != null) {
                request.earlier = session.findReceipt(receipt).filter(kept -> kept.covers(receipt));
            }
            if (request.stay != null && request.earlier.isEmpty()) {
                session.insert(request.stay);
                if (receipt != null) {
                    session.putReceipt(receipt, now);
                }
            }
        }
    }

    void forEachAdded(Consumer<Stay> action) {
        for (Request request : requests) {
            if (request.stay != null && request.earlier.isEmpty()) {
                action.accept(request.stay);
            }
        }
    }

    /** Moves the requests to a batch that has failed, to be refused with it. */
    void moveRequestsTo(WriteBatch failed) {
        failed.requests.addAll(requests);
        requests.clear();
    }

    void succeed() {
        requests.forEach(request -> request.result.complete(request.earlier));
        synced.complete(null);
    }

    void fail(Throwable failure) {
        requests.forEach(request -> request.result.completeExceptionally(failure));
        synced.completeExceptionally(failure);
    }

    /**
     * Takes over from an earlier batch that failed. Its changes are written again. Its arrivals are turned
     * away, so if the commit was reached and may have worked after all, they are taken off the disk.
     */
    void inherit(WriteBatch failed, boolean mayBeOnDisk) {
        deletions.addAll(failed.deletions);
        departures.addAll(failed.departures);
        revocations.addAll(failed.revocations);
        failed.updates.forEach((id, stay) -> {
            if (!deletions.contains(id)) {
                updates.putIfAbsent(id, stay);
            }
        });
        for (Request request : mayBeOnDisk ? failed.requests : List.<Request>of()) {
            if (request.stay != null && request.earlier.isEmpty()) {
                deletions.add(request.stay.id());
                if (request.receipt != null) {
                    revocations.add(request.receipt);
                }
            }
        }
    }
}
