package froggy.course.roster;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits CSV text into rows. A CSV library takes a quotation mark that is never closed to run on into the rows below,
 * so this class decides where each row ends, and the library then reads that row alone.
 */
final class CsvSplitter {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n|\\z");

    private final String text;
    private final char separator;

    /** Spaces before an opening quote. The library skips them only in a mode that refuses text after a closing one. */
    private final Pattern spacesBeforeQuote;

    CsvSplitter(String text, char separator) {
        this.text = text;
        this.separator = separator;
        this.spacesBeforeQuote = Pattern.compile("(^|[" + separator + "]) ++\"(?!\")");
    }

    /** The first rows that hold anything. */
    List<CsvRow> rows(int limit) throws RosterException {
        List<CsvRow> rows = new ArrayList<>();
        Matcher lineEnd = LINE_END.matcher(text);
        long line = 1;
        int start = 0;
        while (start < text.length() && rows.size() < limit) {
            int end = endOfRow(start);
            lineEnd.find(Math.max(start, end));
            String source = text.substring(start, lineEnd.start());
            CsvRow row = new CsvRow(line, fields(end < 0 ? source.replace("\"", "") : source), end < 0);
            if (row.width() > 0) {
                rows.add(row);
            }
            line += Math.max(1, source.lines().count());
            start = lineEnd.end();
        }
        return rows;
    }

    /** The index of the line break that ends the row, or -1 if one of its quoted fields is not closed. */
    private int endOfRow(int start) {
        boolean atFieldStart = true;
        int index = start;
        while (index < text.length() && !isLineBreak(text.charAt(index))) {
            char next = text.charAt(index);
            if (next == '"' && atFieldStart) {
                index = closingQuote(index);
                if (index < 0) {
                    return -1;
                }
            }
            atFieldStart = next == separator || (atFieldStart && next == ' ');
            index++;
        }
        return index;
    }

    /** A mark on a later line closes the field only if the field ends there. Otherwise it belongs to a later row. */
    private int closingQuote(int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        if (quote < 0) {
            return -1;
        }
        boolean spansLines = text.substring(opening, quote).chars().anyMatch(CsvSplitter::isLineBreak);
        return !spansLines || isFieldEnd(quote + 1) ? quote : -1;
    }

    private boolean isFieldEnd(int from) {
        int index = from;
        while (text.startsWith(" ", index)) {
            index++;
        }
        return index == text.length() || text.charAt(index) == separator || isLineBreak(text.charAt(index));
    }

    private static boolean isLineBreak(int character) {
        return character == '\n' || character == '\r';
    }

    private List<String> fields(String row) throws RosterException {
        if (row.chars().allMatch(character -> character == separator || character == ' ')) {
            return List.of();
        }
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraCharsAfterClosingQuote(true)
                    .ofSingleCsvRecord(spacesBeforeQuote.matcher(row).replaceAll("$1\""))
                    .getFields();
        } catch (CsvParseException notCsv) {
            throw new RosterException("this is not a CSV file: " + notCsv.getMessage());
        }
    }
}
