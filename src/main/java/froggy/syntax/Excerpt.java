package froggy.syntax;

import froggy.syntax.json.JsonSpans;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Untrusted text, not yet escaped, that is split round a marked part such as a mistake or the next expression.
 *
 * @param marked empty if the mark lies between two characters or at the end, and null if there is no mark
 */
@JsonbPropertyOrder({"before", "marked", "after"})
public record Excerpt(String before, @Nullable String marked, String after) {
    public static final Excerpt NONE = new Excerpt("", null, "");

    private static final Limit NEAR_MISTAKE = new Limit(4, 120, "...");

    /** A string, a word, one character, or nothing at the end of the text. */
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|[\\w.+-]++|.?", Pattern.DOTALL);

    /** How much to keep of each of the three parts, and the {@code gap} that stands for what is left out. */
    public record Limit(int lines, int chars, String gap) {

        public String beginningOf(String text) {
            int end = 0;
            for (int line = 1; end < text.length() && end < chars; end = text.offsetByCodePoints(end, 1)) {
                if (text.charAt(end) == '\n' && ++line > lines) {
                    break;
                }
            }
            return end == text.length() ? text : text.substring(0, end) + gap;
        }

        String endOf(String text) {
            int start = text.length();
            for (int line = 1; start > 0 && text.length() - start < chars; start = text.offsetByCodePoints(start, -1)) {
                if (text.charAt(start - 1) == '\n' && ++line > lines) {
                    break;
                }
            }
            return start == 0 ? text : gap + text.substring(text.charAt(start - 1) == '\n' ? start - 1 : start);
        }
    }

    /** The whole text, with the characters from {@code start} up to {@code end} marked. */
    public static Excerpt marking(String text, int start, int end) {
        return new Excerpt(text.substring(0, start), text.substring(start, end), text.substring(end));
    }

    /** The text near a mistake, which is marked. If its place is not known, this is the beginning of the text. */
    public static Excerpt ofMistake(String text, @Nullable Place place) {
        if (place instanceof Place.Position position) {
            int start = position.offsetIn(text);
            Matcher token = TOKEN.matcher(text).region(start, text.length());
            return nearMistake(text, start, token.lookingAt() ? token.end() : start);
        }
        Optional<JsonSpans.Span> value =
                place instanceof Place.Path path ? JsonSpans.find(text, path) : Optional.empty();
        return value.map(span -> nearMistake(text, span.start(), span.end()))
                .orElseGet(() -> new Excerpt(NEAR_MISTAKE.beginningOf(text), null, ""));
    }

    /** The end of a text that stops too soon. */
    public static Excerpt ofEnd(String text) {
        return nearMistake(text, text.length(), text.length());
    }

    /** Nothing follows a mark that was itself cut short. */
    private static Excerpt nearMistake(String text, int start, int end) {
        Excerpt near = marking(text, start, end).shortened(NEAR_MISTAKE);
        return text.substring(start, end).equals(near.marked()) ? near : new Excerpt(near.before(), near.marked(), "");
    }

    /** Keeps only what is near the mark. */
    public Excerpt shortened(Limit limit) {
        return new Excerpt(
                limit.endOf(before), marked == null ? null : limit.beginningOf(marked), limit.beginningOf(after));
    }

    public boolean isEmpty() {
        return before.isEmpty() && (marked == null || marked.isEmpty()) && after.isEmpty();
    }
}
