package froggy.syntax;

import jakarta.json.bind.annotation.JsonbPropertyOrder;
import org.jspecify.annotations.Nullable;

/**
 * Untrusted text, not yet escaped, that is split round a marked part such as a mistake or the next expression.
 *
 * @param marked empty if the mark lies between two characters or at the end, and null if there is no mark
 */
@JsonbPropertyOrder({"before", "marked", "after"})
public record Excerpt(String before, @Nullable String marked, String after) {
    public static final Excerpt NONE = new Excerpt("", null, "");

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

    /** Keeps only what is near the mark. */
    public Excerpt shortened(Limit limit) {
        return new Excerpt(
                limit.endOf(before), marked == null ? null : limit.beginningOf(marked), limit.beginningOf(after));
    }

    public boolean isEmpty() {
        return before.isEmpty() && (marked == null || marked.isEmpty()) && after.isEmpty();
    }
}
