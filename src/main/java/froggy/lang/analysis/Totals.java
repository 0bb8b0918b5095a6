package froggy.lang.analysis;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import java.util.List;

/**
 * The sleeps and gotos of some work, added up without running it. A sum that does not fit is {@link Nanos#NEVER}.
 *
 * @param nanosHere the sleeps before the first goto, which is how long the work stays on this server
 */
public record Totals(long nanos, long nanosHere, long hops) {
    private static final Totals ZERO = new Totals(0, 0, 0);
    private static final Exp.Visitor<Totals> ADDER = new Exp.Visitor<>() {
        @Override
        public Totals visitSleep(Exp.Sleep sleep) {
            long nanos = sleep.nanos();
            return new Totals(nanos, nanos, 0);
        }

        @Override
        public Totals visitSetMood(Exp.SetMood setMood) {
            return ZERO;
        }

        @Override
        public Totals visitLoop(Exp.Loop loop) {
            Totals lap = loop.body().accept(this);
            long lapsHere = lap.hops == 0 ? loop.count() : Math.min(1, loop.count());
            return new Totals(
                    Nanos.times(lap.nanos, loop.count()),
                    Nanos.times(lap.nanosHere, lapsHere),
                    Nanos.times(lap.hops, loop.count()));
        }

        @Override
        public Totals visitSeq(Exp.Seq seq) {
            return of(seq.steps());
        }

        @Override
        public Totals visitGoto(Exp.Goto to) {
            return new Totals(0, 0, 1);
        }
    };

    public static Totals of(Kont kont) {
        return of(Kont.expressions(kont));
    }

    private static Totals of(List<Exp> steps) {
        Totals sum = ZERO;
        for (Exp step : steps) {
            Totals next = step.accept(ADDER);
            long nanosHere = sum.hops == 0 ? Nanos.plus(sum.nanosHere, next.nanosHere) : sum.nanosHere;
            sum = new Totals(Nanos.plus(sum.nanos, next.nanos), nanosHere, Nanos.plus(sum.hops, next.hops));
        }
        return sum;
    }
}
