package froggy.lang;

import java.util.ArrayList;
import java.util.List;

/** A continuation: the work that a program has left, innermost frame first. */
public sealed interface Kont {
    Kont DONE = new BaseK();

    /** Nothing is left. */
    record BaseK() implements Kont {}

    /** Run these steps, then {@code next}. */
    record SeqK(List<Exp> steps, Kont next) implements Kont {
        public SeqK {
            steps = List.copyOf(steps);
        }
    }

    /** Run the body {@code count} more times, then {@code next}. */
    record LoopK(long count, Exp body, Kont next) implements Kont {}

    /** The same work as expressions, one after another. */
    static List<Exp> expressions(Kont kont) {
        List<Exp> all = new ArrayList<>();
        Kont rest = kont;
        while (!(rest instanceof BaseK)) {
            if (rest instanceof SeqK k) {
                all.addAll(k.steps());
                rest = k.next();
            } else if (rest instanceof LoopK k) {
                all.add(new Exp.Loop(k.count(), k.body()));
                rest = k.next();
            }
        }
        return all;
    }

    /** A {@link SeqK} frame, left out if it would be empty. */
    static Kont seq(List<Exp> steps, Kont next) {
        return steps.isEmpty() ? next : new SeqK(steps, next);
    }

    /** A {@link LoopK} frame, left out if it would be empty. */
    static Kont loop(long count, Exp body, Kont next) {
        return count == 0 ? next : new LoopK(count, body, next);
    }
}
