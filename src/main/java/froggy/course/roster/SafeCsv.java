package froggy.course.roster;

import de.siegmar.fastcsv.writer.CsvWriter;
import froggy.syntax.Printable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which no cell can become a formula when a spreadsheet opens it. */
public final class SafeCsv {
    /**
     * Where a formula could start. Spreadsheets in much of Europe also start a cell after a semicolon, and
     * those in East Asia accept the full-width signs.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?:^|(?<=;))(?=[\\p{Zs}\"]*+[-=+@\\uff0d\\uff1d\\uff0b\\uff20])");

    private SafeCsv() {}

    /** The rows, with commas and CRLF. An apostrophe goes before what looks like a formula or a negative number. */
    public static String format(List<List<String>> rows) {
        return format(rows, ',');
    }

    /** Like {@link #format}, with the byte-order mark that Excel needs to read UTF-8 after a double click. */
    public static String forExcel(List<List<String>> rows, Roster.Columns roster) {
        return "\ufeff" + format(rows, roster.hasSemicolons() ? ';' : ',');
    }

    private static String format(List<List<String>> rows, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(SafeCsv::asText).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static String asText(String cell) {
        return FORMULA_START.matcher(Printable.escape(cell)).replaceAll("'");
    }
}
