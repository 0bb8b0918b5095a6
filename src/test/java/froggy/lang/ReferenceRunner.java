package froggy.lang;

import froggy.lang.ReferenceInterpreter.State;

/** Steps {@link ReferenceInterpreter} to the answer that {@link Interpreter#advance} must give. */
public final class ReferenceRunner {
    private ReferenceRunner() {}

    public static Moment advance(Program program, long elapsed) {
        State state = ReferenceInterpreter.start(program);
        while (!state.isDone()) {
            State next = ReferenceInterpreter.step(state);
            if (state.exp() instanceof Exp.Goto to) {
                return new Moment.Leaving(next.mood(), next.time(), to, next.kont());
            }
            if (next.time() > elapsed) {
                return new Moment.Asleep(next.mood(), next.time(), Rewriter.withoutEmptyFrames(next.kont()));
            }
            state = next;
        }
        return new Moment.Done(state.mood(), state.time());
    }
}
