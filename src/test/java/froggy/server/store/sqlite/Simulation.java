package froggy.server.store.sqlite;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.lang.Exp.Goto;
import froggy.lang.Program;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.hop.PeerKind;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.executor.Futures;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.sqlite.SimulatedDisk.Fault;
import froggy.testing.FakeTime;
import froggy.testing.Outcomes;
import froggy.testing.SampleArrivals;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Two Froggy servers, on ports 1 and 2, with the real runner, store and retry policy. A foreign server that never
 * answers run.html is on port 3, and others can take a Froggy's port for a while. The network and the disks fail as a
 * seed says. Each task and each commit of a server is a step, at which it may crash.
 */
final class Simulation implements AutoCloseable {
    static final int FOREIGN = 3;

    /** A server takes at least this long to start on a port that another has left. */
    private static final Duration PORT_GAP = Duration.ofMillis(250);

    /** Unwinds a task in the middle. */
    private static final class Crash extends Error {}

    /** Whatever listens on a port. */
    private interface Server {}

    private record Foreign(boolean answers) implements Server {}

    final List<Program> foreignRuns = new ArrayList<>();

    /** Those of the {@link #foreignRuns} that a Froggy had stored by then. */
    final List<Program> doubledOnForeign = new ArrayList<>();

    final FakeTime time = new FakeTime();
    int crashes;
    int steps;

    private final Random random;
    private final IntPredicate crashesAt;
    private final Duration giveUp;
    private final List<Fault> diskFaults;
    private final Map<Integer, Server> listening = new HashMap<>(Map.of(FOREIGN, new Foreign(false)));
    private final List<Node> nodes;
    private boolean faultsEnabled = true;

    Simulation(long seed, IntPredicate crashesAt, Duration giveUp, List<Fault> diskFaults) throws SQLException {
        this.random = new Random(seed);
        this.crashesAt = crashesAt;
        this.giveUp = giveUp;
        this.diskFaults = diskFaults;
        this.nodes = List.of(new Node(1), new Node(2));
    }

    /** Runs with random faults, and then without them until every program has come to rest. */
    void run() {
        time.pass(15 * SECOND);
        faultsEnabled = false;
        time.pass(120 * SECOND);
    }

    List<Stay> allStays() {
        return nodes.stream().flatMap(node -> node.disk.stays().stream()).toList();
    }

    /** Kills the Froggy on this port, and lets a foreign server have the port for a while. */
    void replace(int port, boolean answers, Duration length) {
        Node node = nodes.get(port - 1);
        if (node.process.alive) {
            node.crash(length.plus(PORT_GAP.multipliedBy(2)));
            time.after(PORT_GAP, () -> listening.put(port, new Foreign(answers)));
            time.after(PORT_GAP.plus(length), () -> listening.remove(port));
        }
    }

    /** Acts as the administrator of the Froggy on this port, if it is running. */
    void administer(int port, Consumer<ProgramRunner> action) {
        Process process = nodes.get(port - 1).process;
        process.execute(() -> action.accept(process.runner));
    }

    /** A request across the network. The answer is empty if it was lost. */
    void post(int port, Arrival arrival, Consumer<Optional<AdmissionResult>> answered) {
        post(nodes.get(port - 1).process, arrival, answered);
    }

    private void post(Process process, Arrival arrival, Consumer<Optional<AdmissionResult>> answered) {
        CompletableFuture<Optional<AdmissionResult>> answer = new CompletableFuture<>();
        process.after(
                delay(),
                () -> process.runner.admit(arrival).thenAccept(admission -> {
                    if (!randomFault()) {
                        answer.complete(Optional.of(admission));
                    }
                }));
        time.after(Duration.ofSeconds(1), () -> answer.complete(Optional.empty()));
        answer.thenAccept(result -> time.after(delay(), () -> answered.accept(result)));
    }

    private void runOnForeign(Program program) {
        foreignRuns.add(program);
        if (allStays().stream().anyMatch(stay -> stay.program().unpack().equals(program))) {
            doubledOnForeign.add(program);
        }
    }

    private boolean randomFault() {
        return faultsEnabled && random.nextInt(6) == 0;
    }

    private Duration delay() {
        return Duration.ofNanos(random.nextLong(20 * MILLISECOND));
    }

