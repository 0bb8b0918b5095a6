package froggy.store;

import froggy.host.Alarms;
import froggy.host.Census;
import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Page;
import froggy.host.Query;
import froggy.host.Receipt;
import froggy.host.Scheduler;
import froggy.host.Shelf;
import froggy.host.State;
import froggy.host.Stay;
import froggy.host.Store;
import froggy.host.Traffic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The store that needs no set-up: live stays and their alarms in memory, and everything in SQLite. */
public final class EmbeddedStore implements Store {

    private record Past(long id, State.Ended end) {}

    private static final long NANOS_PER_ID = 1000;

    private final Disk disk;
    private final Clock clock;
    private final Scheduler scheduler;
    private final Journal journal;
    private final Shelves shelves = new Shelves();
    private final History history;
    private final Traffic traffic = new Traffic();
    private final AtomicLong lastId = new AtomicLong();
    private @Nullable Alarms<Stay> alarms;

    /** Reads the stays back, and sets the clock to carry on from the last run. */
    public static EmbeddedStore open(Path dataDir, int history, Clock clock, Scheduler scheduler, Meter meter) {
        return open(new SqliteDisk(dataDir, Schema.CURRENT), history, clock, scheduler, meter);
    }

    static EmbeddedStore open(Disk disk, int history, Clock clock, Scheduler scheduler, Meter meter) {
        try {
            return new EmbeddedStore(disk, history, clock, scheduler, meter);
        } catch (RuntimeException | OutOfMemoryError failure) {
            disk.close();
            throw failure;
        }
    }

    private EmbeddedStore(Disk disk, int historyLimit, Clock clock, Scheduler scheduler, Meter meter) {
        this.disk = disk;
        this.clock = clock;
        this.scheduler = scheduler;
        this.history = new History(historyLimit);
        List<Past> past = new ArrayList<>();
        disk.load(stay -> recover(stay, past)).ifPresent(clock::resume);
        this.journal = new Journal(disk, clock, scheduler, meter, this::added);
        past.sort(Comparator.comparingLong(ended -> ended.end().time()));
        past.forEach(ended -> remember(ended.id(), ended.end()));
    }

    private void recover(Stay stay, List<Past> past) {
        lastId.accumulateAndGet(stay.id(), Math::max);
        if (stay.state() instanceof State.Ended end) {
            past.add(new Past(stay.id(), end));
        } else {
            shelves.add(stay.recovered());
        }
    }

    @Override
    public synchronized void start(Consumer<Stay> bell) {
        alarms = new Alarms<>(clock, scheduler, bell);
        shelves.of(Shelf.RUNNING).values().forEach(alarms::set);
        journal.tick();
    }

    /** Following the clock keeps an old link from leading to a new program, even in a new data folder. */
    @Override
    public long nextId() {
        return lastId.accumulateAndGet(clock.now() / NANOS_PER_ID, (last, time) -> Math.max(last + 1, time));
    }

    @Override
    public CompletableFuture<Optional<Receipt>> add(Stay stay, @Nullable Receipt receipt) {
        return journal.request(stay, receipt);
    }

    private synchronized void added(Stay stay) {
        shelves.add(stay);
        if (alarms != null) {
            alarms.set(stay);
        }
    }

    @Override
    public CompletableFuture<Optional<Receipt>> recall(Receipt receipt) {
        return journal.request(null, receipt);
    }

    @Override
    public synchronized CompletableFuture<Boolean> replace(Stay current, Stay next) {
        boolean won = swap(current, next);
        if (won) {
            journal.update(next);
        }
        if (won && next.state() instanceof State.Ended end) {
            remember(next.id(), end);
        }
        return CompletableFuture.completedFuture(won);
    }

    @Override
    public CompletableFuture<Boolean> mark(Stay current, Stay next) {
        return CompletableFuture.completedFuture(swap(current, next));
    }

    private synchronized boolean swap(Stay current, Stay next) {
        Stay held = shelves.get(current.id());
        if (held == null || held.version() != current.version()) {
            return false;
        }
        shelves.replace(current, next);
        if (alarms != null) {
            alarms.clear(current);
            alarms.set(next);
        }
        return true;
    }

    private void remember(long id, State.Ended end) {
        history.add(id, end.how()).ifPresent(journal::delete);
    }

    @Override
    public CompletableFuture<Void> saved() {
        return journal.saved();
    }

    @Override
    public Optional<Stay> find(long id) {
        synchronized (this) {
            Stay live = shelves.get(id);
            if (live != null) {
                return Optional.of(live);
            }
        }
        // A row that has not ended belongs to an arrival that was turned away, or to a stay that is being dropped.
        return journal.unwritten(id).or(() -> disk.read(id)).filter(stay -> stay.state() instanceof State.Ended);
    }

    @Override
    public Stream<Stay> running() {
        return shelves.of(Shelf.RUNNING).values().stream();
    }

    @Override
    public <T> Page<T> page(Query query, Function<Stay, T> mapper) {
        return query.shelf() == Shelf.HISTORY
                ? page(history.idsByRank(), this::find, query, mapper)
                : page(shelves.of(query.shelf()), Optional::of, query, mapper);
    }

    private static <V, T> Page<T> page(
            NavigableMap<Long, V> shelf, Function<V, Optional<Stay>> fetch, Query query, Function<Stay, T> mapper) {
        List<T> items = new ArrayList<>();
        long last = query.after();
        for (Map.Entry<Long, V> entry :
                shelf.headMap(last, false).descendingMap().entrySet()) {
            Optional<Stay> stay = fetch.apply(entry.getValue()).filter(query::matches);
            if (stay.isPresent()) {
                if (items.size() == query.size()) {
                    return new Page<>(items, OptionalLong.of(last));
                }
                items.add(mapper.apply(stay.get()));
                last = entry.getKey();
            }
        }
        return new Page<>(items, OptionalLong.empty());
    }

    @Override
    public synchronized Census census() {
        return shelves.census(history.size());
    }

    @Override
    public synchronized Load load() {
        return shelves.load();
    }

    @Override
    public void note(Traffic.Peer news) {
        traffic.add(news);
    }

    @Override
    public List<Traffic.Peer> peers() {
        return traffic.peers();
    }

    @Override
    public Optional<String> trouble() {
        return journal.trouble();
    }

    @Override
    public CompletableFuture<Void> writable() {
        return journal.writable();
    }

    @Override
    public synchronized void silence() {
        if (alarms != null) {
            alarms.close();
        }
    }

    @Override
    public void close() {
        silence();
        try (disk) {
            journal.close();
        }
    }
}
