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
    record MoodSpan(String mood, long nanos, Exp.@Nullable Goto exit) {}

    private final List<MoodSpan> spans = new ArrayList<>();
    private final boolean complete;

    Trace(Program program) {
        State state = ReferenceInterpreter.start(program);
        for (int steps = 0; steps < MAX_STEPS && !state.isDone(); steps++) {
            State next = ReferenceInterpreter.step(state);
            Exp.Goto exit = state.exp() instanceof Exp.Goto to ? to : null;
            append(spans, new MoodSpan(next.mood(), next.time() - state.time(), exit));
            state = next;
        }
        append(spans, new MoodSpan(state.mood(), 0, null));
        complete = state.isDone();
    }

    /** What happens up to the first goto. A server may be caught in a mood that takes no time. */
    List<MoodSpan> untilFirstGoto() {
        List<MoodSpan> untilFirstGoto = new ArrayList<>();
        for (MoodSpan span : spans) {
            untilFirstGoto.add(span);
            if (span.exit() != null) {
                break;
            }
        }
        return untilFirstGoto;
    }

    boolean meansTheSameAs(Trace other) {
        return complete && other.complete && visible(spans).equals(visible(other.spans));
    }

    /** Leaves out the moods that nobody can be sure to see. */
    static List<MoodSpan> visible(List<MoodSpan> all) {
        List<MoodSpan> visible = new ArrayList<>();
        all.stream()
                .filter(span -> span.nanos() > 0 || span.exit() != null)
                .forEach(span -> append(visible, span));
        return visible;
    }

    private static void append(List<MoodSpan> list, MoodSpan next) {
        MoodSpan last = list.isEmpty() ? null : list.get(list.size() - 1);
        if (last != null && last.exit() == null && last.mood().equals(next.mood())) {
            list.set(list.size() - 1, new MoodSpan(last.mood(), Nanos.plus(last.nanos(), next.nanos()), next.exit()));
        } else {
            list.add(next);
        }
    }
}
