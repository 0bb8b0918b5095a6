package froggy.store.cluster;

import froggy.host.Census;
import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Page;
import froggy.host.Query;
import froggy.host.Receipt;
import froggy.host.Scheduler;
import froggy.host.Shelf;
import froggy.host.Stay;
import froggy.host.Store;
import froggy.host.StoreException;
import froggy.host.Traffic;
import froggy.lang.Nanos;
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
    public record Threads(Scheduler writing, ExecutorService ringing, ScheduledExecutorService polling) {}

    private final Link link;
    private final Threads threads;
    private final Ids ids;
    private final Lists lists;
    private final UnansweredCommits unanswered;
    private final Arrivals arrivals;
    private final Changes changes;
    private final Chores chores;
    private final Traffic news = new Traffic();

    /** The count of a moment ago, with this node's own arrivals and endings since. */
    private final AtomicLong held = new AtomicLong();

    private final AtomicBoolean historyGrew = new AtomicBoolean(true);
    private volatile @Nullable Bells bells;
    private volatile boolean closed;

    /** Creates or upgrades the tables. */
    public PostgresStore(Database database, int history, Clock clock, Threads threads, Meter meter) {
        ClusterSchema.current().migrate(database);
        this.link = new Link(database, clock, threads.writing(), meter);
        this.threads = threads;
        this.ids = new Ids(database, clock);
        this.lists = new Lists(database);
        this.unanswered = new UnansweredCommits(link);
        this.arrivals = new Arrivals(link, unanswered, stay -> written(stay, 1));
        this.changes = new Changes(link, stay -> written(stay, stay.shelf() == Shelf.HISTORY ? -1 : 0));
        this.chores = new Chores(database, history);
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
        Bells running = bells;
        if (running != null) {
            running.poll();
        }
    }

    @Override
    public void start(Consumer<Stay> bell) {
        Bells started = new Bells(link, changes, threads, bell);
        bells = started;
        started.start();
        link.scheduler.after(Nanos.SECOND, this::tick);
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
            link.scheduler.after(Nanos.SECOND, this::tick);
        }
    }

    /** What this node writes while it asks is counted on top, so the count errs towards full. */
    private void recount() {
        long before = held.get();
        Census census = lists.census();
        held.addAndGet(census.running() + census.stranded() - before);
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
    public CompletableFuture<Optional<Receipt>> recall(Receipt receipt) {
        return arrivals.request(null, receipt);
    }

    @Override
    public CompletableFuture<Boolean> replace(Stay current, Stay next) {
        return changes.replace(next, next.shelf() == Shelf.HISTORY ? ids.next() : next.id());
    }

    /** The other nodes must see every step. */
    @Override
    public CompletableFuture<Boolean> mark(Stay current, Stay next) {
        return replace(current, next);
    }

    /** A replacement is committed before it is answered. */
    @Override
    public CompletableFuture<Void> saved() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public Optional<Stay> find(long id) {
        return lists.find(id).map(Lists.Alarmed::stay);
    }

    @Override
    public Stream<Stay> running() {
        return lists.running();
    }

    @Override
    public <T> Page<T> page(Query query, Function<Stay, T> mapper) {
        return lists.page(query, mapper);
    }

    @Override
    public Census census() {
        return lists.census();
    }

    @Override
    public Load load() {
        return new Load(held.get(), 0);
    }

    @Override
    public void note(Traffic.Peer peer) {
        news.add(peer);
    }

    @Override
    public List<Traffic.Peer> peers() {
        return chores.traffic();
    }

    @Override
    public Optional<String> trouble() {
        return link.trouble();
    }

    @Override
    public void silence() {
        Bells running = bells;
        bells = null;
        if (running != null) {
            running.close();
        }
    }

    @Override
    public void close() {
        silence();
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
