package froggy.course.check;

import froggy.client.AnswerTooLongException;
import froggy.lang.Nanos;
import froggy.syntax.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.util.Locale;
import java.util.Optional;

/** What a server should have done, and what it did. The advice, which may be empty, names the likely cause. */
record Failure(Symptom symptom, String expected, String found, String advice) {

    enum Symptom {
        /** A request timed out or a limit was reached, which says nothing about whether the server is right. */
        UNOBSERVED,
        UNREACHABLE,
        /** It answered before, and now takes no connections. */
        CRASHED,
        /** It gave a list before, and still takes connections but gives none. */
        HUNG,
        BAD_PAGE,
        /** The polls missed something that should have been listed. */
        UNSEEN,
        /** It served nobody else while it waited for something. */
        BLOCKED,
        WRONG_LISTING,
        TOO_EARLY,
        TOO_LATE,
        /** No judge reports this. While it is overlooked, probes sleep for whole seconds. */
        ROUNDED_SLEEP,
        STILL_LISTED,
        NO_GOTO,
        BAD_GOTO_REQUEST,
        /** The goto's request can be read, but not by every server. */
        REFUSABLE_REQUEST,
        BAD_GOTO_BODY,
        REFUSABLE_BODY,
        WRONG_GOTO_NAME,
        WRONG_GOTO_MOOD,
        WRONG_CONTINUATION,
        EARLY_GOTO,
        LISTED_AFTER_GOTO,
        SECOND_GOTO;

        boolean isCrash() {
            return this == CRASHED || this == HUNG;
        }

        /** Whether a correct server could show it, if it or this machine were slow enough. */
        boolean dependsOnTiming() {
            return switch (this) {
                case UNOBSERVED, UNSEEN, BLOCKED, TOO_LATE, STILL_LISTED -> true;
                case NO_GOTO, BAD_GOTO_REQUEST, LISTED_AFTER_GOTO -> true;
                default -> false;
            };
        }
    }

    Failure(Symptom symptom, String expected, String found) {
        this(symptom, expected, found, "");
    }

    static Optional<Failure> fail(Symptom symptom, String expected, String found) {
        return Optional.of(new Failure(symptom, expected, found));
    }

    static Optional<Failure> fail(IOException failure, String expected) {
        return fail(symptomOf(failure), expected, String.valueOf(failure.getMessage()));
    }

    static Symptom symptomOf(IOException failure) {
        if (failure instanceof InterruptedIOException
                || failure.getCause() instanceof InterruptedIOException
                || failure instanceof AnswerTooLongException) {
            return Symptom.UNOBSERVED;
        }
        return failure instanceof ConnectException ? Symptom.UNREACHABLE : Symptom.BAD_PAGE;
    }

    Failure withNote(String note) {
        return new Failure(symptom, expected, found + "\n" + note, advice);
    }

    /** Advice that it has already is more specific, and stays. */
    Failure advising(String text) {
        return advice.isEmpty() ? new Failure(symptom, expected, found, text) : this;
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
