package froggy.server.store.sqlite;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Alarms;
import froggy.server.run.time.Clock;
import froggy.server.store.HistoryLimit;
import froggy.server.store.OrderStore;
import froggy.server.store.Store;
import froggy.server.store.TrafficCounter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps live stays and their alarms in memory, and all stays in SQLite. Any thread may call it. */
public final class SqliteStore implements Store {

    private record EndedStay(long id, int nameHash, StayState.Ended end) {
        static EndedStay of(Stay stay, StayState.Ended end) {
            return new EndedStay(stay.id(), stay.program().name().hashCode(), end);
        }
    }

    private static final long NANOS_PER_ID = 1000;

    private final Disk disk;
    private final Clock clock;
    private final Scheduler scheduler;
    private final BatchWriter writer;
    private final SqliteOrders orders;
    private final LiveStays liveStays = new LiveStays();
    private final HistoryIndex history;
    private final TrafficCounter traffic = new TrafficCounter();
    private final AtomicLong lastId = new AtomicLong();
    private @Nullable Alarms<Stay> alarms;

    /** Reads the stays back, and sets the clock to carry on from the last run. */
    public static SqliteStore open(
            Path dataDir, int history, Clock clock, Scheduler scheduler, MetricsRecorder metrics) {
        return new SqliteStore(new SqliteDisk(dataDir, SqliteSchema.CURRENT), history, clock, scheduler, metrics);
    }

    SqliteStore(Disk disk, int historyLimit, Clock clock, Scheduler scheduler, MetricsRecorder metrics) {
        this.disk = disk;
        this.clock = clock;
        this.scheduler = scheduler;
        this.history = new HistoryIndex(new HistoryLimit(historyLimit));
        try {
            List<EndedStay> endedStays = new ArrayList<>();
            List<StandingOrder> storedOrders = new ArrayList<>();
            disk.load(stay -> recover(stay, endedStays), storedOrders::add).ifPresent(clock::resume);
            this.writer = new BatchWriter(disk, clock, scheduler, metrics, this::onAdded);
            this.orders = new SqliteOrders(storedOrders, writer, clock);
            endedStays.sort(Comparator.comparingLong(ended -> ended.end().time()));
            endedStays.forEach(ended -> addToHistory(ended));
        } catch (RuntimeException | OutOfMemoryError failure) {
            disk.close();
            throw failure;
        }
    }

    private void recover(Stay stay, List<EndedStay> endedStays) {
        lastId.accumulateAndGet(stay.id(), Math::max);
        if (stay.state() instanceof StayState.Ended end) {
            endedStays.add(EndedStay.of(stay, end));
        } else {
            liveStays.add(stay.recovered());
        }
    }

    @Override
    public synchronized void start(Consumer<Stay> onDue, Consumer<Stay> onUnchecked) {
        if (orders.known().stream().anyMatch(order -> order.standsAt(clock.now()))) {
            allLive().forEach(onUnchecked);
        }
        alarms = new Alarms<>(clock, scheduler, onDue);
        liveStays.of(StayList.RUNNING).values().forEach(alarms::add);
        writer.checkEverySecond();
    }

    /** Ids follow the clock, so that an old URL never shows a new program, even in a new data folder. */
    @Override
    public long nextId() {
        return lastId.accumulateAndGet(clock.now() / NANOS_PER_ID, (last, time) -> Math.max(last + 1, time));
    }

    @Override
    public CompletableFuture<Optional<Receipt>> addLazily(Stay stay, @Nullable Receipt receipt) {
        return writer.request(stay, receipt);
    }

    @Override
    public void commitAdditions() {
        writer.commitRequests();
    }

    private synchronized void onAdded(Stay stay) {
        if (stay.state() instanceof StayState.Ended end) {
            addToHistory(EndedStay.of(stay, end));
            return;
        }
        liveStays.add(stay);
        if (alarms != null) {
            alarms.add(stay);
        }
    }

