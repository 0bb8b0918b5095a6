package froggy.host;

import static java.util.concurrent.CompletableFuture.completedFuture;

import froggy.host.stay.RetryState;
import froggy.host.stay.Stay;
import froggy.host.stay.StayList;
import froggy.host.stay.StayState;
import froggy.host.stay.StayState.Ending;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.time.Clock;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Runs the programs on this server. A sleeping program costs nothing: its mood is worked out when someone
 * asks, and its one alarm fires when it ends or reaches a goto.
 */
public final class ProgramRunner {

    /** {@code maxHeapBytes} bounds the sum of {@link Stay#heapBytes}, and {@code giveUp} the tries at one goto. */
    public record Options(long maxPrograms, long maxHeapBytes, Duration giveUp, OptionalInt maxProgramsPerSender) {
        public Options(long maxPrograms, long maxHeapBytes, Duration giveUp) {
            this(maxPrograms, maxHeapBytes, giveUp, OptionalInt.empty());
        }
    }

    /** One entry of json-status.html. */
    public record Listing(String name, String mood) {}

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
        this.admissions = new Admissions(store, clock, options, metrics, beingSent);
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
        return applyAction(id, this::isCancellable, stay -> ended(stay, Ending.CANCELLED));
    }

    private boolean isCancellable(Stay stay) {
        return stay.state() instanceof StayState.Waiting
                || (stay.state() instanceof StayState.Running && !(stay.moment(clock.now()) instanceof Moment.Done));
    }

    /** Starts a stranded program's goto afresh. It is the same hop, so a Froggy runs it only once. */
    public CompletableFuture<ActionResult> retry(long id) {
        return applyAction(id, stay -> stay.list() == StayList.STRANDED, stay -> {
            RetryState retries = ((StayState.Stranded) stay.state()).retries().restarted(clock.now());
            return stay.with(new StayState.Waiting(retries), retries.since());
        });
    }

    public CompletableFuture<ActionResult> discard(long id) {
        return applyAction(id, stay -> stay.list() == StayList.STRANDED, stay -> ended(stay, Ending.DISCARDED));
    }

    private CompletableFuture<ActionResult> applyAction(long id, Predicate<Stay> applies, UnaryOperator<Stay> action) {
        Stay stay = store.find(id).orElse(null);
        if (stay == null || !applies.test(stay)) {
            return completedFuture(stay == null ? new ActionResult.NotFound() : new ActionResult.TooLate(stay));
        }
        Stay next = action.apply(stay);
        return store.replace(stay, next)
                .thenCompose(replaced -> replaced
                        ? store.whenSynced().handle((synced, failure) -> new ActionResult.Done(next, failure == null))
                        : applyAction(id, applies, action));
    }

    private Stay ended(Stay stay, Ending how) {
        return stay.with(new StayState.Ended(clock.now(), how, mayHaveArrived(stay) ? MAY_HAVE_ARRIVED : ""));
    }

    /** A goto that was due before this start may have been sent just before a crash, with no record of it. */
    private boolean mayHaveArrived(Stay stay) {
        boolean known = stay.state() instanceof StayState.AtGoto atGoto
                && atGoto.retries().mayHaveArrived();
        boolean maybeUnrecorded = stay.list() == StayList.RUNNING && stay.arrival() < started;
        return known || (maybeUnrecorded && stay.moment(started) instanceof Moment.Leaving);
    }

    /** For reading. Every change to a stay goes through this class. */
    public Store store() {
        return store;
    }

    public long now() {
        return clock.now();
    }
}
