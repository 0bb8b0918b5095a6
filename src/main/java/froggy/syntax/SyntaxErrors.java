package froggy.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the readers' errors, so that {@link BadProgramException} needs no public constructor. */
public final class SyntaxErrors {
    public static final String CURLY_QUOTES = "curly quotes, as a word processor types them";

    /** The start of a hash table, list, vector, byte string, boolean or opaque value. */
    private static final Pattern RACKET_VALUE =
            Pattern.compile("['`]\\(|['`]?#(?:hash[a-z]*+\\(|s?\\(|[\"<]|(?:t|f|true|false)\\b)");

    private SyntaxErrors() {}

    public static BadProgramException of(String problem) {
        return new BadProgramException(problem, null);
    }

    public static BadProgramException at(CharSequence text, int offset, String problem) {
        return new BadProgramException(problem, position(text, offset));
    }

    public static Place position(CharSequence text, int offset) {
        return Place.Position.of(text, offset);
    }

    /** Describes what starts at the offset, if it is a value that Racket has printed. */
    public static Optional<String> racketValueAt(String text, int offset) {
        Matcher value = RACKET_VALUE.matcher(text).region(offset, text.length());
        if (!value.lookingAt()) {
            return Optional.empty();
        }
        return Optional.of((value.group().contains("hash") ? "a hash table" : "a value") + " as Racket prints it");
    }

    public static boolean isCurlyQuote(int c) {
        return c >= 0x2018 && c <= 0x201f;
    }
}