    @Override
    public CompletableFuture<Optional<Receipt>> findReceipt(Receipt receipt) {
        CompletableFuture<Optional<Receipt>> found = writer.request(null, receipt);
        writer.commitRequests();
        return found;
    }

    @Override
    public synchronized CompletableFuture<Boolean> replace(Stay current, Stay next) {
        CompletableFuture<Boolean> replaced = replaceLazily(current, next);
        writer.commitChangesNow();
        return replaced;
    }

    @Override
    public synchronized CompletableFuture<Boolean> replaceLazily(Stay current, Stay next) {
        boolean replaced = swap(current, next);
        if (replaced) {
            writer.update(next);
        }
        if (replaced && next.state() instanceof StayState.Ended end) {
            addToHistory(EndedStay.of(next, end));
        }
        return CompletableFuture.completedFuture(replaced);
    }

    @Override
    public CompletableFuture<Boolean> replaceUnsynced(Stay current, Stay next) {
        return CompletableFuture.completedFuture(swap(current, next));
    }

    private synchronized boolean swap(Stay current, Stay next) {
        Stay stored = liveStays.get(current.id());
        if (stored == null || stored.version() != current.version()) {
            return false;
        }
        liveStays.replace(current, next);
        if (alarms != null) {
            alarms.remove(current);
            alarms.add(next);
        }
        return true;
    }

    private void addToHistory(EndedStay stay) {
        history.add(stay.id(), stay.nameHash(), stay.end().how()).ifPresent(writer::delete);
    }

    @Override
    public CompletableFuture<Void> whenSynced() {
        return writer.whenSynced();
    }

    @Override
    public Optional<Stay> find(long id) {
        synchronized (this) {
            Stay live = liveStays.get(id);
            if (live != null) {
                return Optional.of(live);
            }
        }
        // A row that has not ended belongs to an arrival that was refused, or to a stay that is being deleted.
        return writer.findUnwritten(id).or(() -> disk.read(id)).filter(stay -> stay.state() instanceof StayState.Ended);
    }

    /** Does not wait for the disk, since arrivals ask. */
    @Override
    public synchronized Optional<Stay> findDeparting(long id) {
        return Optional.ofNullable(liveStays.get(id)).filter(stay -> stay.state() instanceof StayState.Departing);
    }

    @Override
    public Stream<Stay> running() {
        return liveStays.of(StayList.RUNNING).values().stream();
    }

    @Override
    public Stream<Stay> matching(Selector selector) {
        return allLive().filter(selector::matches);
    }

    private Stream<Stay> allLive() {
        return Stream.of(StayList.RUNNING, StayList.STRANDED).flatMap(list -> liveStays.of(list).values().stream());
    }

    @Override
    public <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        return query.list() == StayList.HISTORY
                ? new Pager<>(history.idsByRank(), this::find, query).page(mapper)
                : new Pager<>(liveStays.of(query.list()), Optional::of, query).page(mapper);
    }

    @Override
    public synchronized StayCounts counts() {
        return liveStays.counts(history.idsByRank().size());
    }

    @Override
    public synchronized Usage usage() {
        return liveStays.usage();
    }

    @Override
    public long heldBy(Sender sender) {
        return liveStays.heldBy(sender);
    }

    @Override
    public List<SenderCount> topSenders(int limit) {
        return liveStays.topSenders(limit);
    }

    @Override
    public OrderStore orders() {
        return orders;
    }

    @Override
    public void recordTraffic(TrafficCounter.PeerTraffic change) {
        traffic.add(change);
    }

    @Override
    public List<TrafficCounter.PeerTraffic> traffic() {
        return traffic.peers();
    }

    @Override
    public Optional<String> writeFailure() {
        return writer.writeFailure();
    }

    @Override
    public CompletableFuture<Void> whenWritable() {
        return writer.whenWritable();
    }

    @Override
    public synchronized void stopAlarms() {
        if (alarms != null) {
            alarms.close();
        }
    }

    @Override
    public void close() {
        stopAlarms();
        try (disk) {
            writer.close();
        }
    }
}
