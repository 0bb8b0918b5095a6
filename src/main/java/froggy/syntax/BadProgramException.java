package froggy.syntax;

import org.jspecify.annotations.Nullable;

/** Input that is not a program. The message says what was expected, what was found, and where. */
public final class BadProgramException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final transient @Nullable Place place;
    private final boolean tooLarge;

    BadProgramException(String problem, @Nullable Place place) {
        this(problem, place, false);
    }

    private BadProgramException(String problem, @Nullable Place place, boolean tooLarge) {
        super(place == null ? problem : problem + " (at " + place + ")", null, false, false);
        this.problem = problem;
        this.place = place;
        this.tooLarge = tooLarge;
    }

    static BadProgramException overLimit(String problem) {
        return new BadProgramException(problem, null, true);
    }

    /** The message without its place. */
    public String problem() {
        return problem;
    }

    public @Nullable Place place() {
        return place;
    }

    /** Whether the only fault is the number of bytes. */
    public boolean tooLarge() {
        return tooLarge;
    }
}
