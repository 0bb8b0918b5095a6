package froggy.syntax.json;

import froggy.syntax.BadProgramException;
import froggy.syntax.Place;
import froggy.syntax.Printable;
import froggy.syntax.TextDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the first mistake in text that the JSON parser has refused. The parser knows that it met an
 * "unexpected char 39"; its user needs to hear "single quotes".
 */
final class JsonMistakes {
    private static final Pattern WORD = Pattern.compile("[\\w.+-]++|.", Pattern.DOTALL);
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d++)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u\\p{XDigit}{4})");
    private static final Pattern CUT_ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{0,3})?");

    private final String text;
    private final Deque<Character> closers = new ArrayDeque<>();
    private int at;

    /** What came last: a bracket, a comma, a colon, {@code k} for a key or {@code v} for a value. */
    private char last = ':';

    private JsonMistakes(String text) {
        this.text = text;
    }

    /** The first mistake, given that the parser stopped at {@code stop}. */
    static BadProgramException before(String text, int stop) {
        JsonMistakes scan = new JsonMistakes(text);
        try {
            while (scan.skipSpace() && scan.at <= stop) {
                scan.token();
            }
            return scan.at < text.length() ? scan.unexpected() : scan.cutOff();
        } catch (BadProgramException found) {
            return found;
        }
    }

    static BadProgramException afterTheEnd(String text, int offset) {
        String rest = text.substring(offset);
        String found = isComment(rest.charAt(0)) ? "a comment, which JSON does not have" : Printable.quote(rest);
        return new BadProgramException(
                "Expected nothing after the program but found " + found, Place.Position.of(text, offset));
    }

    private boolean skipSpace() {
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at < text.length();
    }

    private void token() {
        char c = text.charAt(at);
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
        } else if (wantsValue() && LITERAL.matcher(word()).matches()) {
            at += word().length();
            last = 'v';
        } else {
            throw unexpected();
        }
    }

    private void punctuation(char kind) {
        last = kind;
        at++;
    }

    private void string() {
        Matcher escape = ESCAPE.matcher(text);
        for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
            if (text.charAt(at) < ' ') {
                throw mistake("Expected a closing quote but found a line break or control character in a string");
            }
            if (text.charAt(at) == '\\') {
                if (!escape.region(at, text.length()).lookingAt()) {
                    throw badEscape();
                }
                at = escape.end() - 1;
            }
        }
        if (at == text.length()) {
            throw cutOff();
        }
        at++;
    }

    private BadProgramException badEscape() {
        if (CUT_ESCAPE.matcher(text).region(at, text.length()).matches()) {
            return cutOff();
        }
        return mistake(
                "Expected an escape such as \\n or \\\\ but found " + Printable.quote(text.substring(at, at + 2)));
    }

    private BadProgramException unexpected() {
        char c = text.charAt(at);
        String word = word();
        boolean startsLiteral = c == '-' || Character.isLetterOrDigit(c);
        if (wantsValue() && !closers.isEmpty() && startsLiteral && at + word.length() == text.length()) {
            return cutOff();
        }
        String found;
        if (c == '\'') {
            found = "single quotes; JSON needs double quotes";
        } else if (TextDecoder.isCurlyQuote(c)) {
            found = "curly quotes, as a word processor types them; JSON needs straight double quotes";
        } else if (isComment(c)) {
            found = "a comment, which JSON does not have";
        } else if (last == ',' && inside(c)) {
            found = "a trailing comma before " + c;
        } else if (wantsKey() && Character.isJavaIdentifierStart(c)) {
            found = "the unquoted key " + Printable.excerpt(word);
        } else if (closers.isEmpty() && text.regionMatches(true, at, "%7B", 0, 3)) {
            found = "URL-encoded text; send the JSON as it is";
        } else {
            found = Printable.quote(closers.isEmpty() ? text.substring(at) : word);
        }
        return mistake("Expected " + wanted() + " but found " + found);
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

    private String word() {
        Matcher word = WORD.matcher(text).region(at, text.length());
        return word.lookingAt() ? word.group() : "";
    }

    private static boolean isComment(char c) {
        return c == '/' || c == '#' || c == ';';
    }

    private BadProgramException cutOff() {
        at = text.length();
        return mistake("Expected the rest of the program but the body is cut off");
    }

    private BadProgramException mistake(String problem) {
        return new BadProgramException(problem, Place.Position.of(text, at));
    }
}
