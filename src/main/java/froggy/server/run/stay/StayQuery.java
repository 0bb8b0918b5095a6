package froggy.server.run.stay;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * Asks for a page of a list.
 *
 * @param name part of a name, in any letter case, or empty for all
 * @param after {@link #START}, or the {@link Page#next} of the page before
 */
public record StayQuery(StayList list, String name, long after, int size) {
    public static final long START = Long.MAX_VALUE;

    /** The answer, and where the next page starts if there is one. */
    public record Page<T>(List<T> items, OptionalLong next) {}

    public StayQuery {
        name = name.toLowerCase(Locale.ROOT);
    }

    public boolean matches(Stay stay) {
        return name.isEmpty() || stay.program().name().toLowerCase(Locale.ROOT).contains(name);
    }
}
