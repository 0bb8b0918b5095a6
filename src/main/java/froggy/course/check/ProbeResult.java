package froggy.course.check;

import froggy.course.check.ProbeSuite.Probe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of one probe. A reason continues a sentence, as in "Skipped for lack of time". */
sealed interface ProbeResult {
    Probe probe();

    record Passed(Probe probe, boolean onSecondTry) implements ProbeResult {}

    record Skipped(Probe probe, String reason) implements ProbeResult {}

    /** The attempt is the last one that was finished, if any was. */
    record Inconclusive(
            Probe probe, String reason, @Nullable FailedAttempt attempt) implements ProbeResult {}

    /** The attempt is with the probe's own scenario, or the smallest of its reductions that also failed. */
    record Failed(Probe probe, FailedAttempt attempt) implements ProbeResult {}

    static <T extends ProbeResult> List<T> only(Class<T> kind, List<ProbeResult> results) {
        return results.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
