package froggy.course.check.scenario;

import froggy.lang.Exp;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.ReferenceInterpreter;
import froggy.lang.ReferenceInterpreter.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a program does, as a flat list with no loops or frames, so that two can be compared. */
public final class Trace {
    /** Twice what the longest probe takes, so a continuation that needs more is wrong anyway. */
    private static final int MAX_STEPS = 20_000;

    /** Some time in one mood, perhaps none at all, and the goto that ends it if one does. */
    public record MoodSpan(String mood, long nanos, Exp.@Nullable Goto exit) {}

    private final List<MoodSpan> spans = new ArrayList<>();
    private final boolean complete;

    public Trace(Program program) {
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

    /** Includes moods that take no time, because a poll may happen to see one. */
    public List<MoodSpan> untilFirstGoto() {
        long beforeGoto = spans.stream().takeWhile(span -> span.exit() == null).count();
        return spans.stream().limit(beforeGoto + 1).toList();
    }

    /** All its sleep, on this server and on those that follow. */
    long totalNanos() {
        return spans.stream().mapToLong(MoodSpan::nanos).sum();
    }

    public boolean meansTheSameAs(Trace other) {
        return complete && other.complete && visible(spans).equals(visible(other.spans));
    }

    /** Leaves out the moods that take no time, unless a goto carries them. */
    public static List<MoodSpan> visible(List<MoodSpan> all) {
        List<MoodSpan> visible = new ArrayList<>();
        all.stream().filter(span -> span.nanos() > 0 || span.exit() != null).forEach(span -> append(visible, span));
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
