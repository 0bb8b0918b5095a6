package froggy.server.store.sqlite;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.lang.Exp.Goto;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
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
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Two Froggy servers, on ports 1 and 2, and a foreign one that never answers, on port 3. The network and
 * the disks fail as a seed says. Each task and each commit of a server is a step, at which it may crash.
 */
final class Simulation implements AutoCloseable {
    static final int FOREIGN = 3;

    /** Unwinds a task in the middle. */
    private static final class Crash extends Error {}

    final List<String> foreignRuns = new ArrayList<>();

    /** What was on the disk of a server each time that it crashed, with what the foreign server had by then. */
    record CrashSnapshot(List<Stay> disk, List<String> foreignRuns) {}

    final List<CrashSnapshot> crashes = new ArrayList<>();
    int steps;

    private final FakeTime time = new FakeTime();
    private final Random random;
    private final IntPredicate crashesAt;
    private final List<Node> nodes;
    private boolean faultsEnabled = true;

    Simulation(long seed, IntPredicate crashesAt) throws SQLException {
        this.random = new Random(seed);
        this.crashesAt = crashesAt;
        this.nodes = List.of(new Node(), new Node());
    }

    /** Runs with random faults, and then without them until every program has ended. */
    void run() {
        time.pass(15 * SECOND);
        faultsEnabled = false;
        time.pass(120 * SECOND);
    }

    List<Stay> allStays() {
        return nodes.stream().flatMap(node -> node.disk.stays().stream()).toList();
    }

    /** A request across the network. The answer is empty if it was lost. */
    void post(int port, Arrival arrival, Consumer<Optional<AdmissionResult>> answered) {
        CompletableFuture<Optional<AdmissionResult>> answer = new CompletableFuture<>();
        Process process = nodes.get(port - 1).process;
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
        private final SimulatedDisk disk = new SimulatedDisk(this::fault, this::step);
        private Process process = new Process(this);

        Node() throws SQLException {}

        private Fault fault() {
            return randomFault() ? random.nextBoolean() ? Fault.FAILS : Fault.WORKS_BUT_REPORTS_FAILURE : Fault.NONE;
        }

        private void step() {
            if (faultsEnabled && crashesAt.test(steps++)) {
                throw new Crash();
            }
        }

        private void crash() {
            process.alive = false;
            crashes.add(new CrashSnapshot(disk.stays(), List.copyOf(foreignRuns)));
            time.after(delay().multipliedBy(10), () -> process = new Process(this));
        }
    }

    /** One run of a server, from its start to its crash. */
    private final class Process implements Scheduler, Courier {
        private final Node node;
        private final ProgramRunner runner;
        private boolean alive = true;

        Process(Node node) {
            this.node = node;
            Clock clock = time.newClock();
            SqliteStore store = new SqliteStore(node.disk, 1000, clock, this, MetricsRecorder.NONE);
            runner = new ProgramRunner(
                    store,
                    this,
                    clock,
                    new ProgramRunner.Options(1000, 1 << 30, Duration.ofDays(1)),
                    MetricsRecorder.NONE,
                    random);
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
                    node.crash();
                }
            });
        }

        private boolean reaches(Goto to) {
            return !randomFault() && (to.port() == FOREIGN || nodes.get(to.port() - 1).process.alive);
        }

        @Override
        public void send(List<HopAttempt> attempts) {
            attempts.forEach(this::send);
        }

        private void send(HopAttempt attempt) {
            after(delay(), () -> {
                if (!reaches(attempt.to())) {
                    attempt.complete(new HopOutcome.NotSent("refused"));
                } else if (attempt.claim().join()) {
                    after(delay(), () -> transmit(attempt));
                }
            });
        }

        private void transmit(HopAttempt attempt) {
            if (randomFault()) {
                attempt.complete(new HopOutcome.NotSent("cut off"));
            } else if (attempt.to().port() == FOREIGN) {
                foreignRuns.add(attempt.program().name());
                attempt.sent(false);
                after(Duration.ofSeconds(1), () -> attempt.complete(Outcomes.SILENCE));
            } else {
                Arrival arrival = new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null);
                // A hop in a batch skips the step "sent", and its peer is known to be a Froggy.
                boolean known = random.nextBoolean();
                post(attempt.to().port(), arrival, answer -> execute(() -> attempt.complete(outcome(answer, known))));
                if (!known) {
                    attempt.sent(random.nextBoolean());
                }
            }
        }

        private static HopOutcome outcome(Optional<AdmissionResult> answer, boolean known) {
            if (answer.isEmpty()) {
                return known ? new HopOutcome.BatchFailed(0, true) : Outcomes.SILENCE;
            }
            return answer.get() instanceof AdmissionResult.NotStored
                    ? new HopOutcome.NotSent("503")
                    : Outcomes.FROGGY_OK;
        }

        @Override
        public CompletableFuture<HopOutcome> ask(Goto peer, Reach reach) {
            CompletableFuture<HopOutcome> kind = new CompletableFuture<>();
            HopOutcome truth = peer.port() == FOREIGN ? Outcomes.FOREIGN_OK : Outcomes.FROGGY_OK;
            after(delay(), () -> kind.complete(reaches(peer) ? truth : Outcomes.DOWN));
            return kind;
        }
    }
}
