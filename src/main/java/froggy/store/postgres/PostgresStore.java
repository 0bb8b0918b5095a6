package froggy.store.postgres;

import froggy.host.MetricsRecorder;
import froggy.host.Store;
import froggy.host.StoreException;
import froggy.host.TrafficCounter;
import froggy.host.stay.Page;
import froggy.host.stay.Receipt;
import froggy.host.stay.Stay;
import froggy.host.stay.StayCounts;
import froggy.host.stay.StayList;
import froggy.host.stay.StayQuery;
import froggy.time.Clock;
import froggy.time.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One node's view of the shared store. It holds only the stays that it is busy with. */
public final class PostgresStore implements Store {

    /**
     * Where the work runs. All three may wait for the database, and db-scheduler shuts the last two down.
     *
     * @param writing needs three threads
     * @param polling needs two
     */
    public record Threads(Scheduler writing, ExecutorService alarms, ScheduledExecutorService polling) {}

    private static final Duration TICK = Duration.ofSeconds(1);

    private final DatabaseHealth link;
    private final Threads threads;
    private final IdGenerator ids;
    private final StayQueries lists;
    private final UnansweredCommits unanswered;
    private final StayInserter arrivals;
    private final StayUpdater changes;
    private final Housekeeping chores;
    private final TrafficCounter news = new TrafficCounter();

    /** The count of a moment ago, with this node's own arrivals and endings since. */
    private final AtomicLong held = new AtomicLong();

    private final AtomicBoolean historyGrew = new AtomicBoolean(true);
    private volatile @Nullable ClusterAlarms bells;
    private volatile boolean closed;

    /** Creates or upgrades the tables. */
    public PostgresStore(Database database, int history, Clock clock, Threads threads, MetricsRecorder metrics) {
        PostgresSchema.current().migrate(database);
        this.link = new DatabaseHealth(database, clock, threads.writing(), metrics);
        this.threads = threads;
        this.ids = new IdGenerator(database, clock);
        this.lists = new StayQueries(database);
        this.unanswered = new UnansweredCommits(link);
        this.arrivals = new StayInserter(link, unanswered, stay -> written(stay, 1));
        this.changes = new StayUpdater(link, stay -> written(stay, stay.list() == StayList.HISTORY ? -1 : 0));
        this.chores = new Housekeeping(database, history);
        recount();
    }

    private void written(Stay stay, int change) {
        held.addAndGet(change);
        if (change < 0) {
            historyGrew.set(true);
        }
        if (stay.due() <= link.clock.now()) {
            poll();
        }
    }

    /** Looks for due alarms now rather than at the next poll. */
    public void poll() {
        ClusterAlarms running = bells;
        if (running != null) {
            running.poll();
        }
    }

    @Override
    public void start(Consumer<Stay> onDue) {
        ClusterAlarms started = new ClusterAlarms(link, changes, threads, onDue);
        bells = started;
        started.start();
        link.scheduler.after(TICK, this::tick);
    }

    private void tick() {
        if (closed) {
            return;
        }
        try {
            unanswered.resolve();
            chores.foldTallies();
            recount();
            link.works();
            chores.addTraffic(news.drain(), link.clock.now());
            if (historyGrew.getAndSet(false)) {
                chores.trimHistory();
            }
            chores.sweepReceipts(link.clock.now());
        } catch (StoreException failure) {
            link.failed(failure);
        } finally {
            link.scheduler.after(TICK, this::tick);
        }
    }

    /** What this node writes while it asks is counted on top, so the count errs towards full. */
    private void recount() {
        long before = held.get();
        StayCounts counts = lists.census();
        held.addAndGet(counts.running() + counts.stranded() - before);
    }

    @Override
    public long nextId() {
        return ids.next();
    }

    @Override
    public CompletableFuture<Optional<Receipt>> add(Stay stay, @Nullable Receipt receipt) {
        return arrivals.request(stay, receipt);
    }

    @Override
    public CompletableFuture<Optional<Receipt>> findReceipt(Receipt receipt) {
        return arrivals.request(null, receipt);
    }

    @Override
    public CompletableFuture<Boolean> replace(Stay current, Stay next) {
        return changes.replace(next, next.list() == StayList.HISTORY ? ids.next() : next.id());
    }

    /** The other nodes must see every step. */
    @Override
    public CompletableFuture<Boolean> replaceUnsynced(Stay current, Stay next) {
        return replace(current, next);
    }

    /** A replacement is committed before it is answered. */
    @Override
    public CompletableFuture<Void> whenSynced() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public Optional<Stay> find(long id) {
        return lists.find(id).map(StayQueries.Alarmed::stay);
    }

    @Override
    public Stream<Stay> running() {
        return lists.running();
    }

    @Override
    public <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        return lists.page(query, mapper);
    }

    @Override
    public StayCounts counts() {
        return lists.census();
    }

    @Override
    public Usage usage() {
        return new Usage(held.get(), 0);
    }

    @Override
    public void recordTraffic(TrafficCounter.PeerTraffic peer) {
        news.add(peer);
    }

    @Override
    public List<TrafficCounter.PeerTraffic> traffic() {
        return chores.traffic();
    }

    @Override
    public Optional<String> writeFailure() {
        return link.trouble();
    }

    @Override
    public void stopAlarms() {
        ClusterAlarms running = bells;
        bells = null;
        if (running != null) {
            running.close();
        }
    }

    @Override
    public void close() {
        stopAlarms();
        closed = true;
        int unsaved = changes.flush();
        if (unsaved > 0) {
            throw new StoreException(
                    "Froggy stopped without saving its last changes ("
                            + link.trouble().orElse("the database is slow")
                            + "). Programs that had left and may be sent again: up to " + unsaved,
                    null);
        }
    }
}
