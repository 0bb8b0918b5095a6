package froggy.syntax.json;

import froggy.syntax.BadProgramException;
import froggy.syntax.Printable;
import froggy.syntax.SyntaxErrors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the first mistake in text that the JSON parser has refused. Where the parser says
 * "unexpected char 39", this says "single quotes".
 */
final class JsonMistakes {
    private static final Pattern WORD = Pattern.compile("[\\w.+-]++|.", Pattern.DOTALL);
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d++)?");
    private static final Pattern STRING_CONTENT =
            Pattern.compile("(?:[^\"\\\\\\x00-\\x1f]|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+");
    private static final Pattern CUT_ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{0,3})?");
    private static final String COMMENT = "a comment, which JSON does not have";

    private final String text;
    private final Deque<Character> closers = new ArrayDeque<>();
    private int offset;

    /** What came last: a bracket, a comma, a colon, {@code k} for a key or {@code v} for a value. */
    private char last = ':';

    private JsonMistakes(String text) {
        this.text = text;
    }

    /** The first mistake, given that the parser stopped at {@code stop}. */
    static BadProgramException findFirst(String text, int stop) {
        JsonMistakes scan = new JsonMistakes(text);
        try {
            while (scan.skipSpace() && scan.offset <= stop) {
                scan.token();
            }
            return scan.offset < text.length() ? scan.unexpected() : scan.cutOff();
        } catch (BadProgramException found) {
            return found;
        }
    }

    static BadProgramException trailingText(String text, int offset) {
        String rest = text.substring(offset);
        String found = isComment(rest, 0) ? COMMENT : Printable.quote(rest);
        return SyntaxErrors.at(text, offset, "Expected nothing after the program but found " + found);
    }

    private boolean skipSpace() {
        while (offset < text.length() && " \t\r\n".indexOf(text.charAt(offset)) >= 0) {
            offset++;
        }
        return offset < text.length();
    }

    private void token() {
        char c = text.charAt(offset);
        boolean closes = inside(c) && (last == 'v' || last == '{' || last == '[');
        if (c == '"' && (wantsKey() || wantsValue())) {
            last = wantsKey() ? 'k' : 'v';
            string();
        } else if ((c == '{' || c == '[') && wantsValue()) {
            closers.push(c == '{' ? '}' : ']');
            punctuation(c);
        } else if (closes) {
            closers.pop();
            punctuation('v');
        } else if ((c == ',' && last == 'v') || (c == ':' && last == 'k')) {
            punctuation(c);
        } else if (wantsValue() && LITERAL.matcher(peek(WORD)).matches()) {
            offset += peek(WORD).length();
            last = 'v';
        } else {
            throw unexpected();
        }
    }

    private void punctuation(char kind) {
        last = kind;
        offset++;
    }

    private void string() {
        offset++;
        offset += peek(STRING_CONTENT).length();
        if (offset + peek(CUT_ESCAPE).length() == text.length()) {
            throw cutOff();
        }
        if (text.charAt(offset) == '\\') {
            String found = Printable.quote(text.substring(offset, offset + 2));
            throw SyntaxErrors.at(text, offset, "Expected an escape such as \\n or \\\\ but found " + found);
        }
        if (text.charAt(offset) != '"') {
            throw SyntaxErrors.at(
                    text, offset, "Expected a closing quote but found a line break or control character in a string");
        }
        offset++;
    }

    private BadProgramException unexpected() {
        char c = text.charAt(offset);
        String word = peek(WORD);
        boolean startsLiteral = c == '-' || Character.isLetterOrDigit(c);
        if (wantsValue() && !closers.isEmpty() && startsLiteral && offset + word.length() == text.length()) {
            return cutOff();
        }
        Optional<String> racketValue = SyntaxErrors.racketValueAt(text, offset);
        String found;
        if (racketValue.isPresent()) {
            found = racketValue.get();
        } else if (c == '\'') {
            found = "single quotes; JSON needs double quotes";
        } else if (SyntaxErrors.isCurlyQuote(c)) {
            found = SyntaxErrors.CURLY_QUOTES + "; JSON needs straight double quotes";
        } else if (isComment(text, offset)) {
            found = COMMENT;
        } else if (last == ',' && inside(c)) {
            found = "a trailing comma before " + c;
        } else if (wantsKey() && Character.isJavaIdentifierStart(c)) {
            found = "the unquoted key " + Printable.excerpt(word);
        } else if (closers.isEmpty() && text.regionMatches(true, offset, "%7B", 0, 3)) {
            found = "URL-encoded text; send the JSON as it is";
        } else {
            found = Printable.quote(closers.isEmpty() ? text.substring(offset) : word);
        }
        return SyntaxErrors.at(text, offset, "Expected " + wanted() + " but found " + found);
    }

    private String wanted() {
        if (closers.isEmpty()) {
            return "JSON";
        }
        if (wantsKey()) {
            return "a key in double quotes";
        }
        return wantsValue() ? "a value" : last == 'k' ? "a colon" : "a comma or " + closers.peek();
    }

    private boolean wantsKey() {
        return last == '{' || (last == ',' && inside('}'));
    }

    private boolean wantsValue() {
        return last == ':' || last == '[' || (last == ',' && inside(']'));
    }

    private boolean inside(char closer) {
        return !closers.isEmpty() && closers.peek() == closer;
    }

    /** What the pattern matches next, or an empty string. */
    private String peek(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(offset, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private static boolean isComment(String text, int offset) {
        return "/#;".indexOf(text.charAt(offset)) >= 0
                && SyntaxErrors.racketValueAt(text, offset).isEmpty();
    }

    private BadProgramException cutOff() {
        return SyntaxErrors.at(text, text.length(), "Expected the rest of the program but the body is cut off");
    }
}
