package froggy.bench;

import java.util.function.DoublePredicate;

/** What a figure should be. */
record Target(String words, double bound, DoublePredicate isMetBy) {

    /** Ten times the work may cost ten times as much, and a fifth more for noise. */
    static final Target ABOUT_TENFOLD = atMost(12);

    static Target atLeast(double bound) {
        return new Target("at least", bound, value -> value >= bound);
    }

    static Target atMost(double bound) {
        return new Target("at most", bound, value -> value <= bound);
    }

    static Target under(double bound) {
        return new Target("under", bound, value -> value < bound);
    }

    static Target exactly(double bound) {
        return new Target("exactly", bound, value -> value == bound);
    }

    String show(Unit unit) {
        return words + " " + unit.show(bound);
    }
}
