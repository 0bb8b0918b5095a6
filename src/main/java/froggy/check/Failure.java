package froggy.check;

import froggy.lang.Nanos;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.ConnectException;
import java.util.Locale;

/**
 * What a server did wrong. A {@code blindSpot} above zero is a time without a look that was long enough
 * to hide what was not seen.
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

    Failure(Symptom symptom, String expected, String found) {
        this(symptom, expected, found, 0);
    }

    static Failure of(IOException failure, String expected) {
        Symptom symptom = failure instanceof ConnectException ? Symptom.UNREACHABLE : Symptom.BAD_PAGE;
        return new Failure(symptom, expected, String.valueOf(failure.getMessage()));
    }

    Failure withNote(String note) {
        return new Failure(symptom, expected, found + "\n" + note, pollGap);
    }

    Failure withPollGap(long nanos) {
        return new Failure(symptom, expected, found, nanos);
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
