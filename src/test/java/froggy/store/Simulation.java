package froggy.store;

import static froggy.lang.Nanos.DAY;
import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.host.Admission;
import froggy.host.Arrival;
import froggy.host.Clock;
import froggy.host.Courier;
import froggy.host.Host;
import froggy.host.Meter;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.Reach;
import froggy.host.Scheduler;
import froggy.host.Stay;
import froggy.lang.Exp.Goto;
import froggy.store.SimulatedDisk.Fault;
import froggy.testing.Arrivals;
import froggy.testing.FakeTime;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Two servers of ours, on ports 1 and 2, and a foreign one that never answers, on port 3. The network and
 * the disks fail as a seed says. Each task and each commit of a server is a step, at which it may crash.
 */
final class Simulation implements AutoCloseable {
    static final int FOREIGN = 3;

    /** Unwinds a task in the middle. */
    private static final class Crash extends Error {}

    final List<String> foreignRuns = new ArrayList<>();

    /** What was on the disk of a server each time that it crashed, with what the foreign server had by then. */
    record Wreck(List<Stay> disk, List<String> foreignRuns) {}

    final List<Wreck> wrecks = new ArrayList<>();
    int steps;

    private final FakeTime time = new FakeTime();
    private final Random random;
    private final IntPredicate crashesAt;
    private final List<Node> nodes;
    private boolean stormy = true;

    Simulation(long seed, IntPredicate crashesAt) throws SQLException {
        this.random = new Random(seed);
        this.crashesAt = crashesAt;
        this.nodes = List.of(new Node(), new Node());
    }

    /** A spell of failures, and then calm for long enough that everything settles. */
    void run() {
        time.pass(15 * SECOND);
        stormy = false;
        time.pass(120 * SECOND);
    }

    List<Stay> allStays() {
        return nodes.stream().flatMap(node -> node.disk.stays().stream()).toList();
    }

    /** A request across the network. The answer is empty if it was lost. */
    void post(int port, Arrival arrival, Consumer<Optional<Admission>> answered) {
        CompletableFuture<Optional<Admission>> answer = new CompletableFuture<>();
        Process process = nodes.get(port - 1).process;
        process.after(
                delay(),
                () -> process.host.admit(arrival).thenAccept(admission -> {
                    if (!unlucky()) {
                        answer.complete(Optional.of(admission));
                    }
                }));
        time.after(SECOND, () -> answer.complete(Optional.empty()));
        answer.thenAccept(result -> time.after(delay(), () -> answered.accept(result)));
    }

    private boolean unlucky() {
        return stormy && random.nextInt(6) == 0;
    }

    private long delay() {
        return random.nextLong(20 * MILLISECOND);
    }

    @Override
    public void close() {
        nodes.forEach(node -> node.disk.close());
    }

    private final class Node {
        private final SimulatedDisk disk = new SimulatedDisk(this::fault, this::step);
        private Process process = new Process(this);

        Node() throws SQLException {}

        private Fault fault() {
            return unlucky() ? random.nextBoolean() ? Fault.FAILS : Fault.WORKS_BUT_REPORTS_FAILURE : Fault.NONE;
        }

        private void step() {
            if (stormy && crashesAt.test(steps++)) {
                throw new Crash();
            }
        }

        private void crash() {
            process.alive = false;
            wrecks.add(new Wreck(disk.stays(), List.copyOf(foreignRuns)));
            time.after(10 * delay(), () -> process = new Process(this));
        }
    }

    /** One run of a server, from its start to its crash. */
    private final class Process implements Scheduler, Courier {
        private final Node node;
        private final Host host;
        private boolean alive = true;

        Process(Node node) {
            this.node = node;
            Clock clock = time.newClock();
            EmbeddedStore store = EmbeddedStore.open(node.disk, 1000, clock, this, Meter.NONE);
            host = new Host(store, this, clock, new Host.Rules(1000, 1 << 30, DAY), Meter.NONE, random);
            host.start();
        }

        @Override
        public void execute(Runnable task) {
            after(0, task);
        }

        @Override
        public Timer after(long nanos, Runnable task) {
            return time.after(nanos, () -> {
                try {
                    if (alive) {
                        node.step();
                        task.run();
                    }
                } catch (Crash crash) {
                    node.crash();
                }
            });
        }

        private boolean reaches(Goto to) {
            return !unlucky() && (to.port() == FOREIGN || nodes.get(to.port() - 1).process.alive);
        }

        @Override
        public void send(Parcel parcel) {
            after(delay(), () -> {
                if (!reaches(parcel.to())) {
                    parcel.settle(new Outcome.NotTaken("refused", 0));
                } else if (parcel.claim().join()) {
                    after(delay(), () -> transmit(parcel));
                }
            });
        }

        private void transmit(Parcel parcel) {
            if (unlucky()) {
                parcel.settle(new Outcome.NotTaken("cut off", 0));
            } else if (parcel.to().port() == FOREIGN) {
                foreignRuns.add(parcel.program().name());
                parcel.sent(false);
                after(SECOND, () -> parcel.settle(new Outcome.Unanswered("silence")));
            } else {
                Arrival arrival = new Arrival(parcel.program(), Arrivals.LOCAL, parcel.hop(), null);
                post(parcel.to().port(), arrival, answer -> execute(() -> parcel.settle(outcome(answer))));
                parcel.sent(random.nextBoolean());
            }
        }

        private static Outcome outcome(Optional<Admission> answer) {
            if (answer.isEmpty()) {
                return new Outcome.Unanswered("lost");
            }
            return answer.get() instanceof Admission.NotStored
                    ? new Outcome.NotTaken("503", 0)
                    : new Outcome.Accepted("");
        }

        @Override
        public CompletableFuture<Kind> identify(Goto peer, Reach reach) {
            CompletableFuture<Kind> kind = new CompletableFuture<>();
            Kind truth = peer.port() == FOREIGN ? Kind.FOREIGN : Kind.OURS;
            after(delay(), () -> kind.complete(reaches(peer) ? truth : Kind.UNKNOWN));
            return kind;
        }
    }
}
