package froggy.course.check;

import java.util.Locale;

/** A group of probes. The stages are in the order in which a student would build a server. */
public enum Stage {
    ROUTES(4, "the three routes, with programs that only sleep"),
    FORMS(6, "sleep, set-mood, seq and loop"),
    CONTINUATIONS(3, "base-k, seq-k and loop-k"),
    MANY_AT_ONCE(4, "running many programs at once, each with its own state"),
    GOTO(17, "goto, which posts the work that is left to another server"),
    CLASSMATES(8, "accepting all that other servers may send, and waiting for none of them"),
    SURVIVAL(3, "staying up when another server misbehaves");

    private final int standardWeight;
    private final String goal;

    Stage(int standardWeight, String goal) {
        this.standardWeight = standardWeight;
        this.goal = goal;
    }

    /** Such as "many at once". */
    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** What a student builds in this stage. */
    public String goal() {
        return goal;
    }

    int standardWeight() {
        return standardWeight;
    }
}
