package froggy.course.stepper;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.ReferenceInterpreter.State;
import froggy.syntax.Form;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a continuation, as it is shown.
 *
 * @param head such as {@code seq-k} or {@code loop-k 2}
 * @param work its expressions, on one line
 */
public record Frame(String head, String work, Change change) {

    /** What the last step did to a frame. */
    public enum Change {
        NONE,
        PUSHED,
        CHANGED,
        /** It is no longer part of the continuation. */
        POPPED
    }

    /** A frame's parts. Only base-k has nothing after it. */
    private record Link(
            String head, List<Exp> work, @Nullable Kont next) {
        Frame show(int length, Change change) {
            return new Frame(head, FrogPrinter.excerpt(work, length), change);
        }
    }

    private static final Kont.Visitor<Link> LINKS = new Kont.Visitor<>() {
        @Override
        public Link visitBaseK(Kont.BaseK frame) {
            return new Link(Form.BASE_K.word(), List.of(), null);
        }

        @Override
        public Link visitSeqK(Kont.SeqK frame) {
            return new Link(Form.SEQ_K.word(), frame.steps(), frame.next());
        }

        @Override
        public Link visitLoopK(Kont.LoopK frame) {
            return new Link(Form.LOOP_K.word() + " " + frame.count(), List.of(frame.body()), frame.next());
        }
    };

    /** Innermost first. A frame that the last step popped comes before the others. */
    static List<Frame> stack(Step step, int length) {
        List<Frame> frames = new ArrayList<>();
        State before = step.before();
        Kont kont = step.state().kont();
        Change change = before == null ? Change.NONE : changeAtTop(before, kont);
        if (before != null && change == Change.POPPED) {
            frames.add(before.kont().accept(LINKS).show(length, change));
            change = Change.NONE;
        }
        while (kont != null) {
            Link link = kont.accept(LINKS);
            frames.add(link.show(length, change));
            change = Change.NONE;
            kont = link.next();
        }
        return frames;
    }

    @SuppressWarnings("ReferenceEquality") // A step shares the frames that it leaves alone; only a goto copies them.
    private static Change changeAtTop(State before, Kont after) {
        if (after == before.kont() || before.exp() instanceof Exp.Goto) {
            return Change.NONE;
        }
        if (before.exp() != null) {
            return Change.PUSHED;
        }
        return after == before.kont().accept(LINKS).next() ? Change.POPPED : Change.CHANGED;
    }
}
