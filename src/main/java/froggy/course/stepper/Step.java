package froggy.course.stepper;

import froggy.lang.Exp;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.ReferenceInterpreter;
import froggy.lang.ReferenceInterpreter.State;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The machine after some number of steps.
 *
 * @param name the program's name
 * @param before the state one step earlier, or null at step 0
 * @param lastGoto the goto that brought the program to its present server, if it has moved
 */
public record Step(String name, long number, @Nullable State before, State state, Exp.@Nullable Goto lastGoto) {

    /** The expression that the last step ran, or null if it took one from the continuation instead. */
    public @Nullable Exp ran() {
        return before == null ? null : before.exp();
    }

    /** One sentence on the rule that led here. */
    public String rule() {
        return before == null
                ? "The program arrives with no expression to run yet: all its work is in the continuation."
                : RuleSentences.forStepFrom(before);
    }

    public String server() {
        return lastGoto == null ? "the first server" : lastGoto.authority();
    }

    /** The seconds slept so far, on all servers. */
    public String time() {
        return state.time() == Nanos.NEVER
                ? "over 292 years"
                : BigDecimal.valueOf(state.time(), 9).stripTrailingZeros().toPlainString() + " s";
    }

    /** The continuation, innermost frame first, with each frame's expressions cut to {@code length} characters. */
    public List<Frame> frames(int length) {
        return Frame.stack(this, length);
    }

    /** What is sent, if the expression to run next is a goto. */
    public Optional<GotoRequest> request() {
        if (!(state.exp() instanceof Exp.Goto to)) {
            return Optional.empty();
        }
        State arrival = ReferenceInterpreter.step(state);
        return Optional.of(new GotoRequest(to, new Program(name, arrival.mood(), arrival.kont())));
    }
}
