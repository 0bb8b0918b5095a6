package froggy.course.stepper;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.ReferenceInterpreter.State;
import froggy.syntax.Form;
import froggy.syntax.Printable;

/** Says in a sentence what each rule of the reference interpreter does. */
final class RuleSentences implements Exp.Visitor<String>, Kont.Visitor<String> {
    private RuleSentences() {}

    static String forStepFrom(State state) {
        RuleSentences sentences = new RuleSentences();
        return state.exp() != null
                ? state.exp().accept(sentences)
                : state.kont().accept(sentences);
    }

    @Override
    public String visitSleep(Exp.Sleep sleep) {
        return "sleep lets " + Form.seconds(sleep) + " s pass, and leaves the continuation as it is.";
    }

    @Override
    public String visitSetMood(Exp.SetMood setMood) {
        return "set-mood makes the mood " + Printable.quote(setMood.mood()) + ", and leaves the continuation as it is.";
    }

    @Override
    public String visitLoop(Exp.Loop loop) {
        return loop.count() == 0
                ? "A loop of 0 laps has nothing to run, so it pushes no frame."
                : "loop pushes a loop-k frame that holds its body and its count, " + loop.count() + ".";
    }

    @Override
    public String visitSeq(Exp.Seq seq) {
        return seq.steps().isEmpty()
                ? "An empty seq has nothing to run, so it pushes no frame."
                : "seq pushes a seq-k frame that holds its expressions.";
    }

    @Override
    public String visitGoto(Exp.Goto to) {
        return "goto sends the name, the mood and the continuation to " + to.authority() + ", which carries on.";
    }

    @Override
    public String visitBaseK(Kont.BaseK frame) {
        return "base-k holds no work, so the program ends.";
    }

    @Override
    public String visitSeqK(Kont.SeqK frame) {
        return switch (frame.steps().size()) {
            case 0 -> "The seq-k frame is empty, so it is popped.";
            case 1 -> "The seq-k frame gives its last expression to run next, and is popped.";
            default -> "The seq-k frame gives its first expression to run next, and keeps the rest.";
        };
    }

    @Override
    public String visitLoopK(Kont.LoopK frame) {
        if (frame.count() == 0) {
            return "The loop-k frame has no laps left, so it is popped.";
        }
        return frame.count() == 1
                ? "The loop-k frame gives its body for the last lap, and is popped."
                : "The loop-k frame gives its body to run next, and counts down to " + (frame.count() - 1) + ".";
    }
}
