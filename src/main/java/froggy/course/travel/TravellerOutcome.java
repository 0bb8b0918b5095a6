package froggy.course.travel;

import java.util.Locale;

/** How a traveller has ended, so far: a lost one may yet return, and one that returned may come again. */
public enum TravellerOutcome {
    OUT,
    RETURNED,
    LOST,
    DOUBLED,
    DAMAGED,
    /** Its first server could not be reached, or said that it was busy. */
    UNSENT;

    public boolean isFault() {
        return this == LOST || this == DOUBLED || this == DAMAGED;
    }

    /** As the record, the page and the API spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
