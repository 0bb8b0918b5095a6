package froggy.host;

import froggy.host.State.Ending;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs the programs on this server. A sleeping program costs nothing: its mood is worked out when someone
 * asks, and its one alarm rings when it ends or reaches a goto.
 */
public final class Host {

    /**
     * The limits that an operator sets.
     *
     * @param maxWeight the heap that stays may take, as a sum of {@link Stay#weight}
     * @param giveUp how long to go on trying a goto
     */
    public record Rules(long maxPrograms, long maxWeight, long giveUp) {}

    private static final String MAY_HAVE_ARRIVED = "an earlier try may have arrived";

    private final Store store;
    private final Clock clock;
    private final Meter meter;
    private final Departures departures;
    private final Admissions admissions;
    private final long started;

    public Host(Store store, Courier courier, Clock clock, Rules rules, Meter meter, Random random) {
        this.store = store;
        this.clock = clock;
        this.meter = meter;
        this.departures = new Departures(store, courier, clock, new Backoff(rules.giveUp(), random), meter);
        this.admissions = new Admissions(store, clock, new Capacity(store, rules), meter, departures::isOnTheWire);
        this.started = clock.now();
    }

    public void start() {
        store.start(this::ring);
    }

    /** Completes once the program is on disk, or has been turned away. It never fails. */
    public CompletableFuture<Admission> admit(Arrival arrival) {
        return admissions.admit(arrival);
    }

    private void ring(Stay stay) {
        if (stay.state() instanceof State.Departing departing) {
            departures.resume(stay, departing);
            return;
        }
        long now = clock.now();
        meter.rang(now - Math.max(stay.due(), started));
        if (Interpreter.end(stay.program().unpack()) instanceof Moment.Leaving) {
            departures.send(stay, Tries.first(now, false));
        } else {
            Stay finished = stay.with(new State.Ended(stay.due(), Ending.FINISHED, ""));
            Futures.then(store.replace(stay, finished), won -> {});
        }
    }

    /** The programs that are running here, oldest first. */
    public Stream<Listing> listings() {
        return store.running().mapMulti(this::list);
    }

    private void list(Stay stay, Consumer<Listing> out) {
        if (stay.state() instanceof State.Sent) {
            return;
        }
        Program program = stay.program().unpack();
        Moment moment = Interpreter.advance(program, clock.now() - stay.arrival());
        if (!(moment instanceof Moment.Done)) {
            out.accept(new Listing(program.name(), moment.mood()));
        }
    }

    /** Stops a program that is asleep or waiting. Once it is on the wire it is too late. */
    public CompletableFuture<Verdict> cancel(long id) {
        return act(id, stay -> {
            long now = clock.now();
            boolean running = stay.state() instanceof State.Running && !(stay.moment(now) instanceof Moment.Done);
            return running || stay.state() instanceof State.Waiting
                    ? Optional.of(stay.with(new State.Ended(now, Ending.CANCELLED, caveat(stay))))
                    : Optional.empty();
        });
    }

    /** Starts a stranded program's goto afresh. It is the same hop, so a server of ours runs it only once. */
    public CompletableFuture<Verdict> retry(long id) {
        return act(id, stay -> {
            long now = clock.now();
            return stay.state() instanceof State.Stranded
                    ? Optional.of(stay.with(new State.Waiting(Tries.first(now, mayHaveArrived(stay))), now))
                    : Optional.empty();
        });
    }

    public CompletableFuture<Verdict> discard(long id) {
        return act(
                id,
                stay -> stay.state() instanceof State.Stranded
                        ? Optional.of(stay.with(new State.Ended(clock.now(), Ending.DISCARDED, caveat(stay))))
                        : Optional.empty());
    }

    private CompletableFuture<Verdict> act(long id, Function<Stay, Optional<Stay>> action) {
        Optional<Stay> found = store.find(id);
        if (found.isEmpty()) {
            return CompletableFuture.completedFuture(new Verdict.NotFound());
        }
        Optional<Stay> next = action.apply(found.get());
        if (next.isEmpty()) {
            return CompletableFuture.completedFuture(new Verdict.TooLate(found.get()));
        }
        return store.replace(found.get(), next.get())
                .thenCompose(won -> won
                        ? store.saved().handle((saved, failure) -> new Verdict.Done(next.get(), failure == null))
                        : act(id, action));
    }

    private String caveat(Stay stay) {
        return mayHaveArrived(stay) ? MAY_HAVE_ARRIVED : "";
    }

    /** A goto that was due before this start may have been sent just before a crash, with no record of it. */
    private boolean mayHaveArrived(Stay stay) {
        if (stay.state() instanceof State.Stranded stranded) {
            return stranded.tries().doubt();
        }
        boolean known = stay.state() instanceof State.Departing departing
                && departing.tries().doubt();
        return known || (stay.arrival() < started && stay.moment(started) instanceof Moment.Leaving);
    }

    public Optional<Stay> find(long id) {
        return store.find(id);
    }

    public <T> Page<T> page(Query query, Function<Stay, T> mapper) {
        return store.page(query, mapper);
    }

    public Census census() {
        return store.census();
    }

    public List<Traffic.Peer> peers() {
        return store.peers();
    }

    /** Why programs cannot be stored just now, if they cannot. */
    public Optional<String> trouble() {
        return store.trouble();
    }

    public long now() {
        return clock.now();
    }
}
