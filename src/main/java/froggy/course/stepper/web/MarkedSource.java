package froggy.course.stepper.web;

import froggy.lang.Exp;
import froggy.server.status.Formats;
import froggy.syntax.text.SourceMap;
import froggy.syntax.text.SourceMap.Range;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program's text, split round one expression. Of a long text, only the part near that expression is kept. */
public record MarkedSource(String before, String marked, String after) {
    private static final int WHOLE_LINES = 40;
    private static final int WHOLE_CHARS = 4000;

    // For each of the three parts of a longer text.
    private static final int PART_LINES = 12;
    private static final int PART_CHARS = 800;

    private static final String GAP = "…";

    static MarkedSource of(SourceMap source, @Nullable Exp exp) {
        String text = source.text();
        Range range = Optional.ofNullable(exp).flatMap(source::find).orElse(new Range(0, 0));
        String before = text.substring(0, range.start());
        String marked = text.substring(range.start(), range.end());
        String after = text.substring(range.end()).stripTrailing();
        return text.length() <= WHOLE_CHARS && text.lines().count() <= WHOLE_LINES
                ? new MarkedSource(printable(before), printable(marked), printable(after))
                : new MarkedSource(
                        printable(ending(before)), printable(beginning(marked)), printable(beginning(after)));
    }

    private static String beginning(String text) {
        int end = 0;
        for (int lines = 0; end < Math.min(text.length(), PART_CHARS) && lines < PART_LINES; ) {
            lines += text.charAt(end) == '\n' ? 1 : 0;
            end = text.offsetByCodePoints(end, 1);
        }
        return end == text.length() ? text : text.substring(0, end) + GAP;
    }

    private static String ending(String text) {
        int start = text.length();
        for (int lines = 0; start > Math.max(0, text.length() - PART_CHARS) && lines < PART_LINES; ) {
            start = text.offsetByCodePoints(start, -1);
            lines += text.charAt(start) == '\n' ? 1 : 0;
        }
        return start == 0 ? text : GAP + text.substring(start);
    }

    /** In a program, a lone CR ends a line too. */
    private static String printable(String text) {
        return Formats.lines(text.replaceAll("\\r\\n?", "\n"));
    }
}
