package froggy.check;

import froggy.check.ProbeSuite.Probe;
import java.util.List;

/** The outcome of one probe. */
sealed interface ProbeResult {
    Probe probe();

    record Passed(Probe probe, boolean onSecondTry) implements ProbeResult {}

    record Skipped(Probe probe, String reason) implements ProbeResult {}

    /** The scenario is the probe's own, or the smallest of its reductions that also failed. */
    record Failed(Probe probe, Scenario scenario, Failure failure) implements ProbeResult {}

    static <T extends ProbeResult> List<T> only(Class<T> kind, List<ProbeResult> results) {
        return results.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
