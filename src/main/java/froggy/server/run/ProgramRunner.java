package froggy.server.run;

import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.hop.Courier;
import froggy.server.hop.RetryPolicy;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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

    private final Store store;
    private final Clock clock;
    private final MetricsRecorder metrics;
    private final Departures departures;
    private final Admissions admissions;
    private final Canceller canceller;
    private final AdminActions admin;
    private final long started;

    public ProgramRunner(
            Store store, Courier courier, Clock clock, Options options, MetricsRecorder metrics, Random random) {
        this.store = store;
        this.clock = clock;
        this.metrics = metrics;
        Map<UUID, Stay> beingSent = new ConcurrentHashMap<>();
        this.started = clock.now();
        this.canceller = new Canceller(store, clock);
        RetryPolicy policy = new RetryPolicy(options.giveUp());
        this.departures = new Departures(store, courier, clock, policy, random, metrics, canceller, beingSent);
        this.admissions = new Admissions(store, clock, options, metrics, beingSent, canceller);
        this.admin = new AdminActions(store, clock, canceller);
    }

    public void start() {
        store.start(this::onDue, canceller::enforceOrders);
    }

    /** Completes once the program is on disk, or has been refused. It never fails. */
    public CompletableFuture<AdmissionResult> admit(Arrival arrival) {
        try (ArrivalGroup group = newArrivalGroup()) {
            return group.admit(arrival);
        }
    }

    public ArrivalGroup newArrivalGroup() {
        return new ArrivalGroup(admissions, store, this::onArrivedAtGotos);
    }

    private void onDue(Stay stay) {
        // A hop that another node has left behind has no due time.
        Duration lateness = stay.due() == Nanos.NEVER ? Duration.ZERO : clock.since(Math.max(stay.due(), started));
        if (stay.state() instanceof StayState.Running) {
            metrics.recordAlarmLateness(lateness);
        }
        run(stay, outgoing -> departures.start(outgoing, lateness));
    }

    private void onArrivedAtGotos(List<Stay> stays) {
        List<Departures.Outgoing> leaving = new ArrayList<>(stays.size());
        for (Stay stay : stays) {
            metrics.recordAlarmLateness(clock.since(stay.arrival()));
            run(stay, leaving::add);
        }
        departures.startOnArrival(leaving);
    }

    /** Runs the program to the end of its stay, once, on the managed executor. */
    private void run(Stay stay, Consumer<Departures.Outgoing> depart) {
        if (canceller.enforceOrders(stay)) {
            return;
        }
        Program program = stay.program().unpack();
        if (Interpreter.end(program) instanceof Moment.Leaving leaving) {
            depart.accept(new Departures.Outgoing(
                    stay, leaving.to(), new Program(program.name(), leaving.mood(), leaving.rest())));
        } else {
            Stay finished = stay.with(new StayState.Ended(stay.due(), Ending.FINISHED, ""));
            Futures.logFailure(store.replaceLazily(stay, finished));
        }
    }

    /** The programs that are running here, oldest first. */
    public Stream<Listing> listings() {
        return store.running().flatMap(stay -> listing(stay).stream());
    }

    /** Empty if the program has ended or has been sent on. It unpacks the program. */
    public Optional<Listing> listing(Stay stay) {
        if (stay.state() instanceof StayState.Sent) {
            return Optional.empty();
        }
        Program program = stay.program().unpack();
        Moment moment = Interpreter.advance(program, clock.now() - stay.arrival());
        return moment instanceof Moment.Done
                ? Optional.empty()
                : Optional.of(new Listing(program.name(), moment.mood()));
    }

    public AdminActions admin() {
        return admin;
    }

    /** For reading. Every change to a stay goes through this package. */
    public Store store() {
        return store;
    }

    public long now() {
        return clock.now();
    }
}
