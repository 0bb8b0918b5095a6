package froggy.course.roster;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import froggy.client.ServerUrl;
import froggy.syntax.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a roster's separator and header, and reads the rows below the header. */
final class RosterReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_ERRORS = 10;

    /** Added as a last row. The library takes an unclosed quote to run to the end, which hides this row too. */
    private static final String END_MARK = "\0end";

    private final List<Roster.Entry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final Map<ServerUrl, Long> firstLines = new HashMap<>();

    private RosterReader() {}

    static Roster read(byte[] bytes) throws RosterException {
        RosterReader reader = new RosterReader();
        String text = RosterEncoding.decode(bytes, reader.warnings::add);
        if (text.isBlank()) {
            throw new RosterException("the file is empty");
        }
        // Only the right separator gives a header, so Excel's "sep=;" line is just another title.
        for (char separator : SEPARATORS) {
            List<CsvRecord> rows = split(text, separator);
            for (int i = 0; i < rows.size(); i++) {
                Optional<RosterColumns> columns = RosterColumns.ofHeader(rows.get(i));
                if (columns.isPresent()) {
                    return reader.readRows(columns.get(), rows.subList(i + 1, rows.size()), rows.get(rows.size() - 1));
                }
            }
        }
        throw new RosterException("expected a header row with the columns name and server, or name, host and port,"
                + " but the file begins "
                + Printable.quote(text.strip().lines().findFirst().orElse("")));
    }

    private static List<CsvRecord> split(String text, char separator) throws RosterException {
        // The library can skip spaces before an opening quote only in a mode that refuses text after a closing one.
        String tight = text.replaceAll("(?m)(^|[" + separator + "]) ++\"(?!\")", "$1\"");
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .ofCsvRecord(tight + "\n" + END_MARK)
                    .stream()
                    .toList();
        } catch (CsvParseException notCsv) {
            throw new RosterException("this is not a CSV file: " + notCsv.getMessage());
        }
    }

    private Roster readRows(RosterColumns columns, List<CsvRecord> rows, CsvRecord last) throws RosterException {
        if (!last.getField(0).equals(END_MARK)) {
            throw new RosterException("line " + last.getStartingLineNumber() + ": a quotation mark is never closed");
        }
        for (CsvRecord row : rows.subList(0, rows.size() - 1)) {
            if (errors.size() == MAX_ERRORS) {
                errors.add("the rows from line " + row.getStartingLineNumber() + " on were not read");
                break;
            }
            if (columns.overflows(row)) {
                warnings.add("line " + row.getStartingLineNumber() + ": the row has more cells than the header;"
                        + " a name with a comma in it needs quotation marks");
            }
            try {
                columns.entry(row).ifPresent(entry -> add(entry, row.getStartingLineNumber()));
            } catch (IllegalArgumentException bad) {
                errors.add("line " + row.getStartingLineNumber() + ": " + bad.getMessage());
            }
        }
        if (!errors.isEmpty()) {
            throw new RosterException(String.join("\n", errors));
        }
        if (entries.isEmpty()) {
            throw new RosterException("there are no servers below the header");
        }
        return new Roster(entries, warnings);
    }

    private void add(Roster.Entry entry, long line) {
        entries.add(entry);
        if (entries.size() == Roster.MAX_ENTRIES + 1) {
            errors.add("line " + line + ": a roster can have at most " + Roster.MAX_ENTRIES + " servers");
        }
        Long firstLine = firstLines.putIfAbsent(entry.server(), line);
        if (firstLine != null) {
            warnings.add("line " + line + ": " + entry.server() + " is also on line " + firstLine);
        }
    }
}
