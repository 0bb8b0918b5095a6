package froggy.course.check;

import java.util.Locale;

/** What became of a probe. */
public enum Verdict {
    PASSED,
    FAILED,
    /** The server or this machine was too slow to tell whether the server is right, or the server went away. */
    INCONCLUSIVE,
    /** It did not run, because a probe that it builds on did not pass, the server was never there, or time ran out. */
    SKIPPED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
