package froggy.lang;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Says where a program stands some time after its arrival.
 *
 * <pre>{@code
 * // (loop 1000000 (set-mood "up") (sleep 1) (set-mood "down") (sleep 1))
 * Interpreter.advance(program, 501 * SECOND)  // Asleep, "down", until 502 s
 * }</pre>
 *
 * <p>A program takes no input, so every lap of a loop is like the first. The interpreter walks one
 * lap and skips the others by arithmetic: its cost follows the program's size, never its counts.
 * {@link ReferenceInterpreter} gives the same results one step at a time, and is the one to read first.
 */
public final class Interpreter {

    /** What one whole run of a loop's body does: it takes time, and it may leave a mood behind. */
    private record Lap(long nanos, @Nullable String mood) {}

    private final long elapsed;
    private final ExpRunner runner = new ExpRunner();
    private final IdentityHashMap<Exp, Lap> laps = new IdentityHashMap<>(2);
    private long time;
    private String mood;
    private int moodChanges;

    /** The work round the point where the run stopped, outermost frame first. */
    private final Deque<UnaryOperator<Kont>> frames = new ArrayDeque<>(4);

    private Exp.@Nullable Goto destination;

    private Interpreter(String mood, long elapsed) {
        this.mood = mood;
        this.elapsed = elapsed;
    }

    /** A sleep is over in the very nanosecond that it ends. The frames that come back are never empty. */
    public static Moment advance(Program program, long elapsed) {
        long bounded = Math.max(0, Math.min(elapsed, Nanos.NEVER - 1));
        Interpreter interpreter = new Interpreter(program.mood(), bounded);
        return program.kont().accept(interpreter.new FrameRunner());
    }

    /** How the program's time on this server ends. If it never does, that is asleep until {@link Nanos#NEVER}. */
    public static Moment end(Program program) {
        return advance(program, Nanos.NEVER);
    }

    /** Runs the frames in order, until the program has to wait, leaves or ends. */
    private final class FrameRunner implements Kont.Visitor<Moment> {
        @Override
        public Moment visitBaseK(Kont.BaseK frame) {
            return new Moment.Done(mood, time);
        }

        @Override
        public Moment visitSeqK(Kont.SeqK frame) {
            return seq(frame.steps()) ? frame.next().accept(this) : stopBefore(frame.next());
        }

        @Override
        public Moment visitLoopK(Kont.LoopK frame) {
            return loop(frame.count(), frame.body()) ? frame.next().accept(this) : stopBefore(frame.next());
        }
    }

    /** Returns whether the expression ran to its end, as {@link #seq} and {@link #loop} do too. */
    private final class ExpRunner implements Exp.Visitor<Boolean> {
        @Override
        public Boolean visitSleep(Exp.Sleep sleep) {
            time = Nanos.plus(time, sleep.nanos());
            return time <= elapsed;
        }

        @Override
        public Boolean visitSetMood(Exp.SetMood setMood) {
            setMood(setMood.mood());
            return true;
        }

        @Override
        public Boolean visitLoop(Exp.Loop loop) {
            return loop(loop.count(), loop.body());
        }

        @Override
        public Boolean visitSeq(Exp.Seq seq) {
            return seq(seq.steps());
        }

        @Override
        public Boolean visitGoto(Exp.Goto to) {
            destination = to;
            return false;
        }
    }

    private boolean seq(List<Exp> steps) {
        for (int i = 0; i < steps.size(); i++) {
            if (!steps.get(i).accept(runner)) {
                List<Exp> later = steps.subList(i + 1, steps.size());
                frames.push(next -> Kont.seq(later, next));
                return false;
            }
        }
        return true;
    }

    private boolean loop(long count, Exp body) {
        long left = count - skipLaps(count, body);
        while (left > 0) {
            long later = left - 1;
            if (!walkLap(body)) {
                frames.push(next -> Kont.loop(later, body, next));
                return false;
            }
            left = later - skipLaps(later, body);
        }
        return true;
    }

    private boolean walkLap(Exp body) {
        long start = time;
        int changesBefore = moodChanges;
        if (!body.accept(runner)) {
            return false;
        }
        laps.put(body, new Lap(time - start, moodChanges == changesBefore ? null : mood));
        return true;
    }

    /** Skips as many whole laps as have elapsed, if one was walked before, and returns how many. */
    private long skipLaps(long maxLaps, Exp body) {
        Lap lap = laps.get(body);
        if (lap == null) {
            return 0;
        }
        long skipped = lap.nanos() == 0 ? maxLaps : Math.min(maxLaps, (elapsed - time) / lap.nanos());
        time += skipped * lap.nanos();
        if (skipped > 0 && lap.mood() != null) {
            setMood(lap.mood());
        }
        return skipped;
    }

    private void setMood(String newMood) {
        mood = newMood;
        moodChanges++;
    }

    private Moment stopBefore(Kont outer) {
        Kont rest = Rewriter.withoutEmptyFrames(outer);
        for (UnaryOperator<Kont> frame : frames) {
            rest = frame.apply(rest);
        }
        return destination == null
                ? new Moment.Asleep(mood, time, rest)
                : new Moment.Leaving(mood, time, destination, rest);
    }
}
