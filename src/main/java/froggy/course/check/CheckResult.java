package froggy.course.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results of a check, in the order of its probes.
 *
 * @param answered whether any route gave any HTTP answer
 * @param command the shell command that runs the check again
 */
public record CheckResult(List<ProbeResult> probes, boolean answered, String command, CheckSettings settings) {
    /** The smallest failing program, what was expected and what was found, safe to print. Empty if nothing failed. */
    public String explanation(ProbeResult probe) {
        return probe.attempt()
                .map(attempt -> Explainer.explain(probe.probe(), attempt, command))
                .orElse("");
    }

    public List<ProbeResult> only(Verdict verdict) {
        return probes.stream().filter(probe -> probe.verdict() == verdict).toList();
    }

    public int count(Verdict verdict) {
        return only(verdict).size();
    }

    public boolean allPassed() {
        return count(Verdict.PASSED) == probes.size();
    }

    public long seed() {
        return settings.seed();
    }

    public BigDecimal score() {
        return points(ProbeResult::isPass);
    }

    public BigDecimal maxScore() {
        return points(probe -> true);
    }

    /** What the chosen probes are worth together, with no exponent and no zeros after the point. */
    public BigDecimal points(Predicate<ProbeResult> which) {
        List<BigDecimal> shares = worthOfEachProbe();
        BigDecimal sum = IntStream.range(0, probes.size())
                .filter(i -> which.test(probes.get(i)))
                .mapToObj(shares::get)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new BigDecimal(sum.stripTrailingZeros().toPlainString());
    }

    /** In the order of the probes. */
    public List<BigDecimal> worthOfEachProbe() {
        return settings.scoring().share(probes.stream().map(ProbeResult::stage).toList());
    }

    /** The stages that have probes, in order. */
    public List<StageResult> stages() {
        return probes.stream()
                .map(ProbeResult::stage)
                .distinct()
                .sorted()
                .map(this::resultOf)
                .toList();
    }

    private StageResult resultOf(Stage stage) {
        Predicate<ProbeResult> inStage = probe -> probe.stage() == stage;
        Predicate<ProbeResult> passed = inStage.and(ProbeResult::isPass);
        return new StageResult(
                stage,
                (int) probes.stream().filter(passed).count(),
                (int) probes.stream().filter(inStage).count(),
                points(passed),
                points(inStage));
    }

    /** Whether slowness, the time limit or a server that went away left probes undecided. The score is then no grade. */
    public boolean isIncomplete() {
        return !answered || probes.stream().anyMatch(ProbeResult::isUnfinished);
    }

    /** A table of the stages, the score, and what to build next. */
    public List<String> scoreLines() {
        List<String> lines = new ArrayList<>();
        for (StageResult stage : stages()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%-14s%2d of %2d probes  %6s of %s points",
                    stage.stage().title(),
                    stage.passed(),
                    stage.probes(),
                    stage.score(),
                    stage.maxScore()));
        }
        String score = score() + " of " + maxScore();
        lines.add(
                isIncomplete()
                        ? "Incomplete, so this is not a grade: at least " + score + "."
                        : "Score: " + score + ".");
        only(Verdict.FAILED).stream().findFirst().map(CheckResult::nextStep).ifPresent(lines::add);
        return lines;
    }

    private static String nextStep(ProbeResult failed) {
        return failed.isCrash()
                ? "Next: find out why the server crashes or hangs."
                : "Next: " + failed.stage().goal() + ". Start with \"" + failed.title() + "\".";
    }

    /** One line, safe to print, about the probe that best says why the server did not pass. */
    public Optional<String> firstProblem() {
        return Stream.of(Verdict.FAILED, Verdict.INCONCLUSIVE, Verdict.SKIPPED)
                .flatMap(verdict -> only(verdict).stream())
                .findFirst()
                .map(probe -> probe.title() + ": " + probe.reason());
    }

    /** The inconclusive and the skipped together, for formats that have no word for the former. */
    public int undecided() {
        return count(Verdict.INCONCLUSIVE) + count(Verdict.SKIPPED);
    }

    /** Scripts parse this line, so its form must not change. */
    public String summary() {
        return count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed, " + undecided() + " skipped.";
    }
}
