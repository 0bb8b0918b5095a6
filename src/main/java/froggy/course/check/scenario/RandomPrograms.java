package froggy.course.check.scenario;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Small programs that depend only on a seed. They take no {@link Liberty}, since each of those has its own probe. */
public final class RandomPrograms {
    private static final List<String> MOODS = List.of("glad", "sad", "shy", "bold", "keen", "wary", "smug", "meek");

    /** Exact in binary, so a server may hold them in any kind of float. */
    private static final List<String> CARRIED_SLEEPS = List.of("0.125", "0.25", "0.5", "2");

    private static final List<String> WATCHED_SLEEPS = List.of("0.3");
    private static final int MIN_FORMS = 8;
    private static final int MAX_FORMS = 18;
    private static final int DEPTH = 3;

    /** Its sequence for a seed is the same on every JDK. */
    private final Random random;

    private final Exp.Goto home;

    public RandomPrograms(long seed, Exp.Goto home) {
        this.random = new Random(seed);
        this.home = home;
    }

    /** A program that shows at least three moods, and ends within two seconds. */
    public Scenario staying() {
        return first(new Generator(WATCHED_SLEEPS, List.of()), scenario -> {
            Trace trace = new Trace(scenario.programs().get(0));
            return scenario.duration() < 2 * Nanos.SECOND
                    && Trace.visible(trace.untilFirstGoto()).size() >= 3;
        });
    }

    /** A program that soon reaches a goto, with work left that sleeps. */
    public Scenario leaving() {
        return first(new Generator(CARRIED_SLEEPS, List.of(home)), scenario -> {
            Trace trace = new Trace(scenario.programs().get(0));
            return scenario.leaves()
                    && scenario.duration() <= Nanos.SECOND / 4
                    && trace.totalNanos() > scenario.duration();
        });
    }

    private Scenario first(Generator generator, Predicate<Scenario> suits) {
        return Stream.generate(() -> Scenario.ada(generator.kont(1 + random.nextInt(3))))
                .filter(scenario -> scenario.formCount() >= MIN_FORMS && scenario.formCount() <= MAX_FORMS)
                .filter(suits)
                .findFirst()
                .orElseThrow();
    }

    private final class Generator {
        private final List<String> sleeps;
        private final List<Exp> gotos;

        Generator(List<String> sleeps, List<Exp> gotos) {
            this.sleeps = sleeps;
            this.gotos = gotos;
        }

        Kont kont(int frames) {
            if (frames == 0) {
                return Kont.DONE;
            }
            return random.nextBoolean()
                    ? new Kont.SeqK(steps(DEPTH), kont(frames - 1))
                    : new Kont.LoopK(count(), exp(DEPTH), kont(frames - 1));
        }

        private Exp exp(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : 6)) {
                case 0 -> new Exp.SetMood(oneOf(MOODS));
                case 1 -> new Exp.Sleep(new BigDecimal(oneOf(sleeps)));
                case 2 -> gotos.isEmpty() ? exp(0) : oneOf(gotos);
                case 3 -> new Exp.Loop(count(), exp(depth - 1));
                default -> new Exp.Seq(steps(depth - 1));
            };
        }

        private List<Exp> steps(int depth) {
            int count = count();
            return Stream.generate(() -> exp(depth)).limit(count).toList();
        }

        private int count() {
            return 1 + random.nextInt(3);
        }

        private <T> T oneOf(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
