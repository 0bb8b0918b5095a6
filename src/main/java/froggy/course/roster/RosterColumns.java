package froggy.course.roster;

import static java.util.stream.Collectors.joining;

import froggy.client.ServerUrl;
import froggy.syntax.Printable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that were taken, and what a row's cells in them mean.
 *
 * @param names where to look for a row's name, best first
 */
record RosterColumns(
        Table table,
        List<List<Integer>> names,
        int server,
        int host,
        int port,
        List<Integer> identifying,
        boolean fromCanvas) {
    /** Stands for a column that the roster does not have. */
    static final int NONE = -1;

    private static final int MAX_NAME_LENGTH = 200;

    /** The rows that Canvas and Moodle add, and that people put below a table. */
    private static final Pattern NOT_A_PERSON =
            Pattern.compile("(?i)points possible|student, test|test student|(muted|manual posting).*|(grand )?totals?:?"
                    + "|(overall |group )?average|mean|median|#.*|\\{\"ImportId.*");

    /** Such as {@code Lovelace}, {@code O'Neil} or {@code Jr.}, which are also valid host names. */
    private static final Pattern PART_OF_NAME = Pattern.compile("\\p{Lu}[\\p{L}'.-]*\\.|\\p{Lu}\\p{Ll}[\\p{L}'-]*");

    /** Empty for a row that is not a person or a team. */
    Optional<Roster.Row> read(CsvRow row) {
        String name = name(row);
        boolean hasAddress = Stream.of(server, host).map(row::cell).anyMatch(cell -> !Addresses.isPlaceholder(cell));
        boolean isMarked = Stream.of(name, row.cell(0)).anyMatch(NOT_A_PERSON.asMatchPredicate());
        if ((name.codePoints().noneMatch(RosterColumns::canBeInName) && !hasAddress)
                || (isMarked && !mayBeAddress(addressCell(row)))) {
            return Optional.empty();
        }
        String shown =
                name.isEmpty() ? "Line " + row.line() : Printable.escape(Printable.shorten(name, MAX_NAME_LENGTH));
        List<String> identity = identifying.stream().map(row::field).toList();
        try {
            if (name.isEmpty()) {
                throw new IllegalArgumentException("the name is missing");
            }
            return Optional.of(new Roster.Row(row.line(), shown, identity, Optional.of(server(row)), ""));
        } catch (IllegalArgumentException bad) {
            return Optional.of(
                    new Roster.Row(row.line(), shown, identity, Optional.empty(), String.valueOf(bad.getMessage())));
        }
    }

    /** A line of dashes is no name, but an emoji is. */
    private static boolean canBeInName(int character) {
        return Character.isLetterOrDigit(character) || Character.getType(character) == Character.OTHER_SYMBOL;
    }

    /** A total's cell holds a count or a mark, where a team that is called "Median" has its address. */
    private static boolean mayBeAddress(String cell) {
        return Addresses.isClearlyAddress(cell) || cell.matches("\\d{4,5}|[\\w-]+(\\.[\\w-]+)*\\.\\p{L}+");
    }

    private String name(CsvRow row) {
        return placeOfName(row).map(parts -> join(row, parts)).orElse("");
    }

    private Optional<List<Integer>> placeOfName(CsvRow row) {
        return names.stream().filter(parts -> !join(row, parts).isEmpty()).findFirst();
    }

    private static String join(CsvRow row, List<Integer> parts) {
        return parts.stream().map(row::cell).collect(joining(" ")).strip();
    }

    private int addressColumn(CsvRow row) {
        return host == NONE || !Addresses.isPlaceholder(row.cell(server)) ? server : host;
    }

    private String addressCell(CsvRow row) {
        return row.cell(addressColumn(row));
    }

    private ServerUrl server(CsvRow row) {
        if (row.hasOpenQuote()) {
            throw new IllegalArgumentException("a quotation mark is never closed");
        }
        if (hasMovedCells(row)) {
            // The reason is public, so it does not quote what may be another column's cell.
            throw new IllegalArgumentException("the address may be part of another cell; a name with a comma in it"
                    + " needs quotation marks, and a host that looks like a name needs its port");
        }
        if (addressColumn(row) == host) {
            return Addresses.host(row.cell(host), row.cell(port));
        }
        // With no host column, a port column can only belong to the server.
        return Addresses.server(row.cell(server), host == NONE ? row.cell(port) : "");
    }

    /** Whether a comma outside quotation marks seems to have pushed some other text into the address's column. */
    private boolean hasMovedCells(CsvRow row) {
        int column = addressColumn(row);
        String cell = row.cell(column);
        if (Addresses.isClearlyAddress(cell) || Addresses.isPlaceholder(cell)) {
            return false;
        }
        CsvRow header = table.header();
        boolean spaceAfterComma = IntStream.rangeClosed(1, column)
                .anyMatch(i -> row.field(i).startsWith(" ") && !header.field(i).startsWith(" "));
        boolean addressIsNext = column + 1 != host && Addresses.isClearlyAddress(row.cell(column + 1));
        boolean looksLikeName = PART_OF_NAME.matcher(cell).matches() || (spaceAfterComma && cell.matches("\\p{L}+"));
        return row.width() > header.fields().size()
                || (addressIsNext && !cell.contains("."))
                || (spaceAfterComma && row.fields().size() > header.fields().size())
                || (looksLikeName && !cell.equalsIgnoreCase("localhost") && !Addresses.isNumber(row.cell(port)));
    }

    Roster.Columns describe() {
        List<List<Integer>> used = table.rows().stream()
                .flatMap(row -> placeOfName(row).stream())
                .distinct()
                .toList();
        String nameColumns = names.stream()
                .filter(parts -> used.isEmpty() || used.contains(parts))
                .map(parts -> labels(parts.stream()))
                .collect(joining(" or else "));
        return new Roster.Columns(
                "Names are from " + nameColumns + ", and servers from " + labels(Stream.of(server, host, port)),
                identifying.stream()
                        .map(column -> fromCanvas
                                ? CanvasColumns.spelling(table.header().cell(column))
                                : table.header().field(column))
                        .toList(),
                fromCanvas,
                table.separator() == ';');
    }

    private String labels(Stream<Integer> columns) {
        return columns.filter(column -> column != NONE).map(table::label).collect(joining(" and "));
    }
}
