package froggy.course.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import froggy.client.ServerUrl;
import froggy.syntax.Printable;
import froggy.syntax.TextDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a roster's encoding, separator and header, and reads the rows below the header. */
final class RosterReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_ERRORS = 10;

    /** The encoding of Excel's plain "CSV" in America and western Europe. */
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The first bytes, in hex, of .xlsx and .ods files, and of .xls files. */
    private static final Set<String> WORKBOOK_STARTS = Set.of("504b0304", "d0cf11e0");

    /** Added as a last row. The library takes an unclosed quote to run to the end, which hides this row too. */
    private static final String END_MARK = "\0end";

    private final List<Roster.Entry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final Map<ServerUrl, Long> firstLines = new HashMap<>();

    private RosterReader() {}

    static Roster read(byte[] bytes) throws RosterException {
        RosterReader reader = new RosterReader();
        String text = reader.decode(bytes);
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

    private String decode(byte[] bytes) throws RosterException {
        if (WORKBOOK_STARTS.contains(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)))) {
            throw new RosterException("this is a workbook, not a CSV file; save it as \"CSV UTF-8\"");
        }
        Optional<Charset> detected = TextDecoder.detectCharset(bytes);
        TextDecoder.Decoded decoded = TextDecoder.tryDecode(bytes, detected.orElse(UTF_8));
        if (decoded.isComplete()) {
            // Files that were joined together have a byte-order mark in the middle too.
            return decoded.text().replace("\ufeff", "");
        }
        long line = (decoded.text() + ".").lines().count();
        if (detected.isPresent()) {
            throw new RosterException("line " + line + ": the text is not valid " + detected.get());
        }
        warnings.add("line " + line + ": the text is not UTF-8, so it was read as Windows-1252;"
                + " if a name looks wrong, save the roster as \"CSV UTF-8\"");
        return new String(bytes, ISO_8859_1)
                .lines()
                .map(row -> decodeRow(row.getBytes(ISO_8859_1)))
                .collect(Collectors.joining("\n"));
    }

    /** A row that another program added to a Windows-1252 file may be UTF-8. */
    private static String decodeRow(byte[] row) {
        TextDecoder.Decoded utf8 = TextDecoder.tryDecode(row, UTF_8);
        return utf8.isComplete() ? utf8.text() : new String(row, WINDOWS_1252);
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
