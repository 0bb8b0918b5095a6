package froggy.cli.check;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.FrogPrinter;
import froggy.syntax.ProgramReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The scenarios that are left when parts of one are taken away. None has an empty seq or a loop of zero
 * laps, because the protocol does not say that a server must take those.
 */
final class Reductions {
    private record Sized(Scenario scenario, long forms, boolean unusual, long duration, String text) {}

    private Reductions() {}

    /** Smallest first. A goto is kept, and so is a second program, so that each asks the same question. */
    static List<Scenario> of(Scenario whole) {
        Set<Scenario> found = new LinkedHashSet<>();
        Deque<Scenario> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            for (Scenario smaller : scenarios(open.remove())) {
                if (smaller.leaves() == whole.leaves() && found.add(smaller)) {
                    open.add(smaller);
                }
            }
        }
        return found.stream()
                .map(scenario -> new Sized(
                        scenario, scenario.forms(), !scenario.isPlain(), scenario.duration(), scenario.text()))
                .sorted(Comparator.comparingLong(Sized::forms)
                        .thenComparing(Sized::unusual)
                        .thenComparingLong(Sized::duration)
                        .thenComparing(Sized::text))
                .map(Sized::scenario)
                .toList();
    }

    private static List<Scenario> scenarios(Scenario scenario) {
        List<Program> programs = scenario.programs();
        List<Scenario> smaller = new ArrayList<>();
        if (scenario.spelling() != Spelling.PLAIN) {
            smaller.add(new Scenario(programs, Spelling.PLAIN));
        }
        if (programs.size() == 1) {
            programs(programs.get(0)).forEach(one -> smaller.add(new Scenario(List.of(one), scenario.spelling())));
        } else if (programs.size() > 2) {
            for (int i = 0; i < programs.size(); i++) {
                smaller.add(new Scenario(replace(programs, i, List.of()), scenario.spelling()));
            }
        }
        return smaller;
    }

    private static List<Program> programs(Program program) {
        List<Program> smaller = new ArrayList<>();
        konts(program.kont()).forEach(kont -> smaller.add(new Program(program.name(), program.mood(), kont)));
        if (!Scenario.hasOneFrame(program)) {
            // The text syntax has no frames, so reading it back puts all the work into one.
            smaller.add(ProgramReader.STANDARD
                    .readSource(FrogPrinter.print(program), program.name())
                    .program());
        }
        smaller.removeIf(other -> other.kont().equals(Kont.DONE));
        return smaller;
    }

    private static List<Kont> konts(Kont kont) {
        List<Kont> smaller = new ArrayList<>();
        if (kont instanceof Kont.SeqK k) {
            smaller.add(k.next());
            steps(k.steps()).forEach(steps -> smaller.add(new Kont.SeqK(steps, k.next())));
            konts(k.next()).forEach(next -> smaller.add(new Kont.SeqK(k.steps(), next)));
        } else if (kont instanceof Kont.LoopK k) {
            smaller.add(Kont.loop(k.count() - 1, k.body(), k.next()));
            expressions(k.body()).forEach(body -> smaller.add(new Kont.LoopK(k.count(), body, k.next())));
            konts(k.next()).forEach(next -> smaller.add(new Kont.LoopK(k.count(), k.body(), next)));
        }
        return smaller;
    }

    private static List<List<Exp>> steps(List<Exp> steps) {
        List<List<Exp>> smaller = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.size() > 1) {
                smaller.add(replace(steps, i, List.of()));
            }
            if (steps.get(i) instanceof Exp.Seq seq) {
                smaller.add(replace(steps, i, seq.steps()));
            }
            for (Exp step : expressions(steps.get(i))) {
                smaller.add(replace(steps, i, List.of(step)));
            }
        }
        return smaller;
    }

    private static List<Exp> expressions(Exp exp) {
        List<Exp> smaller = new ArrayList<>();
        if (exp instanceof Exp.Loop loop) {
            smaller.add(loop.count() > 1 ? new Exp.Loop(loop.count() - 1, loop.body()) : loop.body());
            expressions(loop.body()).forEach(body -> smaller.add(new Exp.Loop(loop.count(), body)));
        } else if (exp instanceof Exp.Seq seq) {
            smaller.addAll(seq.steps());
            steps(seq.steps()).forEach(steps -> smaller.add(new Exp.Seq(steps)));
        }
        return smaller;
    }

    private static <T> List<T> replace(List<T> list, int index, List<T> with) {
        List<T> replaced = new ArrayList<>(list);
        replaced.remove(index);
        replaced.addAll(index, with);
        return replaced;
    }
}
