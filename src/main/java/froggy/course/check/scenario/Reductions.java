package froggy.course.check.scenario;

import static java.util.stream.Stream.concat;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The scenarios that are left when parts of one are taken away. None has an empty seq or a loop count of zero, since
 * a server that fails on those has another fault.
 */
public final class Reductions {
    /** Trying more than this many, smallest first, is slower than going down one step at a time. */
    private static final int MAX_COUNT = 200;

    private record Sized(Scenario scenario, long formCount, boolean hasFrames, long duration, String text) {}

    private Reductions() {}

    /**
     * For a scenario of one program, smallest first. A goto is kept, so that each tests the same thing. Of a large
     * scenario, it gives only those that are one step smaller.
     */
    public static List<Scenario> of(Scenario whole) {
        Set<Scenario> found = new LinkedHashSet<>();
        Deque<Scenario> queue = new ArrayDeque<>(List.of(whole));
        while (!queue.isEmpty() && found.size() <= MAX_COUNT) {
            oneStepSmaller(queue.remove()).filter(found::add).forEach(queue::add);
        }
        return (queue.isEmpty() ? found.stream() : oneStepSmaller(whole).distinct())
                .map(scenario -> new Sized(
                        scenario,
                        scenario.formCount(),
                        !scenario.programs().stream().allMatch(Scenario::hasOneFrame),
                        scenario.duration(),
                        scenario.text()))
                .sorted(Comparator.comparingLong(Sized::formCount)
                        .thenComparing(Sized::hasFrames)
                        .thenComparingLong(Sized::duration)
                        .thenComparing(Sized::text))
                .map(Sized::scenario)
                .toList();
    }

    private static Stream<Scenario> oneStepSmaller(Scenario scenario) {
        return oneStepSmaller(scenario.programs().get(0))
                .map(program -> scenario.withPrograms(List.of(program)))
                .filter(one -> one.leaves() == scenario.leaves());
    }

    private static Stream<Program> oneStepSmaller(Program program) {
        Stream<Kont> smaller = program.kont().accept(new Shrinker());
        if (!Scenario.hasOneFrame(program)) {
            // The text syntax has no frames, so reading it back puts all the work into one.
            smaller = concat(smaller, Stream.of(Scenario.parse(FrogPrinter.print(program))));
        }
        return smaller.filter(kont -> !kont.equals(Kont.DONE))
                .map(kont -> new Program(program.name(), program.mood(), kont));
    }

    /** Gives every form that is one step smaller. */
    private static final class Shrinker implements Exp.Visitor<Stream<Exp>>, Kont.Visitor<Stream<Kont>> {
        @Override
        public Stream<Kont> visitBaseK(Kont.BaseK frame) {
            return Stream.of();
        }

        @Override
        public Stream<Kont> visitSeqK(Kont.SeqK frame) {
            return concat(
                    Stream.of(frame.next()),
                    concat(
                            shrink(frame.steps()).map(steps -> new Kont.SeqK(steps, frame.next())),
                            frame.next().accept(this).map(next -> new Kont.SeqK(frame.steps(), next))));
        }

        @Override
        public Stream<Kont> visitLoopK(Kont.LoopK frame) {
            long count = frame.count();
            return concat(
                    Stream.of(frame.next(), Kont.loop(count - 1, frame.body(), frame.next())),
                    concat(
                            frame.body().accept(this).map(body -> new Kont.LoopK(count, body, frame.next())),
                            frame.next().accept(this).map(next -> new Kont.LoopK(count, frame.body(), next))));
        }

        @Override
        public Stream<Exp> visitSleep(Exp.Sleep sleep) {
            return Stream.of();
        }

        @Override
        public Stream<Exp> visitSetMood(Exp.SetMood setMood) {
            return Stream.of();
        }

        @Override
        public Stream<Exp> visitLoop(Exp.Loop loop) {
            return concat(
                    Stream.of(loop.count() > 1 ? new Exp.Loop(loop.count() - 1, loop.body()) : loop.body()),
                    loop.body().accept(this).map(body -> new Exp.Loop(loop.count(), body)));
        }

        @Override
        public Stream<Exp> visitSeq(Exp.Seq seq) {
            return concat(seq.steps().stream(), shrink(seq.steps()).map(Exp.Seq::new));
        }

        @Override
        public Stream<Exp> visitGoto(Exp.Goto to) {
            return Stream.of();
        }

        /** Drops one step, puts a seq's steps in its place, or shrinks one step. */
        private Stream<List<Exp>> shrink(List<Exp> steps) {
            List<List<Exp>> smaller = new ArrayList<>();
            for (int i = 0; i < steps.size(); i++) {
                if (steps.size() > 1) {
                    smaller.add(replace(steps, i, List.of()));
                }
                if (steps.get(i) instanceof Exp.Seq seq) {
                    smaller.add(replace(steps, i, seq.steps()));
                }
                for (Exp step : steps.get(i).accept(this).toList()) {
                    smaller.add(replace(steps, i, List.of(step)));
                }
            }
            return smaller.stream();
        }
    }

    private static <T> List<T> replace(List<T> list, int index, List<T> with) {
        List<T> replaced = new ArrayList<>(list);
        replaced.remove(index);
        replaced.addAll(index, with);
        return replaced;
    }
}
