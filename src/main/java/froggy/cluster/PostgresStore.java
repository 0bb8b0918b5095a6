package froggy.cluster;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.run.time.Clock;
import froggy.server.store.OrderStore;
import froggy.server.store.Store;
import froggy.server.store.StoreException;
import froggy.server.store.TrafficCounter;
import froggy.server.store.TrafficCounter.PeerTraffic;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One node's view of the shared store. It is thread-safe, and keeps in memory only the stays in use. */
public final class PostgresStore implements Store {

    /**
     * Where the work runs. All three may wait for the database, and db-scheduler shuts the last two down.
     *
     * @param writing needs three threads
     * @param polling needs two
     */
    public record Threads(Scheduler writing, ExecutorService alarms, ScheduledExecutorService polling) {}

    private static final Logger LOG = Logger.getLogger(PostgresStore.class.getName());
    private static final Duration TICK = Duration.ofSeconds(1);

    private final NodeContext context;
    private final Threads threads;
    private final IdGenerator ids;
    private final StayQueries queries;
    private final UnansweredCommits unanswered;
    private final StayInserter inserter;
    private final StayUpdater updater;
    private final Housekeeping housekeeping;
    private final PostgresOrders orders;
    private final SenderCounts senders;
    private final TrafficCounter unsavedTraffic = new TrafficCounter();

    /** The running and stranded stays at the last tick, adjusted by this node's writes since. */
    private final AtomicLong liveStays = new AtomicLong();

    /** The lowest id that this node has added since it last read the standing orders. */
    private final AtomicLong firstUncheckedId = new AtomicLong(Long.MAX_VALUE);

    private volatile @Nullable ClusterAlarms alarms;
    private boolean recheckDue;
    private volatile boolean closed;

    /** Creates or upgrades the tables. */
    public PostgresStore(Database database, int historySize, Clock clock, Threads threads, MetricsRecorder metrics) {
        PostgresSchema.current().migrate(database);
        DatabaseHealth health = new DatabaseHealth(database, clock, metrics);
        this.context = new NodeContext(database, health, clock, threads.writing());
        this.threads = threads;
        this.ids = new IdGenerator(database, clock);
        this.queries = new StayQueries(database);
        this.unanswered = new UnansweredCommits(context);
        this.inserter = new StayInserter(context, unanswered, this::added);
        this.updater = new StayUpdater(context, stay -> written(stay, stay.list() == StayList.HISTORY ? -1 : 0));
        this.housekeeping = new Housekeeping(database, historySize);
        this.orders = new PostgresOrders(database, clock);
        this.senders = new SenderCounts(context);
        recount();
    }

    private void added(Stay stay) {
        firstUncheckedId.accumulateAndGet(stay.id(), Math::min);
        written(stay, stay.list() == StayList.HISTORY ? 0 : 1);
    }

    private void written(Stay stay, int change) {
        liveStays.addAndGet(change);
        senders.adjust(stay, change);
        if (stay.list() == StayList.HISTORY) {
            housekeeping.historyGrew();
        }
        if (stay.due() <= context.clock().now()) {
            poll();
        }
    }

    /** Looks for due alarms now rather than at the next poll. */
    public void poll() {
        ClusterAlarms running = alarms;
        if (running != null) {
            running.poll();
        }
    }

    @Override
    public void start(Consumer<Stay> onDue, Consumer<Stay> onUnchecked) {
        ClusterAlarms started = new ClusterAlarms(context, updater, threads, onDue);
        alarms = started;
        started.start();
        context.scheduler().after(TICK, () -> tick(onUnchecked));
    }

    private void tick(Consumer<Stay> onUnchecked) {
        if (closed) {
            return;
        }
        try {
            unanswered.resolve();
            housekeeping.mergeCounts();
            recount();
            refreshOrders(onUnchecked);
            context.health().recordSuccess();
            orders.saveCatches();
            senders.merge();
            housekeeping.addTraffic(unsavedTraffic.drain(), context.clock().now());
            housekeeping.trimHistory();
            housekeeping.sweepReceipts(context.clock().now());
        } catch (StoreException failure) {
            context.health().recordFailure(failure);
        } finally {
            context.scheduler().after(TICK, () -> tick(onUnchecked));
        }
    }

