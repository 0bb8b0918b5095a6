package froggy.lang;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of the language: a machine that takes one small step at a time. If it has an expression, it runs
 * that. Otherwise it takes the next one from the continuation. Tests hold the faster {@link Interpreter} to it.
 */
public final class ReferenceInterpreter {
    /** The expression to run next, if any, and the work after it. The time is the nanoseconds slept so far. */
    public record State(@Nullable Exp exp, String mood, long time, Kont kont) {
        public boolean isDone() {
            return exp == null && kont instanceof Kont.BaseK;
        }
    }

    private ReferenceInterpreter() {}

    public static State start(Program program) {
        return new State(null, program.mood(), 0, program.kont());
    }

    public static State step(State state) {
        Rules rules = new Rules(state.mood(), state.time(), state.kont());
        return state.exp() != null ? state.exp().accept(rules) : state.kont().accept(rules);
    }

    private record Rules(String mood, long time, Kont kont) implements Exp.Visitor<State>, Kont.Visitor<State> {
        @Override
        public State visitSleep(Exp.Sleep sleep) {
            return new State(null, mood, Nanos.plus(time, sleep.nanos()), kont);
        }

        @Override
        public State visitSetMood(Exp.SetMood setMood) {
            return new State(null, setMood.mood(), time, kont);
        }

        @Override
        public State visitLoop(Exp.Loop loop) {
            return new State(null, mood, time, Kont.loop(loop.count(), loop.body(), kont));
        }

        @Override
        public State visitSeq(Exp.Seq seq) {
            return new State(null, mood, time, Kont.seq(seq.steps(), kont));
        }

        /** The mood and the continuation are sent. The result is the state in which the next server starts. */
        @Override
        public State visitGoto(Exp.Goto to) {
            return new State(null, mood, time, Rewriter.withoutEmptyFrames(kont));
        }

        @Override
        public State visitBaseK(Kont.BaseK frame) {
            return new State(null, mood, time, frame);
        }

        @Override
        public State visitSeqK(Kont.SeqK frame) {
            List<Exp> steps = frame.steps();
            return steps.isEmpty()
                    ? new State(null, mood, time, frame.next())
                    : new State(steps.get(0), mood, time, Kont.seq(steps.subList(1, steps.size()), frame.next()));
        }

        @Override
        public State visitLoopK(Kont.LoopK frame) {
            return frame.count() == 0
                    ? new State(null, mood, time, frame.next())
                    : new State(frame.body(), mood, time, Kont.loop(frame.count() - 1, frame.body(), frame.next()));
        }
    }
}
