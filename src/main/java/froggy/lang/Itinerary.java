package froggy.lang;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a program will go and for how long, if every hop works and takes no time.
 *
 * @param legs the first few stays
 * @param cut whether more stays follow
 * @param nanos all its sleeps together, or {@link Nanos#NEVER}
 * @param hops how many gotos it runs if it always wakes, at most {@link Long#MAX_VALUE}
 */
public record Itinerary(List<Leg> legs, boolean cut, long nanos, long hops) {

    /**
     * One stay.
     *
     * @param at the goto that leads to it, or null for the server where the program starts
     * @param mood the mood that it ends in
     */
    public record Leg(Exp.@Nullable Goto at, long nanos, String mood) {}

    private record Total(long nanos, long hops) {}

    public static Itinerary of(Program program, int mostLegs) {
        Total total = total(Kont.expressions(program.kont()));
        List<Leg> legs = new ArrayList<>();
        Program rest = program;
        Exp.Goto at = null;
        while (legs.size() < mostLegs) {
            Moment end = Interpreter.end(rest);
            legs.add(new Leg(at, end.time(), end.mood()));
            if (!(end instanceof Moment.Leaving leaving)) {
                return new Itinerary(List.copyOf(legs), false, total.nanos(), total.hops());
            }
            at = leaving.to();
            rest = new Program(program.name(), leaving.mood(), leaving.rest());
        }
        return new Itinerary(List.copyOf(legs), true, total.nanos(), total.hops());
    }

    /** Hops stop at the same largest value as times do, so they share the arithmetic. */
    private static Total total(List<Exp> steps) {
        long nanos = 0;
        long hops = 0;
        for (Exp step : steps) {
            Total total = total(step);
            nanos = Nanos.plus(nanos, total.nanos());
            hops = Nanos.plus(hops, total.hops());
        }
        return new Total(nanos, hops);
    }

    private static Total total(Exp exp) {
        if (exp instanceof Exp.Seq seq) {
            return total(seq.steps());
        }
        if (exp instanceof Exp.Loop loop) {
            Total lap = total(loop.body());
            return new Total(Nanos.times(lap.nanos(), loop.count()), Nanos.times(lap.hops(), loop.count()));
        }
        return new Total(exp instanceof Exp.Sleep sleep ? sleep.nanos() : 0, exp instanceof Exp.Goto ? 1 : 0);
    }
}
