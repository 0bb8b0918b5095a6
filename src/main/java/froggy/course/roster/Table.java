package froggy.course.roster;

import froggy.syntax.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A roster's header and the rows below it. Columns count from 0. */
record Table(char separator, CsvRow header, List<Heading> headings, List<CsvRow> rows) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_ROWS = 2000;
    private static final int MAX_COLUMNS = 1000;

    /** How far down a header may be, below titles and notes. */
    private static final int MAX_ROWS_ABOVE_HEADER = 50;

    /** Tries each separator. The header is the row above the first address that looks most like one. */
    static Table find(String text) throws RosterException {
        Optional<Table> best = Optional.empty();
        for (char separator : SEPARATORS) {
            for (CsvRow row : new CsvSplitter(text, separator).rows(MAX_ROWS_ABOVE_HEADER)) {
                if (row.width() > MAX_COLUMNS || row.cells().stream().anyMatch(Addresses::isClearlyAddress)) {
                    break;
                }
                Table candidate = new Table(
                        separator, row, row.cells().stream().map(Heading::of).toList(), List.of());
                if (candidate.likeness() > best.map(Table::likeness).orElse(0)) {
                    best = Optional.of(candidate);
                }
            }
        }
        return best.orElseThrow(() -> new RosterException(
                        "expected a header row, such as name,server, above the first address but found none"))
                .withRowsOf(text);
    }

    /** Known headings count most, and then the number of headings. Zero for a row that cannot be a header. */
    private int likeness() {
        int titles = columns(column -> !header.cell(column).isEmpty()).size();
        boolean usual = has(Heading.NAME) && (has(Heading.SERVER) || has(Heading.HOST));
        int known = (usual ? 1 : 0)
                + (headings.stream().anyMatch(Heading::isAboutName) ? 1 : 0)
                + (headings.stream().anyMatch(Heading::isAboutServer) ? 1 : 0);
        return titles < 2 ? 0 : known * MAX_COLUMNS + titles;
    }

    private Table withRowsOf(String text) throws RosterException {
        List<CsvRow> below = new CsvSplitter(text, separator)
                .rows(MAX_ROWS_ABOVE_HEADER + MAX_ROWS + 1).stream()
                        .filter(row -> row.line() > header.line())
                        .toList();
        if (below.size() > MAX_ROWS) {
            throw new RosterException("a roster can have at most " + MAX_ROWS + " rows");
        }
        List<String> titles = lowerCase(header);
        return new Table(
                separator,
                header,
                headings,
                below.stream().filter(row -> !lowerCase(row).equals(titles)).toList());
    }

    private static List<String> lowerCase(CsvRow row) {
        return row.cells().stream()
                .limit(row.width())
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList();
    }

    boolean has(Heading heading) {
        return headings.contains(heading);
    }

    List<Integer> columns(Heading heading) {
        return columns(column -> headings.get(column) == heading);
    }

    List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, headings.size()).filter(test).boxed().toList();
    }

    /** The cells of a column, without the empty ones and the placeholders. */
    List<String> values(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Addresses.isPlaceholder(cell))
                .toList();
    }

    /** The heading in quotes, or the column's number if it has none. */
    String label(int column) {
        String title = header.cell(column);
        return title.isEmpty() ? "column " + (column + 1) : '"' + Printable.escape(Printable.shorten(title, 80)) + '"';
    }

    /** Such as {@code 2 "Old server", 3 "New server"}. */
    String numbered(List<Integer> columns) {
        return columns.stream()
                .map(column -> (column + 1) + " " + (header.cell(column).isEmpty() ? "(no heading)" : label(column)))
                .collect(Collectors.joining(", "));
    }
}
