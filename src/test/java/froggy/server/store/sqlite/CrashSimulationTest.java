package froggy.server.store.sqlite;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.loop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Program;
import froggy.server.run.AdmissionResult;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.store.sqlite.SimulatedDisk.Fault;
import froggy.testing.SampleArrivals;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CrashSimulationTest {
    private static final Logger STORE_LOG = Logger.getLogger("froggy.server");

    private static final Program ROUND_TRIP = program("round trip", loop(2, hop(2), sleep("0.1"), hop(1)), hop(1));
    private static final int ROUND_TRIP_STAYS = 6;
    private static final Program TO_FOREIGN = program("to foreign", hop(2), hop(Simulation.FOREIGN));

    @BeforeAll
    static void silenceTheLog() {
        STORE_LOG.setLevel(Level.OFF);
    }

    @AfterAll
    static void restoreTheLog() {
        STORE_LOG.setLevel(null);
    }

    @Test
    void losesAndDoublesNothingWhicheverStepCrashes() throws SQLException {
        for (long seed = 1; seed <= 3; seed++) {
            int steps = simulate("seed " + seed, seed, step -> false);
            assertThat(steps).isGreaterThan(100);
            for (int i = 0; i < steps; i++) {
                int fatal = i;
                simulate("seed " + seed + ", crash at step " + fatal, seed, step -> step == fatal);
            }
        }
    }

    @Test
    void losesAndDoublesNothingThroughManyCrashes() throws SQLException {
        for (long seed = 100; seed < 400; seed++) {
            Random crashes = new Random(seed);
            simulate("seed " + seed, seed, step -> crashes.nextInt(15) == 0);
        }
    }

    @Test
    void doublesNothingAndForgetsNoDoubtWhenPeersAreReplaced() throws SQLException {
        Set<String> endings = new HashSet<>();
        for (long seed = 0; seed < 150; seed++) {
            endings.addAll(ReplacedPeerSimulation.check(seed));
        }
        assertThat(endings)
                .contains(
                        "HANDED_OVER",
                        "UNCONFIRMED in doubt",
                        "STRANDED",
                        "STRANDED in doubt",
                        "CANCELLED",
                        "CANCELLED in doubt");
    }

    private static int simulate(String label, long seed, IntPredicate crashesAt) throws SQLException {
        try (Simulation simulation = new Simulation(
                seed, crashesAt, Duration.ofDays(1), List.of(Fault.FAILS, Fault.WORKS_BUT_REPORTS_FAILURE))) {
            postUntilStored(simulation, ROUND_TRIP);
            postUntilStored(simulation, TO_FOREIGN);
            Map<String, AdmissionResult> answers = new HashMap<>();
            for (String name : List.of("one", "two", "three")) {
                simulation.post(
                        2,
                        SampleArrivals.plain(program(name, sleep(1))),
                        answer -> answer.ifPresent(it -> answers.put(name, it)));
            }
            simulation.run();

            List<Stay> stays = simulation.allStays();
            assertThat(stays).as(label).allMatch(stay -> stay.state() instanceof StayState.Ended);
            assertThat(endings(stays, "round trip"))
                    .as(label)
                    .hasSize(ROUND_TRIP_STAYS)
                    .containsOnlyOnce(Ending.FINISHED);
            assertThat(endings(stays, "to foreign")).as(label).containsExactly(Ending.HANDED_OVER, Ending.UNCONFIRMED);
            assertThat(simulation.foreignRuns).as(label).hasSizeBetween(simulation.crashes == 0 ? 1 : 0, 1);
            answers.forEach((name, answer) -> {
                if (answer instanceof AdmissionResult.Started) {
                    assertThat(endings(stays, name)).as(label).containsExactly(Ending.FINISHED);
                } else if (simulation.crashes == 0) {
                    assertThat(endings(stays, name)).as(label).isEmpty();
                }
            });
            return simulation.steps;
        }
    }

    /** As a client with an idempotency key does. */
    private static void postUntilStored(Simulation simulation, Program program) {
        simulation.post(1, SampleArrivals.keyed(program, program.name()), answer -> {
            if (answer.isEmpty() || answer.get() instanceof AdmissionResult.NotStored) {
                postUntilStored(simulation, program);
            }
        });
    }

    private static List<Ending> endings(List<Stay> stays, String name) {
        return stays.stream()
                .filter(stay -> stay.program().name().equals(name))
                .map(stay -> ((StayState.Ended) stay.state()).how())
                .toList();
    }
}
