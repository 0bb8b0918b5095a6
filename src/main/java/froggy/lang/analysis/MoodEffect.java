package froggy.lang.analysis;

import froggy.lang.Exp;
import froggy.lang.Nanos;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some work does to the mood, up to its first goto, whatever mood it begins in.
 *
 * @param sleepsFirst whether it sleeps before it sets a mood
 * @param sleptIn the first few moods that it sets and then sleeps in
 * @param lastMood the last mood that it sets
 * @param stops whether it reaches a goto or sleeps for ever, so that nothing after it runs here
 */
record MoodEffect(
        long nanos,
        boolean sleepsFirst,
        List<String> sleptIn,
        @Nullable String lastMood,
        boolean stops) {
    static final int MAX_MOODS = 8;

    private static final MoodEffect NONE = new MoodEffect(0, false, List.of(), null, false);

    /** Works out effects. It remembers those of seqs, since a timeline asks at every level and in every lap. */
    static final class Calculator implements Exp.Visitor<MoodEffect> {
        private final IdentityHashMap<Exp, MoodEffect> cache = new IdentityHashMap<>();

        @Override
        public MoodEffect visitSleep(Exp.Sleep sleep) {
            long nanos = sleep.nanos();
            return new MoodEffect(nanos, nanos > 0, List.of(), null, nanos == Nanos.NEVER);
        }

        @Override
        public MoodEffect visitSetMood(Exp.SetMood setMood) {
            return new MoodEffect(0, false, List.of(), setMood.mood(), false);
        }

        @Override
        public MoodEffect visitLoop(Exp.Loop loop) {
            return loop.body().accept(this).times(loop.count());
        }

        @Override
        public MoodEffect visitSeq(Exp.Seq seq) {
            MoodEffect effect = cache.get(seq);
            if (effect == null) {
                effect = seq.steps().stream().map(step -> step.accept(this)).reduce(NONE, MoodEffect::then);
                cache.put(seq, effect);
            }
            return effect;
        }

        @Override
        public MoodEffect visitGoto(Exp.Goto to) {
            return new MoodEffect(0, false, List.of(), null, true);
        }
    }

    private MoodEffect then(MoodEffect next) {
        if (stops) {
            return this;
        }
        long total = Nanos.plus(nanos, next.nanos);
        return new MoodEffect(
                total,
                sleepsFirst || (lastMood == null && next.sleepsFirst),
                union(sleptIn, lastMood == null ? next.sleptIn : next.moodsFrom(lastMood)),
                next.lastMood == null ? lastMood : next.lastMood,
                next.stops || total == Nanos.NEVER);
    }

    /** The second lap may begin in another mood than the first, but every later lap is like the second. */
    MoodEffect times(long count) {
        if (count == 0) {
            return NONE;
        }
        if (count == 1 || stops) {
            return this;
        }
        long total = Nanos.times(nanos, count);
        return new MoodEffect(total, sleepsFirst, then(this).sleptIn, lastMood, total == Nanos.NEVER);
    }

    /** The first few moods that it sleeps in, if it begins in this one. */
    List<String> moodsFrom(String mood) {
        return sleepsFirst ? union(List.of(mood), sleptIn) : sleptIn;
    }

    private static List<String> union(List<String> first, List<String> second) {
        if (first.size() == MAX_MOODS || first.containsAll(second)) {
            return first;
        }
        return Stream.concat(first.stream(), second.stream())
                .distinct()
                .limit(MAX_MOODS)
                .toList();
    }
}
