package froggy.check;

import froggy.lang.Exp;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.ReferenceInterpreter;
import froggy.lang.ReferenceInterpreter.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program written out as all that it does, with no loops or frames left. This is its meaning. */
final class Trace {
    /** Far more than any probe takes, so a stranger's continuation that is cut short here differs anyway. */
    private static final int MAX_STEPS = 20_000;

    /** Some time in one mood, perhaps none at all, and the goto that ends it if one does. */
    record Stretch(String mood, long nanos, Exp.@Nullable Goto exit) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final boolean complete;

    Trace(Program program) {
        State state = ReferenceInterpreter.start(program);
        for (int steps = 0; steps < MAX_STEPS && !state.isDone(); steps++) {
            State next = ReferenceInterpreter.step(state);
            Exp.Goto exit = state.exp() instanceof Exp.Goto to ? to : null;
            append(stretches, new Stretch(next.mood(), next.time() - state.time(), exit));
            state = next;
        }
        append(stretches, new Stretch(state.mood(), 0, null));
        complete = state.isDone();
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
        return complete && other.complete && lasting(stretches).equals(lasting(other.stretches));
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
}
