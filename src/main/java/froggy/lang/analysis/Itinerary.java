package froggy.lang.analysis;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a program will go and for how long, if every hop works and takes no time.
 *
 * @param legs the first few stays
 * @param truncated whether more stays follow
 * @param nanos all its sleeps together, or {@link Nanos#NEVER}
 * @param hops how many gotos it runs if it always wakes, at most {@link Long#MAX_VALUE}
 */
public record Itinerary(List<Leg> legs, boolean truncated, long nanos, long hops) {

    /** One stay: the goto that leads to it (null for the first), its length, and the mood that it ends in. */
    public record Leg(Exp.@Nullable Goto at, long nanos, String mood) {}

    public static Itinerary of(Program program, int maxLegs) {
        Totals total = Totals.of(program.kont());
        List<Leg> legs = new ArrayList<>();
        Program rest = program;
        Exp.Goto at = null;
        while (legs.size() < maxLegs) {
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
}
