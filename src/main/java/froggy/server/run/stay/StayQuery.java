package froggy.server.run.stay;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a page of a list.
 *
 * @param name part of a name, in any letter case, or empty for all
 * @param sender the one whose programs are wanted, or null for all
 * @param after {@link #START}, or the {@link Page#next} or {@link Page#previous} of another page
 */
public record StayQuery(
        StayList list, String name, @Nullable Sender sender, long after, int size) {
    public static final long START = Long.MAX_VALUE;

    /**
     * The answer.
     *
     * @param previous where the page of newer stays starts, unless this is the first
     * @param next where the page of older stays starts, if there is one
     * @param matches how many stays the search finds on all pages, or empty if there is no search
     */
    public record Page<T>(List<T> items, OptionalLong previous, OptionalLong next, OptionalLong matches) {}

    public StayQuery {
        name = CaseFolding.fold(name);
    }

    public StayQuery(StayList list, String name, long after, int size) {
        this(list, name, null, after, size);
    }

    public boolean isSearch() {
        return !name.isEmpty() || sender != null;
    }

    public boolean matches(Stay stay) {
        return (sender == null || sender.equals(stay.origin().network()))
                && (name.isEmpty() || CaseFolding.fold(stay.program().name()).contains(name));
    }
}