    /** The node that placed an order has swept the stays that were committed before it, but perhaps not later ones. */
    private void refreshOrders(Consumer<Stay> onUnchecked) {
        long first = firstUncheckedId.getAndSet(Long.MAX_VALUE);
        try {
            recheckDue |= orders.refresh();
            if (recheckDue) {
                queries.liveFrom(Math.min(first, firstUncheckedId.get())).forEach(onUnchecked);
                recheckDue = false;
            }
        } catch (StoreException failure) {
            firstUncheckedId.accumulateAndGet(first, Math::min);
            throw failure;
        }
    }

    /** A stay that is added during the query may be counted twice, which is safer than missing it. */
    private void recount() {
        long before = liveStays.get();
        StayCounts counts = queries.counts();
        liveStays.addAndGet(counts.running() + counts.stranded() - before);
    }

    @Override
    public long nextId() {
        return ids.next();
    }

    @Override
    public CompletableFuture<Optional<Receipt>> addLazily(Stay stay, @Nullable Receipt receipt) {
        return inserter.request(stay, receipt);
    }

    @Override
    public void commitAdditions() {
        inserter.commitRequests();
    }

    @Override
    public CompletableFuture<Optional<Receipt>> findReceipt(Receipt receipt) {
        CompletableFuture<Optional<Receipt>> found = inserter.request(null, receipt);
        inserter.commitRequests();
        return found;
    }

    @Override
    public CompletableFuture<Boolean> replace(Stay current, Stay next) {
        return updater.replace(next, next.list() == StayList.HISTORY ? ids.next() : next.id());
    }

    /** The other nodes must see every step. */
    @Override
    public CompletableFuture<Boolean> replaceUnsynced(Stay current, Stay next) {
        return replace(current, next);
    }

    /** A replacement is already committed when its future completes. */
    @Override
    public CompletableFuture<Void> whenSynced() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public Optional<Stay> find(long id) {
        return queries.find(id).map(StayQueries.StayWithAlarm::stay);
    }

    @Override
    public Stream<Stay> running() {
        return queries.running();
    }

    @Override
    public Stream<Stay> matching(Selector selector) {
        return queries.matching(selector);
    }

    @Override
    public <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        return queries.page(query, mapper);
    }

    @Override
    public StayCounts counts() {
        return queries.counts();
    }

    @Override
    public Usage usage() {
        return new Usage(liveStays.get(), 0);
    }

    @Override
    public long heldBy(Sender sender) {
        return senders.heldBy(sender);
    }

    @Override
    public List<SenderCount> topSenders(int limit) {
        return senders.top(limit);
    }

    @Override
    public OrderStore orders() {
        return orders;
    }

    @Override
    public void recordTraffic(PeerTraffic peer) {
        unsavedTraffic.add(peer);
    }

    @Override
    public List<PeerTraffic> traffic() {
        return housekeeping.traffic();
    }

    @Override
    public Optional<String> writeFailure() {
        return context.health().problem();
    }

    @Override
    public void stopAlarms() {
        ClusterAlarms running = alarms;
        alarms = null;
        if (running != null) {
            running.stop();
        }
    }

    @Override
    public void close() {
        stopAlarms();
        closed = true;
        int unsaved = updater.flush();
        if (unsaved > 0) {
            throw new StoreException("Froggy stopped without saving its last changes ("
                    + writeFailure().orElse("the database is slow")
                    + "). Programs that had left and will be in doubt: up to " + unsaved);
        }
        try {
            context.health().checkUsable();
            orders.saveCatches();
        } catch (StoreException failure) {
            LOG.log(Level.FINE, "The standing orders' last catches were not counted", failure);
        }
    }
}
