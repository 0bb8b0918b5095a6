package froggy.lang;

import java.util.ArrayList;
import java.util.IdentityHashMap;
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
 * @param cut whether more spans follow
 */
public record Timeline(List<Span> spans, boolean cut) {

    /** A time in one mood, counted from the arrival. It is never empty, and its neighbours have other moods. */
    public record Span(String mood, long start, long end) {}

    /** At most so many spans, the first of them beginning at {@code from}. */
    public static Timeline of(Program program, long from, int most) {
        if (!(Interpreter.advance(program, from) instanceof Moment.Asleep asleep)) {
            return new Timeline(List.of(), false);
        }
        Walk walk = new Walk(new Span(asleep.mood(), from, asleep.time()), most);
        walk.run(new Exp.Seq(Kont.expressions(asleep.rest())));
        return new Timeline(List.copyOf(walk.spans), walk.cut);
    }

    /** The first few different moods of the whole timeline, however long it is. */
    public static List<String> moods(Program program) {
        return new Spells().of(new Exp.Seq(Kont.expressions(program.kont()))).moodsFrom(program.mood());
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

    /** Remembers each compound form's spell, since a walk asks for it at every level and in every lap. */
    private static final class Spells {
        private final IdentityHashMap<Exp, Spell> known = new IdentityHashMap<>();

        Spell of(Exp exp) {
            if (exp instanceof Exp.Sleep sleep) {
                return Spell.sleep(sleep.nanos());
            }
            if (exp instanceof Exp.SetMood setMood) {
                return Spell.mood(setMood.mood());
            }
            if (exp instanceof Exp.Goto) {
                return Spell.GOTO;
            }
            Spell spell = known.get(exp);
            if (spell == null) {
                spell = exp instanceof Exp.Loop loop
                        ? of(loop.body()).times(loop.count())
                        : of(((Exp.Seq) exp).steps());
                known.put(exp, spell);
            }
            return spell;
        }

        private Spell of(List<Exp> steps) {
            Spell spell = Spell.NONE;
            for (Exp step : steps) {
                spell = spell.then(of(step));
            }
            return spell;
        }
    }

    private static final class Walk {
        private final Spells spells = new Spells();
        private final List<Span> spans = new ArrayList<>();
        private final int most;
        private String mood;
        private boolean cut;

        Walk(Span first, int most) {
            this.most = most;
            this.mood = first.mood();
            spans.add(first);
        }

        /** Returns whether to go on, as the other steps do too. */
        boolean run(Exp exp) {
            if (exp instanceof Exp.Loop loop) {
                return loop(loop.count(), loop.body());
            }
            if (exp instanceof Exp.Seq seq && !isSteady(spells.of(seq))) {
                for (Exp step : seq.steps()) {
                    if (!run(step)) {
                        return false;
                    }
                }
                return true;
            }
            return pass(spells.of(exp));
        }

        /** Of any two laps that are walked, one adds a span. */
        private boolean loop(long count, Exp body) {
            Spell lap = spells.of(body);
            long left = count;
            for (; !isSteady(lap.times(left)); left--) {
                if (!run(body)) {
                    return false;
                }
            }
            return pass(lap.times(left));
        }

        private boolean isSteady(Spell spell) {
            return spell.moodsFrom(mood).size() <= 1;
        }

        private boolean pass(Spell steady) {
            if (steady.nanos() > 0 && !sleep(steady.moodsFrom(mood).get(0), steady.nanos())) {
                return false;
            }
            if (steady.last() != null) {
                mood = steady.last();
            }
            return !steady.stops();
        }

        private boolean sleep(String held, long nanos) {
            Span last = spans.get(spans.size() - 1);
            if (last.end() == Nanos.NEVER) {
                return false;
            }
            long end = Nanos.plus(last.end(), nanos);
            if (held.equals(last.mood())) {
                spans.set(spans.size() - 1, new Span(held, last.start(), end));
            } else if (spans.size() < most) {
                spans.add(new Span(held, last.end(), end));
            } else {
                cut = true;
            }
            return !cut;
        }
    }
}
