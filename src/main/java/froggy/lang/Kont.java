package froggy.lang;

import java.util.ArrayList;
import java.util.List;

/** A continuation: the work that a program has left, innermost frame first. */
public sealed interface Kont {
    Kont DONE = new BaseK();

    /** An operation on continuations. */
    interface Visitor<R> {
        R visitBaseK(BaseK frame);

        R visitSeqK(SeqK frame);

        R visitLoopK(LoopK frame);
    }

    <R> R accept(Visitor<R> visitor);

    /** Nothing is left. */
    record BaseK() implements Kont {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBaseK(this);
        }
    }

    /** Run these steps, then {@code next}. */
    record SeqK(List<Exp> steps, Kont next) implements Kont {
        public SeqK {
            steps = List.copyOf(steps);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSeqK(this);
        }
    }

    /** Run the body {@code count} more times, then {@code next}. */
    record LoopK(long count, Exp body, Kont next) implements Kont {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLoopK(this);
        }
    }

    /** A {@link SeqK} frame, left out if it would be empty. */
    static Kont seq(List<Exp> steps, Kont next) {
        return steps.isEmpty() ? next : new SeqK(steps, next);
    }

    /** A {@link LoopK} frame, left out if it would be empty. */
    static Kont loop(long count, Exp body, Kont next) {
        return count == 0 ? next : new LoopK(count, body, next);
    }

    /** The same work as expressions, one after another. */
    static List<Exp> expressions(Kont kont) {
        List<Exp> all = new ArrayList<>();
        return kont.accept(new Visitor<>() {
            @Override
            public List<Exp> visitBaseK(BaseK frame) {
                return all;
            }

            @Override
            public List<Exp> visitSeqK(SeqK frame) {
                all.addAll(frame.steps());
                return frame.next().accept(this);
            }

            @Override
            public List<Exp> visitLoopK(LoopK frame) {
                all.add(new Exp.Loop(frame.count(), frame.body()));
                return frame.next().accept(this);
            }
        });
    }
}
