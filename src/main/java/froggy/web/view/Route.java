package froggy.web.view;

import froggy.lang.Itinerary;
import froggy.lang.Nanos;
import froggy.lang.Program;

/** A program's itinerary in words. */
public record Route(Itinerary itinerary) {
    private static final int MOST_LEGS = 8;

    static Route of(Program program) {
        return new Route(Itinerary.of(program, MOST_LEGS));
    }

    /** Such as {@code 35 s in all, with 6 hops}. */
    public String summary() {
        if (itinerary.nanos() == Nanos.NEVER) {
            return "It never ends";
        }
        long hops = itinerary.hops();
        String travel = hops == Long.MAX_VALUE ? "too many hops to count" : Words.count(hops, "hop");
        return Words.duration(itinerary.nanos()) + " in all, with " + (hops == 0 ? "no hops" : travel);
    }

    public static String time(Itinerary.Leg leg) {
        if (leg.nanos() == 0) {
            return "in passing";
        }
        return (leg.nanos() == Nanos.NEVER ? "" : "for ") + Words.duration(leg.nanos());
    }

    public static String place(Itinerary.Leg leg) {
        return leg.at() == null ? "here" : Words.text(leg.at().authority(), 60);
    }
}
