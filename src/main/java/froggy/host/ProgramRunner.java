package froggy.host;

import froggy.host.stay.Page;
import froggy.host.stay.Stay;
import froggy.host.stay.StayCounts;
import froggy.host.stay.StayQuery;
import froggy.host.stay.StayState;
import froggy.host.stay.StayState.Ending;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs the programs on this server. A sleeping program costs nothing: its mood is worked out when someone
 * asks, and its one alarm fires when it ends or reaches a goto.
 */
public final class ProgramRunner {

    /** {@code maxHeapBytes} bounds the sum of {@link Stay#heapBytes}, and {@code giveUp} the tries at one goto. */
    public record Options(long maxPrograms, long maxHeapBytes, Duration giveUp) {}

    private static final String MAY_HAVE_ARRIVED = "an earlier try may have arrived";

    private final Store store;
    private final Clock clock;
    private final MetricsRecorder metrics;
    private final Departures departures;
    private final Admissions admissions;
    private final long started;

    public ProgramRunner(
            Store store, Courier courier, Clock clock, Options options, MetricsRecorder metrics, Random random) {
        this.store = store;
        this.clock = clock;
        this.metrics = metrics;
        Set<UUID> beingSent = ConcurrentHashMap.newKeySet();
        this.departures =
                new Departures(store, courier, clock, new Backoff(options.giveUp(), random), metrics, beingSent);
        this.admissions = new Admissions(store, clock, new Capacity(store, options), metrics, beingSent::contains);
        this.started = clock.now();
    }

    public void start() {
        store.start(this::onDue);
    }

    /** Completes once the program is on disk, or has been refused. It never fails. */
    public CompletableFuture<AdmissionResult> admit(Arrival arrival) {
        return admissions.admit(arrival);
    }

    /** Runs the program to the end of its stay, once, on the managed executor. */
    private void onDue(Stay stay) {
        if (stay.state() instanceof StayState.Running) {
            metrics.recordAlarmLateness(clock.since(Math.max(stay.due(), started)));
        }
        Program program = stay.program().unpack();
        if (Interpreter.end(program) instanceof Moment.Leaving leaving) {
            departures.start(stay, leaving.to(), new Program(program.name(), leaving.mood(), leaving.rest()));
        } else {
            Futures.logFailure(store.replace(stay, stay.with(new StayState.Ended(stay.due(), Ending.FINISHED, ""))));
        }
    }

    /** The programs that are running here, oldest first. */
    public Stream<Listing> listings() {
        return store.running().mapMulti(this::list);
    }

    private void list(Stay stay, Consumer<Listing> out) {
        if (stay.state() instanceof StayState.Sent) {
            return;
        }
        Program program = stay.program().unpack();
        Moment moment = Interpreter.advance(program, clock.now() - stay.arrival());
        if (!(moment instanceof Moment.Done)) {
            out.accept(new Listing(program.name(), moment.mood()));
        }
    }

    /** Stops a program that is asleep or waiting. Once sending has begun it is too late. */
    public CompletableFuture<ActionResult> cancel(long id) {
        return applyAction(id, stay -> {
            long now = clock.now();
            boolean running = stay.state() instanceof StayState.Running && !(stay.moment(now) instanceof Moment.Done);
            return running || stay.state() instanceof StayState.Waiting
                    ? Optional.of(stay.with(new StayState.Ended(now, Ending.CANCELLED, endingNote(stay))))
                    : Optional.empty();
        });
    }

    /** Starts a stranded program's goto afresh. It is the same hop, so a Froggy runs it only once. */
    public CompletableFuture<ActionResult> retry(long id) {
        return applyAction(id, stay -> {
            long now = clock.now();
            return stay.state() instanceof StayState.Stranded stranded
                    ? Optional.of(
                            stay.with(new StayState.Waiting(stranded.retries().restarted(now)), now))
                    : Optional.empty();
        });
    }

    public CompletableFuture<ActionResult> discard(long id) {
        return applyAction(
                id,
                stay -> stay.state() instanceof StayState.Stranded
                        ? Optional.of(stay.with(new StayState.Ended(clock.now(), Ending.DISCARDED, endingNote(stay))))
                        : Optional.empty());
    }

    private CompletableFuture<ActionResult> applyAction(long id, Function<Stay, Optional<Stay>> action) {
        Optional<Stay> found = store.find(id);
        if (found.isEmpty()) {
            return CompletableFuture.completedFuture(new ActionResult.NotFound());
        }
        Optional<Stay> next = action.apply(found.get());
        if (next.isEmpty()) {
            return CompletableFuture.completedFuture(new ActionResult.TooLate(found.get()));
        }
        return store.replace(found.get(), next.get())
                .thenCompose(replaced -> replaced
                        ? store.whenSynced()
                                .handle((saved, failure) -> new ActionResult.Done(next.get(), failure == null))
                        : applyAction(id, action));
    }

    private String endingNote(Stay stay) {
        return mayHaveArrived(stay) ? MAY_HAVE_ARRIVED : "";
    }

    /** A goto that was due before this start may have been sent just before a crash, with no record of it. */
    private boolean mayHaveArrived(Stay stay) {
        if (stay.state() instanceof StayState.Stranded stranded) {
            return stranded.retries().mayHaveArrived();
        }
        boolean known = stay.state() instanceof StayState.Departing departing
                && departing.retries().mayHaveArrived();
        return known || (stay.arrival() < started && stay.moment(started) instanceof Moment.Leaving);
    }

    public Optional<Stay> find(long id) {
        return store.find(id);
    }

    public <T> Page<T> page(StayQuery query, Function<Stay, T> mapper) {
        return store.page(query, mapper);
    }

    public StayCounts counts() {
        return store.counts();
    }

    public List<TrafficCounter.PeerTraffic> traffic() {
        return store.traffic();
    }

    /** Why programs cannot be stored just now, if they cannot. */
    public Optional<String> writeFailure() {
        return store.writeFailure();
    }

    public long now() {
        return clock.now();
    }
}
