package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.syntax.Printable;
import java.util.Optional;

/**
 * The outcome of one probe. {@link CheckResult#explanation} gives its evidence.
 *
 * @param detail why, in words that can follow the verdict, such as "for lack of time"
 * @param attempt the finished attempt that kept it from passing, if there was one
 */
public record ProbeResult(Probe probe, Verdict verdict, String detail, Optional<FailedAttempt> attempt) {
    private static final String WAITING = "until ";

    public ProbeResult {
        detail = Printable.escape(detail);
    }

    static ProbeResult passed(Probe probe, String detail) {
        return new ProbeResult(probe, Verdict.PASSED, detail, Optional.empty());
    }

    static ProbeResult inconclusive(Probe probe, String detail) {
        return new ProbeResult(probe, Verdict.INCONCLUSIVE, detail, Optional.empty());
    }

    static ProbeResult skipped(Probe probe, String detail) {
        return new ProbeResult(probe, Verdict.SKIPPED, detail, Optional.empty());
    }

    static ProbeResult skippedUntil(Probe probe, Probe needed) {
        return skipped(probe, WAITING + '"' + needed.title() + "\" passes");
    }

    /** The attempt is with the probe's own scenario, or the smallest of its reductions that also failed. */
    static ProbeResult failed(Probe probe, FailedAttempt attempt) {
        Failure failure = attempt.failure();
        boolean isGone = attempt.has(Symptom.UNREACHABLE) || failure.symptom().isCrash();
        String detail = isGone ? failure.found() : "Expected " + failure.expected();
        return new ProbeResult(
                probe, Verdict.FAILED, Printable.shorten(detail.replace('\n', ' '), 400), Optional.of(attempt));
    }

    public String title() {
        return probe.title();
    }

    /** One line that is safe to print. It is empty for a pass on the first try that verified everything. */
    public String reason() {
        return switch (verdict) {
            case PASSED, FAILED -> detail;
            case INCONCLUSIVE -> "Inconclusive " + detail;
            case SKIPPED -> "Skipped " + detail;
        };
    }

    public Stage stage() {
        return probe.stage();
    }

    public boolean isPass() {
        return verdict == Verdict.PASSED;
    }

    boolean isFailure() {
        return verdict == Verdict.FAILED;
    }

    boolean isCrash() {
        return isFailure() && attempt.orElseThrow().failure().symptom().isCrash();
    }

    boolean failedWith(Symptom symptom) {
        return isFailure() && attempt.orElseThrow().has(symptom);
    }

    /** Whether it went undecided for another reason than the result of a probe that it builds on. */
    boolean isUnfinished() {
        return verdict == Verdict.INCONCLUSIVE || (verdict == Verdict.SKIPPED && !detail.startsWith(WAITING));
    }
}
