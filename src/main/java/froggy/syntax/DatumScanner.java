package froggy.syntax;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts {@code .frog} text into words, strings and lists. It knows brackets and comments, but no forms. */
final class DatumScanner {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final String ESCAPE_LETTERS = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final Pattern HEX_ESCAPE = Pattern.compile("u\\p{XDigit}{4}");
    private static final String CURLY_QUOTES = "curly quotes, as a word processor types them";

    private final Datum.Origin origin;
    private final String text;
    private int at;

    private DatumScanner(String text, Warnings warnings) {
        this.origin = new Datum.Origin(text, warnings);
        this.text = text;
    }

    static List<Datum> scan(String text, Warnings warnings) {
        DatumScanner scanner = new DatumScanner(text, warnings);
        List<Datum> all = scanner.items(1);
        if (scanner.at < text.length()) {
            throw scanner.mistake("Found a closing " + text.charAt(scanner.at) + " with no bracket to close");
        }
        return all;
    }

    /** Reads up to a closing bracket or the end. */
    private List<Datum> items(int depth) {
        List<Datum> items = new ArrayList<>();
        while (skipSpace() && CLOSERS.indexOf(text.charAt(at)) < 0) {
            char c = text.charAt(at);
            items.add(OPENERS.indexOf(c) >= 0 ? list(depth) : c == '"' ? string() : word());
        }
        return items;
    }

    private Datum list(int depth) {
        if (depth > Limits.DEPTH) {
            throw mistake(Limits.TOO_DEEP);
        }
        int start = at++;
        char opener = text.charAt(start);
        char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
        List<Datum> items = items(depth + 1);
        if (at == text.length()) {
            at = start;
            throw mistake("Expected a " + closer + " to close this " + opener + " but the text ends");
        }
        if (text.charAt(at) != closer) {
            throw mistake("Expected a " + closer + " to close the " + opener + " at " + Place.Position.of(text, start)
                    + " but found " + text.charAt(at));
        }
        at++;
        return new Datum(origin, start, Datum.Kind.LIST, String.valueOf(opener).intern(), List.copyOf(items));
    }

    private Datum string() {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (!atLineEnd() && text.charAt(at) != '"') {
            char c = text.charAt(at++);
            value.append(c == '\\' && !atLineEnd() ? escape() : c);
        }
        if (atLineEnd()) {
            boolean curly = value.chars().anyMatch(c -> TextDecoder.isCurlyQuote((char) c));
            at = start;
            throw mistake("Expected a straight double quote to close this string but "
                    + (curly ? "found only " + CURLY_QUOTES : "the line ends"));
        }
        at++;
        return new Datum(origin, start, Datum.Kind.STRING, value.toString(), List.of());
    }

    /** Reads what follows a backslash. */
    private char escape() {
        int letter = ESCAPE_LETTERS.indexOf(text.charAt(at));
        if (letter >= 0) {
            at++;
            return ESCAPED.charAt(letter);
        }
        if (HEX_ESCAPE.matcher(text).region(at, text.length()).lookingAt()) {
            at += 5;
            return (char) HexFormat.fromHexDigits(text, at - 4, at);
        }
        String found = "\\" + Character.toString(text.codePointAt(at));
        at--;
        throw mistake("Expected an escape such as \\n or \\\\ but found " + Printable.quote(found));
    }

    private Datum word() {
        int start = at;
        if (TextDecoder.isCurlyQuote(text.charAt(at))) {
            throw mistake("Expected straight double quotes but found " + CURLY_QUOTES);
        }
        if (text.charAt(at) == '\'') {
            throw mistake("Expected double quotes but found a single quote");
        }
        if (text.charAt(at) == '#' || text.startsWith("//", at) || text.startsWith("/*", at)) {
            throw mistake("Expected ; to start a comment but found " + text.charAt(at));
        }
        while (at < text.length() && !endsWord(text.charAt(at))) {
            if (Character.isISOControl(text.charAt(at))) {
                throw mistake(
                        "Expected plain text but found the control character " + Printable.hexEscape(text.charAt(at)));
            }
            at++;
        }
        return new Datum(origin, start, Datum.Kind.WORD, text.substring(start, at), List.of());
    }

    /** Skips comments too, and returns whether any text is left. */
    private boolean skipSpace() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == ';' || (inComment && !atLineEnd());
            if (!inComment && !isSpace(c)) {
                return true;
            }
        }
        return false;
    }

    private boolean atLineEnd() {
        return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private static boolean endsWord(char c) {
        return isSpace(c) || "()[]{}\";".indexOf(c) >= 0 || TextDecoder.isCurlyQuote(c);
    }

    /** Text copied from a web page has no-break and zero-width spaces, and joined files have inner marks. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff;
    }

    private BadProgramException mistake(String problem) {
        return new BadProgramException(problem, Place.Position.of(text, at));
    }
}
