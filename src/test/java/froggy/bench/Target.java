package froggy.bench;

/** What a figure should be. It is printed beside the figure, for the reader to compare. */
record Target(String words, double bound) {

    /** Ten times the work may cost ten times as much, and a fifth more for noise. */
    static final Target ABOUT_TENFOLD = atMost(12);

    static Target atLeast(double bound) {
        return new Target("at least", bound);
    }

    static Target atMost(double bound) {
        return new Target("at most", bound);
    }

    static Target under(double bound) {
        return new Target("under", bound);
    }

    String show(Unit unit) {
        return words + " " + unit.show(bound);
    }
}
