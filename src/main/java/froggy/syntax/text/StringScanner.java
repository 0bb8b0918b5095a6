package froggy.syntax.text;

import froggy.syntax.BadProgramException;
import froggy.syntax.Printable;
import froggy.syntax.SyntaxErrors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one string of {@code .frog} text. It knows the escapes of both JSON and Racket. */
final class StringScanner {
    private static final String ESCAPE_LETTERS = "\"'\\/abefnrtv";
    private static final String ESCAPED = "\"'\\/\007\b\033\f\n\r\t\013";
    private static final int MAX_OCTAL = 255;
    private static final Pattern NUMERIC_ESCAPE =
            Pattern.compile("[0-7]{1,3}|x\\p{XDigit}{1,2}|u\\p{XDigit}{1,4}|U\\p{XDigit}{1,8}");

    private final String text;
    private final int start;
    private final StringBuilder value = new StringBuilder();
    private int offset;
    private boolean spansLines;

    /** The opening quote is at {@code start}. */
    StringScanner(String text, int start) {
        this.text = text;
        this.start = start;
        this.offset = start + 1;
    }

    /** Returns the string without its escapes. Every kind of line break in it becomes a line feed. */
    String read() {
        while (offset < text.length() && text.charAt(offset) != '"') {
            if (skipLineBreak()) {
                value.append('\n');
            } else if (text.charAt(offset) != '\\') {
                value.append(text.charAt(offset++));
            } else if (++offset < text.length() && !skipLineBreak()) {
                value.appendCodePoint(escape());
            }
        }
        if (offset == text.length() || (spansLines && looksLikeOpeningQuote())) {
            throw missingQuote();
        }
        return value.toString();
    }

    /** The offset just after the closing quote, once the string is read. */
    int end() {
        return offset + 1;
    }

    private boolean skipLineBreak() {
        if (text.charAt(offset) != '\n' && text.charAt(offset) != '\r') {
            return false;
        }
        offset += text.startsWith("\r\n", offset) ? 2 : 1;
        spansLines = true;
        return true;
    }

    /** Reads what follows a backslash, and returns the code point that it stands for. */
    private int escape() {
        int letter = ESCAPE_LETTERS.indexOf(text.charAt(offset));
        if (letter >= 0) {
            offset++;
            return ESCAPED.charAt(letter);
        }
        Matcher numeric = NUMERIC_ESCAPE.matcher(text).region(offset, text.length());
        if (!numeric.lookingAt()) {
            throw badEscape(Character.toString(text.codePointAt(offset)));
        }
        boolean octal = Character.isDigit(text.charAt(offset));
        long code = Long.parseLong(text, octal ? offset : offset + 1, numeric.end(), octal ? 8 : 16);
        if (code > (octal ? MAX_OCTAL : Character.MAX_CODE_POINT)) {
            throw badEscape(numeric.group());
        }
        offset = numeric.end();
        return (int) code;
    }

    /** A string whose closing quote is missing runs on to the opening quote of the next string. */
    private boolean looksLikeOpeningQuote() {
        char next = end() < text.length() ? text.charAt(end()) : ' ';
        boolean endsArgument = Character.isWhitespace(next) || DatumScanner.CLOSERS.indexOf(next) >= 0;
        return Character.isLetterOrDigit(next) || (text.charAt(offset - 1) == ' ' && !endsArgument);
    }

    private BadProgramException missingQuote() {
        String firstLine = text.substring(start, offset).lines().findFirst().orElseThrow();
        boolean curly = firstLine.chars().anyMatch(SyntaxErrors::isCurlyQuote);
        String found = curly ? "found only " + SyntaxErrors.CURLY_QUOTES : "the line ends";
        return SyntaxErrors.at(text, start, "Expected a straight double quote to close this string but " + found);
    }

    private BadProgramException badEscape(String escape) {
        String found = Printable.quote("\\" + escape);
        return SyntaxErrors.at(text, offset - 1, "Expected an escape such as \\n or \\\\ but found " + found);
    }
}
