package froggy.syntax;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes untrusted text safe to show in a log, a terminal or a message. */
public final class Printable {
    private static final int EXCERPT_LENGTH = 40;

    /** Control characters, lone surrogates, line separators, text direction marks and the byte-order mark. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069\\ufeff]");

    private Printable() {}

    /** Replaces each unprintable character with an escape such as {@code \n}. */
    public static String escape(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(escape(text.charAt(found.start()))));
    }

    private static String escape(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> hexEscape(c);
        };
    }

    /** The text in double quotes, escaped, and cut short if it is long. */
    public static String quote(String text) {
        return '"' + excerpt(text) + '"';
    }

    public static String excerpt(String text) {
        return escape(shorten(text, EXCERPT_LENGTH));
    }

    /** At most {@code length} code points of the text, with dots for the rest. */
    public static String shorten(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length)) + "...";
    }

    public static String hexEscape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }
}
