package froggy.course.grading;

import froggy.course.check.ProbeResult;
import froggy.course.check.Verdict;
import froggy.course.grading.GradeReport.Row;
import froggy.course.roster.SafeCsv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A class's results as a table for a terminal, and as one for a spreadsheet. */
public final class GradeTables {
    private static final List<String> TITLES = Stream.of(
                    Stream.of("name", "server", "result"),
                    Arrays.stream(Verdict.values()).map(Verdict::word),
                    Stream.of("ring"))
            .flatMap(titles -> titles)
            .toList();

    /** A longer cell pushes the rest of its own row to the right, and no other row. */
    private static final int MAX_COLUMN_WIDTH = 40;

    private GradeTables() {}

    public static String csv(GradeReport report) {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(TITLES.stream(), report.probeTitles().stream()).toList());
        for (Row row : report.rows()) {
            List<String> cells = cells(row, row.ring().toString());
            row.check().probes().forEach(probe -> cells.add(probe.verdict().word()));
            table.add(cells);
        }
        return SafeCsv.format(table);
    }

    /** The table, what went wrong for whom, and the totals. */
    public static List<String> text(GradeReport report) {
        List<List<String>> table = new ArrayList<>();
        table.add(TITLES.stream().map(title -> title.toUpperCase(Locale.ROOT)).toList());
        report.rows().forEach(row -> table.add(cells(row, row.ring().outcome().word())));
        List<String> lines = align(table);
        for (Row row : report.rows()) {
            List<String> problems = problems(row);
            if (!problems.isEmpty()) {
                lines.addAll(List.of("", row.name()));
                problems.forEach(problem -> lines.add("  " + problem));
            }
        }
        lines.addAll(List.of("", report.summary()));
        return lines;
    }

    private static List<String> cells(Row row, String ring) {
        List<String> cells = new ArrayList<>(
                List.of(row.name(), row.server().toString(), row.grade().word()));
        for (Verdict verdict : Verdict.values()) {
            cells.add(String.valueOf(row.check().count(verdict)));
        }
        cells.add(ring);
        return cells;
    }

    private static List<String> problems(Row row) {
        List<String> problems = new ArrayList<>();
        row.firstProblem().ifPresent(probe -> {
            problems.add(row.grade().word() + ": " + headline(row, probe));
            problems.add("  " + probe.reason());
        });
        RingResult ring = row.ring();
        if (row.grade() != Grade.UNREACHABLE
                && !(ring.returned() && ring.notes().isEmpty())) {
            problems.add("ring " + ring.lines().get(0));
            ring.notes().forEach(note -> problems.add("  " + note));
        }
        return problems;
    }

    private static String headline(Row row, ProbeResult probe) {
        return switch (row.grade()) {
            case UNREACHABLE -> "no route gave any HTTP answer";
            case FAILED -> {
                int others = row.check().count(Verdict.FAILED) - 1;
                yield probe.title() + (others == 0 ? "" : " (and " + others + " more)");
            }
            default -> probe.title();
        };
    }

    private static List<String> align(List<List<String>> table) {
        int[] widths = new int[TITLES.size()];
        for (List<String> cells : table) {
            Arrays.setAll(widths, i -> Math.min(MAX_COLUMN_WIDTH, Math.max(widths[i], length(cells.get(i)))));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> cells : table) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(cells.get(i)).append(" ".repeat(Math.max(0, widths[i] - length(cells.get(i))) + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
