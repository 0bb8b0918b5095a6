package froggy.course.grading;

import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A check's result in a few words, as every report of a class gives it.
 *
 * @param score empty if the check is incomplete
 * @param problem why it is incomplete, or else its first problem; empty if the server passed
 */
public record CheckSummary(Grade grade, Optional<BigDecimal> score, BigDecimal points, String problem) {

    public static CheckSummary of(CheckResult check) {
        Grade grade = Grade.of(check);
        if (grade == Grade.UNREACHABLE) {
            return new CheckSummary(grade, Optional.empty(), check.maxScore(), "no route gave any HTTP answer");
        }
        String problem = check.firstProblem().orElse("");
        if (!check.isIncomplete()) {
            return new CheckSummary(grade, Optional.of(check.score()), check.maxScore(), problem);
        }
        String undecided = Stream.of(Verdict.INCONCLUSIVE, Verdict.SKIPPED)
                .flatMap(verdict -> check.only(verdict).stream())
                .findFirst()
                .map(ProbeResult::detail)
                .map(detail -> check.undecided() + " of " + check.probes().size() + " probes are undecided, the first "
                        + detail)
                .orElse("");
        return new CheckSummary(
                grade,
                Optional.empty(),
                check.maxScore(),
                grade == Grade.FAILED ? problem + "; " + undecided : undecided);
    }

    /**
     * For a server on another machine, while no such machine has reached the callback. A goto that never came then
     * says nothing about its server.
     */
    public static CheckSummary allowingForFirewall(CheckResult check, String callback) {
        CheckSummary summary = of(check);
        List<Stage> failed =
                check.only(Verdict.FAILED).stream().map(ProbeResult::stage).toList();
        if (!failed.contains(Stage.GOTO)) {
            return summary;
        }
        String doubt = "no goto from anyone's check has reached " + callback
                + ", so either this server sends none or they cannot get through";
        return failed.get(0) == Stage.GOTO
                ? new CheckSummary(Grade.INCONCLUSIVE, Optional.empty(), summary.points, doubt)
                : new CheckSummary(Grade.FAILED, Optional.empty(), summary.points, summary.problem + "; " + doubt);
    }

    /** Such as {@code 38.5 of 42}, or {@code incomplete}. */
    public String scoreInWords() {
        return score.map(number -> number.toPlainString() + " of " + points.toPlainString())
                .orElse("incomplete");
    }

    /** The score as a number from 0 to 1. */
    public Optional<BigDecimal> share() {
        return score.map(number -> number.divide(points, MathContext.DECIMAL64));
    }

    /** An incomplete check is no grade, so it leaves the cell empty. */
    public Mark mark() {
        return score.map(Mark::of).orElseGet(() -> Mark.none("The check is incomplete: " + problem));
    }
}
