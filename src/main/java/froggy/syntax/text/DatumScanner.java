package froggy.syntax.text;

import froggy.syntax.BadProgramException;
import froggy.syntax.Limits;
import froggy.syntax.Printable;
import froggy.syntax.SyntaxErrors;
import froggy.syntax.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts {@code .frog} text into words, strings and lists. It knows brackets, Racket's comments and the lines that
 * DrRacket adds to a file, but no forms.
 */
public final class DatumScanner {
    static final String CLOSERS = ")]}";

    private static final String OPENERS = "([{";

    /** A comment to the end of the line, a script's first line, or the name of a Racket language. */
    private static final Pattern IGNORED_LINE = Pattern.compile("""
              ; [^\\r\\n]*+
            | \\#! [\\x20/] (?: \\\\ (?: \\r\\n? | \\n ) | [^\\r\\n] )*+
            | \\# (?: lang \\h | ! ) [^(\\[{;\\#\\r\\n]*+
            """, Pattern.COMMENTS);

    /** DrRacket's teaching languages write this, then two lists: a reader and its settings. */
    private static final Pattern TEACHING_HEADER = Pattern.compile("#reader(?=\\(lib[^()]*+\\)\\s*+\\(\\(modname)");

    /** What Racket reads as one datum with the next: a quote mark, or the start of a vector, table or regexp. */
    private static final Pattern RACKET_PREFIX = Pattern.compile("""
              \\#? (?: ['`] | ,@? ) | \\#&
            | \\# (?: \\d*+ | s | hash[a-z]*+ ) (?= [(\\[{] )
            | \\# (?: [rp]x \\#? )? (?= " )
            """, Pattern.COMMENTS);

    /** Any Racket symbol, number or character. A backslash or a pair of bars escapes delimiters. */
    private static final Pattern RACKET_WORD =
            Pattern.compile("(?:[^\\s\\p{Z}()\\[\\]{}\";'`,|\\\\]|\\\\.|\\|[^|]*+\\|)++", Pattern.DOTALL);

    private static final Pattern NUMBER_PREFIX = Pattern.compile("(?i)#[eixobd][#+.\\p{XDigit}-]");

    private final Datum.Origin origin;
    private final String text;
    private int offset;

    private DatumScanner(String text, Warnings warnings) {
        this.origin = new Datum.Origin(text, warnings);
        this.text = text;
    }

    static List<Datum> scan(String text, Warnings warnings) {
        DatumScanner scanner = new DatumScanner(text, warnings);
        List<Datum> all = scanner.items(1);
        if (!scanner.atEnd()) {
            throw scanner.error("Found a closing " + text.charAt(scanner.offset) + " with no bracket to close");
        }
        return all;
    }

    /** The offset at which the program starts, after any comments and DrRacket's header. */
    public static int programStart(String text) {
        DatumScanner scanner = new DatumScanner(text, new Warnings());
        scanner.skipToItem(1);
        return scanner.offset;
    }

    /** Reads up to a closing bracket or the end. */
    private List<Datum> items(int depth) {
        List<Datum> items = new ArrayList<>();
        while (skipToItem(depth)) {
            char c = text.charAt(offset);
            items.add(OPENERS.indexOf(c) >= 0 ? list(depth) : c == '"' ? string() : word());
        }
        return items;
    }

    private Datum list(int depth) {
        int start = open(depth);
        List<Datum> items = items(depth + 1);
        String opener = String.valueOf(text.charAt(start)).intern();
        if (atEnd()) {
            throw MissingBracket.in(new Datum(origin, start, offset, Datum.Kind.LIST, opener, items));
        }
        close(start);
        return new Datum(origin, start, offset, Datum.Kind.LIST, opener, List.copyOf(items));
    }

    /** Steps over an opening bracket, and returns its offset. */
    private int open(int depth) {
        if (depth > Limits.DEPTH) {
            throw error(Limits.TOO_DEEP);
        }
        return offset++;
    }

    /** Steps over the bracket that closes the one at {@code start}. */
    private void close(int start) {
        char opener = text.charAt(start);
        char closer = closerOf(opener);
        if (atEnd()) {
            throw MissingBracket.atOpener(text, start);
        }
        if (text.charAt(offset) != closer) {
            throw error("Expected a " + closer + " to close the " + opener + " at " + SyntaxErrors.position(text, start)
                    + " but found " + text.charAt(offset));
        }
        offset++;
    }

    static char closerOf(char opener) {
        return CLOSERS.charAt(OPENERS.indexOf(opener));
    }

