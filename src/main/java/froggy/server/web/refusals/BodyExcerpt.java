package froggy.server.web.refusals;

import org.jspecify.annotations.Nullable;

/**
 * The part of a body round a mistake. Three dots stand for what is left out. It is untrusted text, not yet escaped.
 *
 * @param marked the mistake; empty if the body ends where more was expected, and null if the mistake has no place
 */
public record BodyExcerpt(String before, @Nullable String marked, String after) {
    static final BodyExcerpt NONE = new BodyExcerpt("", null, "");

    private static final int PART_LENGTH = 120;
    private static final int PART_LINES = 4;

    /** Marks the characters from {@code start} up to {@code end}. */
    static BodyExcerpt marking(String text, int start, int end) {
        String marked = head(text, start, end);
        boolean isWhole = headEnd(text, start, end) == end;
        return new BodyExcerpt(tail(text, start), marked, isWhole ? head(text, end, text.length()) : "");
    }

    static BodyExcerpt beginningOf(String text) {
        return new BodyExcerpt(head(text, 0, text.length()), null, "");
    }

    public boolean isEmpty() {
        return before.isEmpty() && (marked == null || marked.isEmpty()) && after.isEmpty();
    }

    private static String head(String text, int start, int limit) {
        int end = headEnd(text, start, limit);
        return text.substring(start, end) + (end < limit ? "..." : "");
    }

    private static int headEnd(String text, int start, int limit) {
        int end = start;
        for (int lines = 1; end < limit && end - start < PART_LENGTH; end = text.offsetByCodePoints(end, 1)) {
            if (text.charAt(end) == '\n' && ++lines > PART_LINES) {
                break;
            }
        }
        return end;
    }

    private static String tail(String text, int end) {
        int start = end;
        for (int lines = 1; start > 0 && end - start < PART_LENGTH; start = text.offsetByCodePoints(start, -1)) {
            if (text.charAt(start - 1) == '\n' && ++lines > PART_LINES) {
                break;
            }
        }
        boolean startsLine = start > 0 && text.charAt(start - 1) == '\n';
        return (start > 0 ? "..." : "") + text.substring(startsLine ? start - 1 : start, end);
    }
}
