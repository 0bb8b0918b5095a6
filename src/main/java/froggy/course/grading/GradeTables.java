package froggy.course.grading;

import froggy.client.ServerUrl;
import froggy.course.check.Verdict;
import froggy.course.grading.GradeReport.Result;
import froggy.course.roster.Roster;
import froggy.course.roster.SafeCsv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    private static final String NO_SERVER = "no server";

    private GradeTables() {}

    public static String csv(GradeReport report) {
        List<String> probeTitles = report.probeTitles();
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(TITLES.stream(), probeTitles.stream()).toList());
        for (Roster.Row row : report.roster().rows()) {
            Optional<Result> result = report.result(row);
            List<String> cells =
                    cells(row, result, result.map(GradeTables::ringAndNotes).orElse("skipped: " + row.problem()));
            result.ifPresentOrElse(
                    one -> one.check()
                            .probes()
                            .forEach(probe -> cells.add(probe.verdict().word())),
                    () -> cells.addAll(Collections.nCopies(probeTitles.size(), "")));
            table.add(cells);
        }
        return SafeCsv.format(table);
    }

    /** Scripts rely on the CSV's columns and their words, and this is its only cell of free text. */
    private static String ringAndNotes(Result result) {
        return result.ring() + (result.summary().score().isEmpty() ? "; the check is incomplete" : "");
    }

    /** The table, what went wrong for whom, and the totals. */
    public static List<String> text(GradeReport report) {
        List<List<String>> table = new ArrayList<>();
        table.add(TITLES.stream().map(title -> title.toUpperCase(Locale.ROOT)).toList());
        List<String> details = new ArrayList<>();
        for (Roster.Row row : report.roster().rows()) {
            Optional<Result> result = report.result(row);
            table.add(cells(
                    row, result, result.map(one -> one.ring().outcome().word()).orElse("")));
            List<String> problems = result.map(GradeTables::problems).orElse(List.of(NO_SERVER + ": " + row.problem()));
            if (!problems.isEmpty()) {
                details.addAll(List.of("", row.name()));
                problems.forEach(problem -> details.add("  " + problem));
            }
        }
        List<String> lines = align(table);
        lines.addAll(details);
        lines.addAll(List.of("", "Every server got the programs of --seed " + report.seed() + ".", report.summary()));
        return lines;
    }

    private static List<String> cells(Roster.Row row, Optional<Result> result, String ring) {
        List<String> cells = new ArrayList<>(List.of(
                row.name(),
                row.server().map(ServerUrl::toString).orElse(""),
                result.map(one -> one.grade().word()).orElse(NO_SERVER)));
        for (Verdict verdict : Verdict.values()) {
            cells.add(result.map(one -> String.valueOf(one.check().count(verdict)))
                    .orElse(""));
        }
        cells.add(ring);
        return cells;
    }

    private static List<String> problems(Result result) {
        List<String> problems = new ArrayList<>();
        CheckSummary summary = result.summary();
        if (summary.grade() != Grade.PASSED) {
            problems.add(summary.grade().word() + ": " + summary.problem());
            problems.add("score: " + summary.scoreInWords());
        }
        if (result.hasRingProblem()) {
            problems.add("ring " + result.ring().lines().get(0));
            result.ring().notes().forEach(note -> problems.add("  " + note));
        }
        return problems;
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