    @Override
    public void close() {
        nodes.forEach(node -> node.disk.close());
    }

    private final class Node {
        private final int port;
        private final SimulatedDisk disk = new SimulatedDisk(this::fault, this::step);
        private Process process;

        Node(int port) throws SQLException {
            this.port = port;
            start();
        }

        private void start() {
            process = new Process(this);
            listening.put(port, process);
        }

        private Fault fault() {
            return randomFault() ? diskFaults.get(random.nextInt(diskFaults.size())) : Fault.NONE;
        }

        private void step() {
            if (faultsEnabled && crashesAt.test(steps++)) {
                throw new Crash();
            }
        }

        private void crash(Duration downtime) {
            process.alive = false;
            listening.remove(port);
            crashes++;
            time.after(downtime, this::start);
        }
    }

    /** One run of a Froggy, from its start to its crash. */
    private final class Process implements Server, Scheduler, Courier {
        private final Node node;
        private final ProgramRunner runner;
        private boolean alive = true;

        Process(Node node) {
            this.node = node;
            Clock clock = time.newClock();
            SqliteStore store = new SqliteStore(node.disk, 1000, clock, this, MetricsRecorder.NONE);
            runner = new ProgramRunner(
                    store, this, clock, new ProgramRunner.Options(1000, 1 << 30, giveUp), MetricsRecorder.NONE, random);
            runner.start();
        }

        @Override
        public void execute(Runnable task) {
            after(Duration.ZERO, task);
        }

        @Override
        public Timer after(Duration delay, Runnable task) {
            return time.after(delay, () -> {
                try {
                    if (alive) {
                        node.step();
                        task.run();
                    }
                } catch (Crash crash) {
                    node.crash(delay().multipliedBy(10));
                }
            });
        }

        private Optional<Server> connect(Goto to) {
            return randomFault() ? Optional.empty() : Optional.ofNullable(listening.get(to.port()));
        }

        @Override
        public void send(List<HopAttempt> attempts) {
            attempts.forEach(attempt -> after(
                    delay(),
                    () -> connect(attempt.to())
                            .ifPresentOrElse(
                                    server -> Futures.ifTrue(
                                            attempt.claim(), () -> after(delay(), () -> transmit(attempt, server))),
                                    () -> attempt.complete(Outcomes.DOWN))));
        }

        private void transmit(HopAttempt attempt, Server server) {
            if (randomFault()) {
                attempt.complete(new HopOutcome.NotSent("cut off"));
            } else if (server instanceof Foreign foreign) {
                attempt.sent();
                boolean takesIt = !foreign.answers() || !randomFault();
                if (takesIt) {
                    runOnForeign(attempt.program());
                }
                HopOutcome outcome = !takesIt
                        ? Outcomes.answer(400, PeerKind.UNKNOWN)
                        : !foreign.answers()
                                ? Outcomes.SILENCE
                                : randomFault() ? Outcomes.answer(500, PeerKind.UNKNOWN) : Outcomes.FOREIGN_OK;
                after(foreign.answers() ? delay() : Duration.ofSeconds(1), () -> attempt.complete(outcome));
            } else {
                boolean inBatch = random.nextBoolean();
                Arrival arrival = new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null);
                post((Process) server, arrival, answer -> execute(() -> attempt.complete(outcome(answer, inBatch))));
                // A hop in a batch skips this step.
                if (!inBatch) {
                    attempt.sent();
                }
            }
        }

        private static HopOutcome outcome(Optional<AdmissionResult> answer, boolean inBatch) {
            if (answer.isEmpty()) {
                return inBatch ? new HopOutcome.BatchFailed(0, true) : Outcomes.SILENCE;
            }
            return answer.get() instanceof AdmissionResult.NotStored
                    ? Outcomes.answer(503, PeerKind.FROGGY)
                    : Outcomes.FROGGY_OK;
        }

        @Override
        public CompletableFuture<HopOutcome> ask(Goto peer, Reach reach) {
            CompletableFuture<HopOutcome> outcome = new CompletableFuture<>();
            after(
                    delay(),
                    () -> outcome.complete(connect(peer)
                            .map(server -> server instanceof Foreign ? Outcomes.FOREIGN_OK : Outcomes.FROGGY_OK)
                            .orElse(Outcomes.DOWN)));
            return outcome;
        }
    }
}
