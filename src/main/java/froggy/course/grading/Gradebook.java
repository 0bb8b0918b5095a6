package froggy.course.grading;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.course.roster.SafeCsv;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A CSV file with a row for each row of the roster: its identifying cells, its marks, and notes on them.
 *
 * <p>If the roster came from Canvas, Canvas can import the file. Its importer sets these rules:
 *
 * <ul>
 *   <li>The student columns come first and end with Section.
 *   <li>It knows the heading Student after a byte-order mark, but not LastName. So split names are joined.
 *   <li>Any later column replaces the assignment or the notes that have its title, or the assignment whose number is
 *       in brackets at its end. So the roster's other columns are left out, and each title begins with "Froggy".
 *   <li>A row called Points Possible gives each column's points, or says "(read only)" to have it ignored.
 * </ul>
 */
public record Gradebook(Roster roster, List<Column> columns) {
    private static final String READ_ONLY = "(read only)";

    /**
     * One mark for each server.
     *
     * @param canvasPoints the full marks, for the one column that Canvas should import
     */
    public record Column(String title, Optional<BigDecimal> canvasPoints, Function<ServerUrl, Mark> marks) {}

    public String csv() {
        List<List<String>> table = new ArrayList<>();
        table.add(header());
        if (roster.columns().fromCanvas()) {
            table.add(pointsPossible());
        }
        roster.rows().forEach(row -> table.add(cells(row)));
        return SafeCsv.forExcel(table, roster.columns());
    }

    private List<String> header() {
        List<String> titles = identity(roster.columns().identifying());
        if (hasSplitNames()) {
            titles.set(0, "Student");
        }
        columns.forEach(column -> titles.add("Froggy " + column.title()));
        titles.add("Froggy notes");
        return titles;
    }

    private List<String> pointsPossible() {
        List<String> cells =
                identity(Collections.nCopies(roster.columns().identifying().size(), ""));
        cells.set(0, "    Points Possible");
        columns.forEach(
                column -> cells.add(column.canvasPoints().map(this::text).orElse(READ_ONLY)));
        cells.add(READ_ONLY);
        return cells;
    }

    private List<String> cells(Roster.Row row) {
        List<Mark> marks = columns.stream()
                .map(column -> row.server().map(column.marks()).orElse(Mark.none("No server: " + row.problem())))
                .toList();
        List<String> cells = identity(row.identity());
        marks.forEach(mark -> cells.add(mark.number().map(this::text).orElse(mark.word())));
        cells.add(marks.stream()
                .map(Mark::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .map(note -> note.endsWith(".") ? note : note + ".")
                .collect(Collectors.joining(" ")));
        return cells;
    }

    private List<String> identity(List<String> rosterCells) {
        List<String> headings = roster.columns().identifying();
        int count = roster.columns().fromCanvas() ? headings.indexOf("Section") + 1 : headings.size();
        List<String> cells = new ArrayList<>(rosterCells.subList(0, count));
        if (hasSplitNames()) {
            cells.set(0, cells.get(0) + ", " + cells.remove(1));
        }
        return cells;
    }

    private boolean hasSplitNames() {
        return roster.columns().fromCanvas()
                && roster.columns().identifying().get(0).equals("LastName");
    }

    private String text(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        return roster.columns().hasSemicolons() ? plain.replace('.', ',') : plain;
    }
}
