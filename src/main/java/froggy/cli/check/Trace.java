package froggy.cli.check;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program written out as all that it does, with no loops or frames left. This is its meaning. */
final class Trace {
    /** Far more than any probe takes, so a stranger's continuation that is cut short here differs anyway. */
    private static final int MOST_STEPS = 10_000;

    /** Some time in one mood, perhaps none at all, and the goto that ends it if one does. */
    record Stretch(String mood, long nanos, Exp.@Nullable Goto exit) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private String mood;
    private int steps;

    Trace(Program program) {
        mood = program.mood();
        append(stretches, new Stretch(mood, 0, null));
        resume(program.kont());
    }

    /** What happens up to the first goto. A server may be caught in a mood that takes no time. */
    List<Stretch> here() {
        List<Stretch> here = new ArrayList<>();
        for (Stretch stretch : stretches) {
            here.add(stretch);
            if (stretch.exit() != null) {
                break;
            }
        }
        return here;
    }

    boolean meansTheSameAs(Trace other) {
        return Math.max(steps, other.steps) < MOST_STEPS && lasting(stretches).equals(lasting(other.stretches));
    }

    /** Leaves out the moods that nobody can be sure to see. */
    static List<Stretch> lasting(List<Stretch> all) {
        List<Stretch> lasting = new ArrayList<>();
        all.stream()
                .filter(stretch -> stretch.nanos() > 0 || stretch.exit() != null)
                .forEach(stretch -> append(lasting, stretch));
        return lasting;
    }

    private static void append(List<Stretch> list, Stretch next) {
        Stretch last = list.isEmpty() ? null : list.get(list.size() - 1);
        if (last != null && last.exit() == null && last.mood().equals(next.mood())) {
            list.set(list.size() - 1, new Stretch(last.mood(), Nanos.plus(last.nanos(), next.nanos()), next.exit()));
        } else {
            list.add(next);
        }
    }

    private void resume(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            run(new Exp.Seq(k.steps()));
            resume(k.next());
        } else if (kont instanceof Kont.LoopK k) {
            run(new Exp.Loop(k.count(), k.body()));
            resume(k.next());
        }
    }

    private void run(Exp exp) {
        steps++;
        if (exp instanceof Exp.Seq seq) {
            seq.steps().forEach(this::run);
        } else if (exp instanceof Exp.Loop loop) {
            for (long lap = 0; lap < loop.count() && steps < MOST_STEPS; lap++) {
                run(loop.body());
            }
        } else {
            mood = exp instanceof Exp.SetMood setMood ? setMood.mood() : mood;
            long nanos = exp instanceof Exp.Sleep sleep ? sleep.nanos() : 0;
            append(stretches, new Stretch(mood, nanos, exp instanceof Exp.Goto to ? to : null));
        }
    }
}
