package froggy.course.check;

import froggy.client.AnswerTooLongException;
import froggy.lang.Nanos;
import froggy.syntax.Printable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.util.Locale;
import java.util.Optional;

/** What a server should have done, and what it did. */
record Failure(Symptom symptom, String expected, String found) {

    enum Symptom {
        /** A request timed out or a limit was reached, which says nothing about whether the server is right. */
        UNOBSERVED,
        UNREACHABLE,
        BAD_PAGE,
        /** The polls missed something that should have been listed. */
        UNSEEN,
        WRONG_LISTING,
        TOO_EARLY,
        STILL_LISTED,
        NO_GOTO,
        BAD_GOTO_REQUEST,
        BAD_GOTO_BODY,
        WRONG_GOTO_TEXT,
        WRONG_CONTINUATION,
        SECOND_GOTO;

        /** Whether a correct server could show it, if it or this machine were slow enough. */
        boolean dependsOnTiming() {
            return switch (this) {
                case UNOBSERVED, UNSEEN, STILL_LISTED, NO_GOTO, BAD_GOTO_REQUEST -> true;
                default -> false;
            };
        }
    }

    static Optional<Failure> fail(Symptom symptom, String expected, String found) {
        return Optional.of(new Failure(symptom, expected, found));
    }

    static Optional<Failure> fail(IOException failure, String expected) {
        return fail(symptomOf(failure), expected, String.valueOf(failure.getMessage()));
    }

    private static Symptom symptomOf(IOException failure) {
        if (failure instanceof SocketTimeoutException
                || failure.getCause() instanceof SocketTimeoutException
                || failure instanceof AnswerTooLongException) {
            return Symptom.UNOBSERVED;
        }
        return failure instanceof ConnectException ? Symptom.UNREACHABLE : Symptom.BAD_PAGE;
    }

    Failure withNote(String note) {
        return new Failure(symptom, expected, found + "\n" + note);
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
