package froggy.syntax.text;

import froggy.syntax.BadProgramException;
import froggy.syntax.SyntaxErrors;
import java.util.Optional;

/**
 * Says where a closing bracket is probably missing. The list that is still open at the end of the text is seldom the
 * one: a list that lacks its bracket takes in the lines below it, and then takes its parent's bracket. Those lines
 * are not indented as its items would be, which gives it away.
 */
final class MissingBracket {
    private static final int TAB_WIDTH = 8;

    /** How far right the lines inside a list must start. The first is the surer sign, so it is tried first. */
    private enum Margin {
        BEYOND_ITS_FIRST_LINE,
        BEYOND_ITS_BRACKET
    }

    private final String text;

    private MissingBracket(String text) {
        this.text = text;
    }

    /** {@code open} is the innermost list that is open at the end of the text. */
    static BadProgramException in(Datum open) {
        MissingBracket search = new MissingBracket(open.origin().text());
        return search.find(open, Margin.BEYOND_ITS_FIRST_LINE)
                .or(() -> search.find(open, Margin.BEYOND_ITS_BRACKET))
                .orElseGet(() -> search.atEndOf(open));
    }

    static BadProgramException atOpener(String text, int start) {
        char opener = text.charAt(start);
        return SyntaxErrors.at(
                text,
                start,
                "Expected a " + DatumScanner.closerOf(opener) + " to close this " + opener + " but the text ends");
    }

    /** Inner lists come first, because a missing bracket makes all the lists round it look wrong too. */
    private Optional<BadProgramException> find(Datum list, Margin margin) {
        for (Datum item : list.items()) {
            Optional<BadProgramException> inner =
                    item.kind() == Datum.Kind.LIST ? find(item, margin) : Optional.empty();
            if (inner.isPresent()) {
                return inner;
            }
        }
        int listColumn = -1;
        int end = list.offset() + 1;
        for (Datum item : list.items()) {
            if (item.kind() == Datum.Kind.LIST && startsLine(item.offset())) {
                listColumn = listColumn < 0 ? column(list, margin) : listColumn;
                if (column(item.offset()) <= listColumn) {
                    return Optional.of(expectedAt(end, list, ", going by the indentation"));
                }
            }
            end = item.end();
        }
        // A closing bracket on a line of its own stands under the line that it closes.
        int closer = list.end() - 1;
        boolean tookAnothersBracket = closer >= end
                && DatumScanner.CLOSERS.indexOf(text.charAt(closer)) >= 0
                && startsLine(closer)
                && column(closer) < column(list, Margin.BEYOND_ITS_FIRST_LINE);
        return tookAnothersBracket
                ? Optional.of(expectedAt(end, list, ", going by the indentation"))
                : Optional.empty();
    }

    private BadProgramException atEndOf(Datum open) {
        int end = open.items().isEmpty()
                ? open.offset()
                : open.items().get(open.items().size() - 1).end();
        return lineStart(end) <= open.offset()
                ? atOpener(text, open.offset())
                : expectedAt(end, open, " but the text ends");
    }

    private BadProgramException expectedAt(int offset, Datum list, String ending) {
        char opener = text.charAt(list.offset());
        return SyntaxErrors.at(
                text,
                offset,
                "Expected a " + DatumScanner.closerOf(opener) + " here to close the " + opener + " at " + list.place()
                        + ending);
    }

    private int column(Datum list, Margin margin) {
        if (margin == Margin.BEYOND_ITS_BRACKET) {
            return column(list.offset());
        }
        int firstOfLine = lineStart(list.offset());
        while (isIndent(text.charAt(firstOfLine))) {
            firstOfLine++;
        }
        return column(firstOfLine);
    }

    private int column(int offset) {
        int column = 0;
        for (int i = lineStart(offset); i < offset; i++) {
            column += text.charAt(i) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        }
        return column;
    }

    private boolean startsLine(int offset) {
        int start = offset;
        while (start > 0 && isIndent(text.charAt(start - 1))) {
            start--;
        }
        return start == 0 || isLineBreak(text.charAt(start - 1));
    }

    private int lineStart(int offset) {
        int start = offset;
        while (start > 0 && !isLineBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isIndent(char c) {
        return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
