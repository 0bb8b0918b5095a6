package froggy.console.program;

import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.analysis.Itinerary;
import froggy.server.status.Formats;

/** A program's itinerary in words. */
public record ItineraryView(Itinerary itinerary) {
    private static final int MAX_LEGS = 8;

    public static ItineraryView of(Program program) {
        return new ItineraryView(Itinerary.of(program, MAX_LEGS));
    }

    /** Such as {@code 35 s in all, with 6 hops}. */
    public String summary() {
        if (itinerary.nanos() == Nanos.NEVER) {
            return "It never ends";
        }
        long hops = itinerary.hops();
        String travel = hops == Long.MAX_VALUE ? "too many hops to count" : Formats.count(hops, "hop");
        return Formats.duration(itinerary.nanos()) + " in all, with " + (hops == 0 ? "no hops" : travel);
    }

    public static String time(Itinerary.Leg leg) {
        if (leg.nanos() == 0) {
            return "in passing";
        }
        return (leg.nanos() == Nanos.NEVER ? "" : "for ") + Formats.duration(leg.nanos());
    }

    public static String place(Itinerary.Leg leg) {
        return leg.at() == null ? "here" : Formats.text(leg.at().authority(), 60);
    }
}
