package froggy.course.stepper;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.ReferenceInterpreter;
import froggy.lang.ReferenceInterpreter.State;
import java.util.Optional;

/**
 * Takes a program through {@link ReferenceInterpreter}, and follows its gotos as if each one worked. It starts
 * nothing, waits for nothing and contacts nobody.
 *
 * <pre>{@code
 * Stepper stepper = Stepper.bounded(program);
 * do {
 *     show(stepper.current());
 * } while (stepper.advance());
 * }</pre>
 */
public final class Stepper {
    public static final int DEFAULT_LIMIT = 10_000;

    /** Each step through a seq-k copies the rest of its list, so a long list costs more than its steps. */
    private static final long MAX_COPIED_EXPRESSIONS = 5_000_000;

    /** Why there is no next step. */
    public enum Stop {
        FINISHED,
        /** Its sleeps on one server add up to more than a server can count, so it never gets further. */
        NEVER_WAKES,
        STEP_LIMIT,
        WORK_LIMIT
    }

    private final long maxSteps;
    private long copiesLeft;
    private long nanosOnServer;
    private Step current;

    private Stepper(Program program, long maxSteps, long maxCopies) {
        this.maxSteps = maxSteps;
        this.copiesLeft = maxCopies;
        this.current = new Step(program.name(), 0, null, ReferenceInterpreter.start(program), null);
    }

    /** Costs little whatever the program is. */
    public static Stepper bounded(Program program) {
        return new Stepper(program, DEFAULT_LIMIT, MAX_COPIED_EXPRESSIONS);
    }

    /** Takes up to this many steps, whatever they cost. */
    public static Stepper withLimit(Program program, long maxSteps) {
        return new Stepper(program, maxSteps, Long.MAX_VALUE);
    }

    public Step current() {
        return current;
    }

    public Optional<Stop> stop() {
        if (nanosOnServer == Nanos.NEVER) {
            return Optional.of(Stop.NEVER_WAKES);
        }
        if (current.state().isDone()) {
            return Optional.of(Stop.FINISHED);
        }
        if (current.number() >= maxSteps) {
            return Optional.of(Stop.STEP_LIMIT);
        }
        return copiesLeft < 0 ? Optional.of(Stop.WORK_LIMIT) : Optional.empty();
    }

    /** Takes one step, or returns false if there is a reason to {@link #stop}. */
    public boolean advance() {
        if (stop().isPresent()) {
            return false;
        }
        State before = current.state();
        Exp.Goto lastGoto = current.lastGoto();
        if (before.exp() instanceof Exp.Goto to) {
            lastGoto = to;
            nanosOnServer = 0;
        } else if (before.exp() instanceof Exp.Sleep sleep) {
            nanosOnServer = Nanos.plus(nanosOnServer, sleep.nanos());
        } else if (before.exp() == null && before.kont() instanceof Kont.SeqK frame) {
            copiesLeft -= frame.steps().size();
        }
        current = new Step(current.name(), current.number() + 1, before, ReferenceInterpreter.step(before), lastGoto);
        return true;
    }
}
