package froggy.lang.analysis;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * The moods that a program sleeps in on one server, and when.
 *
 * <pre>{@code
 * // (set-mood "up") (loop 1000000 (sleep 1)) (set-mood "down") (sleep 5)
 * Timeline.of(program, 0, 10)  // "up" from 0 to 1,000,000 s, then "down" for 5 s
 * }</pre>
 *
 * <p>Work that keeps to one mood is passed in one step, so the cost follows the program's size and the
 * number of spans, never the counts.
 *
 * @param truncated whether more spans follow
 */
public record Timeline(List<Span> spans, boolean truncated) {

    /** A time in one mood, counted from the arrival. It is never empty, and its neighbours have other moods. */
    public record Span(String mood, long start, long end) {}

    /** The first span begins at {@code from}, in nanoseconds since the arrival. */
    public static Timeline of(Program program, long from, int maxSpans) {
        if (!(Interpreter.advance(program, from) instanceof Moment.Asleep asleep)) {
            return new Timeline(List.of(), false);
        }
        Builder builder = new Builder(new Span(asleep.mood(), from, asleep.time()), maxSpans);
        builder.visitSeq(new Exp.Seq(Kont.expressions(asleep.rest())));
        return new Timeline(List.copyOf(builder.spans), builder.truncated);
    }

    /** The first few different moods of the whole timeline, however long it is. */
    public static List<String> moods(Program program) {
        Exp work = new Exp.Seq(Kont.expressions(program.kont()));
        return work.accept(new MoodEffect.Calculator()).moodsFrom(program.mood());
    }

    public boolean covers(long time) {
        return !spans.isEmpty() && start() <= time && time < end();
    }

    public long start() {
        return spans.isEmpty() ? 0 : spans.get(0).start();
    }

    public long end() {
        return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end();
    }

    /** Adds an expression's spans. Each method returns whether later work can add more. */
    private static final class Builder implements Exp.Visitor<Boolean> {
        private final MoodEffect.Calculator effects = new MoodEffect.Calculator();
        private final List<Span> spans = new ArrayList<>();
        private final int maxSpans;
        private String mood;
        private boolean truncated;

        Builder(Span first, int maxSpans) {
            this.maxSpans = maxSpans;
            this.mood = first.mood();
            spans.add(first);
        }

        @Override
        public Boolean visitSleep(Exp.Sleep sleep) {
            return add(sleep.accept(effects));
        }

        @Override
        public Boolean visitSetMood(Exp.SetMood setMood) {
            return add(setMood.accept(effects));
        }

        /** Steps through laps only while the mood keeps changing, so the limit on spans ends this loop. */
        @Override
        public Boolean visitLoop(Exp.Loop loop) {
            MoodEffect lap = loop.body().accept(effects);
            long left = loop.count();
            for (; !hasOneMood(lap.times(left)); left--) {
                if (!loop.body().accept(this)) {
                    return false;
                }
            }
            return add(lap.times(left));
        }

        @Override
        public Boolean visitSeq(Exp.Seq seq) {
            MoodEffect whole = seq.accept(effects);
            return hasOneMood(whole) ? add(whole) : seq.steps().stream().allMatch(step -> step.accept(this));
        }

        @Override
        public Boolean visitGoto(Exp.Goto to) {
            return false;
        }

        private boolean hasOneMood(MoodEffect effect) {
            return effect.moodsFrom(mood).size() <= 1;
        }

        /** Adds work that sleeps in one mood at most. */
        private boolean add(MoodEffect effect) {
            if (effect.nanos() > 0 && !addSleep(effect.moodsFrom(mood).get(0), effect.nanos())) {
                return false;
            }
            if (effect.lastMood() != null) {
                mood = effect.lastMood();
            }
            return !effect.stops();
        }

        private boolean addSleep(String sleptIn, long nanos) {
            Span last = spans.get(spans.size() - 1);
            if (last.end() == Nanos.NEVER) {
                return false;
            }
            long end = Nanos.plus(last.end(), nanos);
            if (sleptIn.equals(last.mood())) {
                spans.set(spans.size() - 1, new Span(sleptIn, last.start(), end));
            } else if (spans.size() < maxSpans) {
                spans.add(new Span(sleptIn, last.end(), end));
            } else {
                truncated = true;
            }
            return !truncated;
        }
    }
}