    private Datum string() {
        StringScanner string = new StringScanner(text, offset);
        int start = offset;
        String value = string.read();
        offset = string.end();
        return new Datum(origin, start, offset, Datum.Kind.STRING, value, List.of());
    }

    private Datum word() {
        int start = offset;
        char first = text.charAt(offset);
        if (SyntaxErrors.isCurlyQuote(first)) {
            throw error("Expected straight double quotes but found " + SyntaxErrors.CURLY_QUOTES);
        }
        Optional<String> racketValue =
                first == '#' || first == '\'' ? SyntaxErrors.racketValueAt(text, offset) : Optional.empty();
        if (racketValue.isPresent()) {
            throw error("Expected Froggy's forms or JSON but found " + racketValue.get());
        }
        if (first == '\'') {
            throw error("Expected double quotes but found a single quote");
        }
        if ((first == '#' && !matcher(NUMBER_PREFIX).lookingAt())
                || text.startsWith("//", offset)
                || text.startsWith("/*", offset)) {
            throw error("Expected ; to start a comment but found " + first);
        }
        while (!atEnd() && !endsWord(text.charAt(offset))) {
            if (Character.isISOControl(text.charAt(offset))) {
                throw error("Expected plain text but found the control character "
                        + Printable.hexEscape(text.charAt(offset)));
            }
            offset++;
        }
        return new Datum(origin, start, offset, Datum.Kind.WORD, text.substring(start, offset), List.of());
    }

    /**
     * Skips space and comments, and returns whether an item follows rather than a closing bracket or the end.
     * Each {@code #;} comments out one datum. They are counted, so that a long run of them needs no recursion.
     */
    private boolean skipToItem(int depth) {
        int toSkip = 0;
        int commentStart = offset;
        while (skipSpace() && CLOSERS.indexOf(text.charAt(offset)) < 0) {
            if (toSkip == 0) {
                commentStart = offset;
            }
            if (text.startsWith("#;", offset)) {
                offset += 2;
                toSkip++;
            } else if (text.charAt(offset) == '#' && skip(TEACHING_HEADER)) {
                toSkip += 2;
            } else if (toSkip == 0) {
                return true;
            } else if (!skip(RACKET_PREFIX)) {
                skipDatum(depth);
                toSkip--;
            }
        }
        if (toSkip > 0) {
            String found = atEnd() ? "the text ends" : "found " + text.charAt(offset);
            throw SyntaxErrors.at(text, commentStart, "Expected something for this #; to comment out but " + found);
        }
        return false;
    }

    /** What is commented out may be any Racket code, and not only what a program may hold. */
    private void skipDatum(int depth) {
        if (OPENERS.indexOf(text.charAt(offset)) >= 0) {
            int start = open(depth);
            while (skipToItem(depth + 1)) {
                if (!skip(RACKET_PREFIX)) {
                    skipDatum(depth + 1);
                }
            }
            close(start);
        } else if (text.charAt(offset) == '"') {
            string();
        } else if (!skip(RACKET_WORD)) {
            throw error("Expected the rest of what this " + text.charAt(offset) + " starts but the text ends");
        }
    }

    /** Skips line and block comments too, and returns whether any text is left. */
    private boolean skipSpace() {
        while (!atEnd()) {
            char c = text.charAt(offset);
            if (isSpace(c)) {
                offset++;
            } else if (text.startsWith("#|", offset)) {
                skipBlockComment();
            } else if ((c != ';' && c != '#') || !skip(IGNORED_LINE)) {
                return true;
            }
        }
        return false;
    }

    private void skipBlockComment() {
        int start = offset;
        int open = 0;
        do {
            if (atEnd()) {
                throw SyntaxErrors.at(text, start, "Expected a |# to close this #| but the text ends");
            }
            int change = text.startsWith("#|", offset) ? 1 : text.startsWith("|#", offset) ? -1 : 0;
            open += change;
            offset += change == 0 ? 1 : 2;
        } while (open > 0);
    }

    /** Steps over the pattern if it comes next, and returns whether it did. */
    private boolean skip(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        boolean found = matcher.lookingAt();
        if (found) {
            offset = matcher.end();
        }
        return found;
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(offset, text.length());
    }

    private boolean atEnd() {
        return offset == text.length();
    }

    private static boolean endsWord(char c) {
        return isSpace(c) || "()[]{}\";".indexOf(c) >= 0 || SyntaxErrors.isCurlyQuote(c);
    }

    /** Text from a web page has no-break and zero-width spaces, and joined files have byte-order marks. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff;
    }

    private BadProgramException error(String problem) {
        return SyntaxErrors.at(text, offset, problem);
    }
}
