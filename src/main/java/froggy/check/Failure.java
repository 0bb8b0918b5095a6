package froggy.check;

import froggy.lang.Nanos;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.ConnectException;
import java.util.Locale;
import java.util.Optional;

/**
 * What a server did wrong. If {@code pollGap} is above zero, the server went unobserved for that many
 * nanoseconds, which was long enough to miss what was expected.
 */
record Failure(Symptom symptom, String expected, String found, long pollGap) {

    enum Symptom {
        UNREACHABLE,
        BAD_PAGE,
        UNSEEN,
        WRONG_LISTING,
        TOO_EARLY,
        STILL_LISTED,
        NO_GOTO,
        BAD_GOTO,
        WRONG_GOTO_TEXT,
        WRONG_CONTINUATION,
        RUNS_AFTER_GOTO
    }

    static Optional<Failure> fail(Symptom symptom, String expected, String found) {
        return Optional.of(new Failure(symptom, expected, found, 0));
    }

    static Optional<Failure> fail(IOException failure, String expected) {
        Symptom symptom = failure instanceof ConnectException ? Symptom.UNREACHABLE : Symptom.BAD_PAGE;
        return fail(symptom, expected, String.valueOf(failure.getMessage()));
    }

    Failure withNote(String note) {
        return new Failure(symptom, expected, found + "\n" + note, pollGap);
    }

    static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.2f", (double) nanos / Nanos.SECOND).replaceFirst("\\.?0+$", "") + " s";
    }

    static String quoted(String text) {
        return '"'
                + Printable.escape(
                        Printable.shorten(text, 80).replace("\\", "\\\\").replace("\"", "\\\""))
                + '"';
    }
}
