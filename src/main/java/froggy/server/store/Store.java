package froggy.server.store;

import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.run.stay.StayState;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps stays and fires their alarms; {@link ProgramRunner} decides what happens next. Any thread may call it. A
 * method that reads throws {@link StoreException} while the store cannot be read.
 */
public interface Store extends AutoCloseable {

    /** How many stays, and the sum of the {@link Stay#heapBytes} of those that are in the heap. */
    record Usage(long stays, long heapBytes) {}

    /** The store was asked to commit a stay, and cannot tell whether it did. If it did, the stay runs. */
    final class UnknownOutcomeException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /**
     * From now on, calls {@code onDue} with each stay that falls due. A {@link StayState.Departing} stay with no due
     * time is being sent by some node, and falls due again if that node is lost.
     *
     * <p>It calls {@code onUnchecked} with each stay that a standing order may have missed, because this node had yet
     * to learn of the order, or stopped before it had finished cancelling.
     */
    void start(Consumer<Stay> onDue, Consumer<Stay> onUnchecked);

    /** An id that no stay has had. Ids rise with time. */
    long nextId();

    /**
     * Syncs a new stay and its receipt to disk, both or neither. If an earlier receipt covers this one,
     * nothing is added and that is the result. If the future fails, the stay does not run, unless
     * it fails with {@code UnknownOutcomeException}. A stay that has ended goes straight to the history.
     */
    default CompletableFuture<Optional<Receipt>> add(Stay stay, @Nullable Receipt receipt) {
        CompletableFuture<Optional<Receipt>> added = addLazily(stay, receipt);
        commitAdditions();
        return added;
    }

    /** As {@link #add}, but the write may wait for {@link #commitAdditions}. */
    CompletableFuture<Optional<Receipt>> addLazily(Stay stay, @Nullable Receipt receipt);

    void commitAdditions();

    /** The earlier receipt that covers this one, counting every {@link #add} begun before. */
    CompletableFuture<Optional<Receipt>> findReceipt(Receipt receipt);

    /**
     * Replaces a stay, unless it has changed meanwhile, and says whether it did. If the write fails it is tried until
     * it works; the future never fails.
     */
    CompletableFuture<Boolean> replace(Stay current, Stay next);

    /** As {@link #replace}, but the write may wait a moment, or until {@link #whenSynced}, to share a commit. */
    default CompletableFuture<Boolean> replaceLazily(Stay current, Stay next) {
        return replace(current, next);
    }

    /** As {@link #replace}, for a change that a restart may forget. */
    CompletableFuture<Boolean> replaceUnsynced(Stay current, Stay next);

    /** Completes when every replacement so far is on disk, and fails if the next write does. */
    CompletableFuture<Void> whenSynced();

    Optional<Stay> find(long id);

    /** As {@link #find}, if the stay is trying to leave. */
    default Optional<Stay> findDeparting(long id) {
        return find(id).filter(stay -> stay.state() instanceof StayState.Departing);
    }

    /** The running stays, oldest first. The list is not copied. */
    Stream<Stay> running();

    /** The running stays that match, and then the stranded ones. The lists are not copied. */
    Stream<Stay> matching(Selector selector);

    /** Part of a list, newest first. Each stay is mapped as it is read, since fifty of them can be large. */
    <T> Page<T> page(StayQuery query, Function<Stay, T> mapper);

    StayCounts counts();

    /** What the running and stranded stays take up. It is asked for each arrival, so it may be a moment old. */
    Usage usage();

    /** How many running and stranded stays came from the sender. Like {@link #usage}, it may be a moment old. */
    long heldBy(Sender sender);

    /** The senders with the most running and stranded stays, most first. It may be a moment old. */
    List<SenderCount> topSenders(int limit);

    OrderStore orders();

    /** Adds to what is known of a peer: see {@link TrafficCounter#add}. */
    void recordTraffic(TrafficCounter.PeerTraffic change);

    List<TrafficCounter.PeerTraffic> traffic();

    /** Why writes are failing, if they are. */
    Optional<String> writeFailure();

    /**
     * Completes once a hop that starts now can be recorded. A store whose {@link #replaceUnsynced} waits for its
     * write needs no more than that.
     */
    default CompletableFuture<Void> whenWritable() {
        return CompletableFuture.completedFuture(null);
    }

    /** Fires no more alarms. Hops that are under way can still be recorded until {@link #close}. */
    void stopAlarms();

    /**
     * Writes what is left.
     *
     * @throws StoreException if some changes could not be saved; the message says what follows from that
     */
    @Override
    void close();
}
