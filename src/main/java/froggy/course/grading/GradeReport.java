package froggy.course.grading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import froggy.client.ServerUrl;
import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.course.roster.Roster;
import gg.jte.generated.precompiled.course.JtegradesGenerated;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results of a class. Every server of the roster has one, from the same probes. */
public record GradeReport(ZonedDateTime started, Roster roster, Map<ServerUrl, Result> results) {

    public record Result(CheckResult check, CheckSummary summary, RingResult ring) {
        public Grade grade() {
            return summary.grade();
        }

        /** Whether a server that answered its check did not get its program round the ring. */
        public boolean failedRing() {
            return grade() != Grade.UNREACHABLE && !ring.returned();
        }

        /** Whether the ring has anything to add to the check, if only that a partner lost a program. */
        boolean hasRingProblem() {
            return grade() != Grade.UNREACHABLE
                    && !(ring.returned() && ring.notes().isEmpty());
        }
    }

    /** Empty for a row that has no server. */
    public Optional<Result> result(Roster.Row row) {
        return row.server().map(this::result);
    }

    private Result result(ServerUrl server) {
        return requireNonNull(results.get(server));
    }

    private CheckResult anyCheck() {
        return results.values().iterator().next().check();
    }

    public long seed() {
        return anyCheck().seed();
    }

    public List<String> probeTitles() {
        return anyCheck().probes().stream().map(ProbeResult::title).toList();
    }

    public List<Stage> stages() {
        return anyCheck().probes().stream()
                .map(ProbeResult::stage)
                .distinct()
                .sorted()
                .toList();
    }

    public static String symbol(Verdict verdict) {
        return switch (verdict) {
            case PASSED -> "✓";
            case FAILED -> "✗";
            case INCONCLUSIVE -> "?";
            case SKIPPED -> "·";
        };
    }

    public long count(Grade grade) {
        return roster.entries().stream()
                .filter(entry -> result(entry.server()).grade() == grade)
                .count();
    }

    /** Who failed the probe with this index. An unreachable server says nothing about a probe. */
    public List<String> namesThatFailed(int probe) {
        return roster.entries().stream()
                .filter(entry -> {
                    CheckResult check = result(entry.server()).check();
                    return check.answered() && check.probes().get(probe).verdict() == Verdict.FAILED;
                })
                .map(Roster.Entry::name)
                .toList();
    }

    public boolean allPassed() {
        return count(Grade.PASSED) == roster.rows().size();
    }

    String summary() {
        int withoutServer = roster.rowsWithoutServer().size();
        return Arrays.stream(Grade.values())
                .map(grade -> count(grade) + " " + grade.word())
                .collect(joining(", ", "", withoutServer == 0 ? "." : ", " + withoutServer + " with no server."));
    }

    /** One page that needs no other file and no script. */
    public String html() {
        StringOutput page = new StringOutput();
        JtegradesGenerated.render(new OwaspHtmlTemplateOutput(page), null, this);
        return page.toString();
    }

    public Gradebook gradebook() {
        BigDecimal points = anyCheck().maxScore();
        return new Gradebook(
                roster,
                List.of(
                        new Gradebook.Column(
                                "check (out of " + points.toPlainString() + ")",
                                Optional.of(points),
                                server -> result(server).summary().mark()),
                        new Gradebook.Column("ring", Optional.empty(), server -> ringMark(result(server)))));
    }

    private static Mark ringMark(Result result) {
        Mark mark = Mark.word(result.ring().outcome().word());
        return result.failedRing()
                ? mark.withNote("Ring " + result.ring().lines().get(0))
                : mark;
    }
}
