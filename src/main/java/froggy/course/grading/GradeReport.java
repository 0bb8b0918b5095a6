package froggy.course.grading;

import static java.util.stream.Collectors.joining;

import froggy.client.ServerUrl;
import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Verdict;
import gg.jte.generated.precompiled.course.JtegradesGenerated;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The results of a class, with a row for each entry of its roster, in the roster's order. */
public record GradeReport(ZonedDateTime started, List<Row> rows) {

    public record Row(String name, ServerUrl server, CheckResult check, RingResult ring) {
        public Grade grade() {
            return Grade.of(check);
        }

        /** The probe that best says why the server did not pass. */
        public Optional<ProbeResult> firstProblem() {
            return Stream.of(Verdict.FAILED, Verdict.INCONCLUSIVE, Verdict.SKIPPED)
                    .flatMap(verdict -> check.only(verdict).stream())
                    .findFirst();
        }
    }

    public static String symbol(Verdict verdict) {
        return switch (verdict) {
            case PASSED -> "✓";
            case FAILED -> "✗";
            case INCONCLUSIVE -> "?";
            case SKIPPED -> "·";
        };
    }

    public List<String> probeTitles() {
        return rows.get(0).check().probes().stream().map(ProbeResult::title).toList();
    }

    public long count(Grade grade) {
        return rows.stream().filter(row -> row.grade() == grade).count();
    }

    /** How many servers failed the probe with this index. */
    public long failures(int probe) {
        return rows.stream()
                .filter(row -> row.check().probes().get(probe).verdict() == Verdict.FAILED)
                .count();
    }

    public boolean allPassed() {
        return count(Grade.PASSED) == rows.size();
    }

    String summary() {
        return Arrays.stream(Grade.values())
                .map(grade -> count(grade) + " " + grade.word())
                .collect(joining(", ", "", "."));
    }

    /** One page that needs no other file and no script. */
    public String html() {
        StringOutput page = new StringOutput();
        JtegradesGenerated.render(new OwaspHtmlTemplateOutput(page), null, this);
        return page.toString();
    }
}
