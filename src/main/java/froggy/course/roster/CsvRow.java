package froggy.course.roster;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a CSV file.
 *
 * @param hasOpenQuote whether a quotation mark is never closed. The fields are then split as if there were none.
 */
record CsvRow(long line, List<String> fields, boolean hasOpenQuote) {
    /** Includes line breaks, and the no-break and zero-width spaces that come with pasted text. */
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}\\u200b]+");

    /** The field as it is in the file, or an empty text if there is no such column. */
    String field(int column) {
        return column < 0 || column >= fields.size() ? "" : fields.get(column);
    }

    /** The field on one line, with no spaces round it. */
    String cell(int column) {
        return tidy(field(column));
    }

    List<String> cells() {
        return fields.stream().map(CsvRow::tidy).toList();
    }

    /** The number of fields up to the last that holds anything. */
    int width() {
        int width = fields.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static String tidy(String field) {
        return field.isEmpty() ? "" : SPACES.matcher(field).replaceAll(" ").strip();
    }
}
