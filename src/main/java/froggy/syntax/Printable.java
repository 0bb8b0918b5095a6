package froggy.syntax;

import java.util.HexFormat;

/** Strangers' text made safe to show in a log, a terminal or a message. */
public final class Printable {
    private static final int EXCERPT_LENGTH = 40;

    private Printable() {}

    /** Writes out, as {@code \n} or a hex escape, each character that would act rather than show. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> out.append(acts(c) ? hexEscape((char) c) : Character.toString(c));
            }
        });
        return out.toString();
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

    private static boolean acts(int c) {
        boolean turnsText = c == 0x61c
                || c == 0x200e
                || c == 0x200f
                || (c >= 0x202a && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069);
        boolean breaksLine = c == 0x2028 || c == 0x2029;
        return Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || c == 0xfeff
                || turnsText
                || breaksLine;
    }
}
