package froggy.server.store.sqlite;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.server.run.Arrival;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.testing.SampleArrivals;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One seeded {@link Simulation} in which servers also change ports with foreign ones, and an administrator cancels,
 * retries and discards. Afterwards no leg of any program has run twice, and what each server says of a hop is true.
 *
 * <p>It allows one exception of docs/reference/guarantees.md: a foreign server takes a program without saying so, and
 * then a Froggy has its port and is sent the repeat.
 */
public final class ReplacedPeerSimulation {
    private static final int PROGRAMS = 8;
    private static final int LEGS = 4;

    private ReplacedPeerSimulation() {}

    /** Throws an {@link AssertionError} if a promise was broken. Returns how the hops ended, each in a word or two. */
    public static List<String> check(long seed) throws SQLException {
        Random random = new Random(seed);
        Duration giveUp = Duration.ofSeconds(1 + random.nextInt(6));
        // A write that works but reports failure is a documented exception, so the disks here only fail.
        try (Simulation simulation =
                new Simulation(seed, step -> random.nextInt(60) == 0, giveUp, List.of(SimulatedDisk.Fault.FAILS))) {
            for (int i = 0; i < PROGRAMS; i++) {
                Arrival arrival = SampleArrivals.plain(tour("p" + i));
                simulation.time.after(upTo(6, random), () -> simulation.post(1, arrival, answer -> {}));
            }
            for (int i = 0; i < 3; i++) {
                simulation.time.after(
                        upTo(8, random),
                        () -> simulation.replace(1 + random.nextInt(2), random.nextBoolean(), upTo(3, random)));
            }
            for (int i = 0; i < 20; i++) {
                simulation.time.after(
                        upTo(14, random),
                        () -> simulation.administer(1 + random.nextInt(2), runner -> act(runner, random)));
            }
            simulation.run();
            return judge("seed " + seed, simulation);
        }
    }

    /** Its mood is the number of its leg. */
    private static Program tour(String name) {
        List<Exp> steps = new ArrayList<>();
        for (int leg = 1; leg <= LEGS; leg++) {
            steps.addAll(List.of(mood(Integer.toString(leg)), hop(1 + leg % 2)));
            if (leg % 2 == 0) {
                steps.add(sleep("0.3"));
            }
        }
        return program(name, steps.toArray(Exp[]::new));
    }

    private static Duration upTo(int seconds, Random random) {
        return Duration.ofMillis(random.nextInt(seconds * 1000));
    }

    private static void act(ProgramRunner runner, Random random) {
        runner.store()
                .matching(Selector.named("p" + random.nextInt(PROGRAMS)))
                .toList()
                .forEach(stay -> {
                    if (stay.list() != StayList.STRANDED) {
                        runner.admin().cancel(stay.id());
                    } else if (random.nextInt(4) == 0) {
                        runner.admin().discard(stay.id());
                    } else {
                        runner.admin().retry(stay.id());
                    }
                });
    }

    private static List<String> judge(String label, Simulation simulation) {
        List<Stay> stays = simulation.allStays();
        List<String> arrived = Stream.concat(
                        stays.stream().map(stay -> stay.program().unpack()), simulation.foreignRuns.stream())
                .map(program -> program.name() + " " + program.mood())
                .toList();
        assertThat(stays).as(label).extracting(stay -> stay.program().unpack()).doesNotHaveDuplicates();
        assertThat(simulation.foreignRuns).as(label).doesNotHaveDuplicates();
        assertThat(simulation.doubledOnForeign).as(label).isEmpty();
        List<String> endings = new ArrayList<>();
        for (Stay stay : stays) {
            StayState state = stay.state();
            assertThat(state).as(label).isInstanceOfAny(StayState.Ended.class, StayState.Stranded.class);
            if (Interpreter.end(stay.program().unpack()) instanceof Moment.Leaving leaving) {
                String how =
                        state instanceof StayState.Ended ended ? ended.how().name() : "STRANDED";
                endings.add(how + (state.mayHaveArrived() ? " in doubt" : ""));
                if (!state.mayHaveArrived()) {
                    assertThat(arrived.contains(stay.program().name() + " " + leaving.mood()))
                            .as("%s: %s arrived, for %s", label, stay.program().name(), state)
                            .isEqualTo(how.equals(Ending.HANDED_OVER.name()));
                }
            }
        }
        return endings;
    }
}
