package froggy.lang;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some work does to the mood, up to its first goto, whatever mood it begins in.
 *
 * @param inherits whether it sleeps before it sets a mood
 * @param held the first few moods that it sets and then sleeps in
 * @param last the last mood that it sets
 * @param stops whether nothing after it runs here
 */
record Spell(
        long nanos,
        boolean inherits,
        List<String> held,
        @Nullable String last,
        boolean stops) {
    static final int MOST_MOODS = 8;
    static final Spell NONE = new Spell(0, false, List.of(), null, false);
    static final Spell GOTO = new Spell(0, false, List.of(), null, true);

    static Spell sleep(long nanos) {
        return new Spell(nanos, nanos > 0, List.of(), null, nanos == Nanos.NEVER);
    }

    static Spell mood(String mood) {
        return new Spell(0, false, List.of(), mood, false);
    }

    Spell then(Spell next) {
        if (stops) {
            return this;
        }
        long total = Nanos.plus(nanos, next.nanos);
        return new Spell(
                total,
                inherits || (last == null && next.inherits),
                union(held, last == null ? next.held : next.moodsFrom(last)),
                next.last == null ? last : next.last,
                next.stops || total == Nanos.NEVER);
    }

    /** The second lap may begin in another mood than the first, but every later lap is like the second. */
    Spell times(long count) {
        if (count == 0) {
            return NONE;
        }
        if (count == 1 || stops) {
            return this;
        }
        long total = Nanos.times(nanos, count);
        return new Spell(total, inherits, then(this).held, last, total == Nanos.NEVER);
    }

    /** The first few moods that it sleeps in, if it begins in this one. */
    List<String> moodsFrom(String mood) {
        return inherits ? union(List.of(mood), held) : held;
    }

    private static List<String> union(List<String> first, List<String> second) {
        if (first.size() == MOST_MOODS || first.containsAll(second)) {
            return first;
        }
        return Stream.concat(first.stream(), second.stream())
                .distinct()
                .limit(MOST_MOODS)
                .toList();
    }
}
