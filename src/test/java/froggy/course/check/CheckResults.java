package froggy.course.check;

import froggy.course.check.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Results for the tests of other packages. */
public final class CheckResults {
    private CheckResults() {}

    public static CheckResult oneInconclusiveProbe(String detail) {
        Probe probe = new Probe(Stage.FORMS, "a sleep", Scenario.NONE);
        return new CheckResult(
                List.of(new ProbeResult(probe, Verdict.INCONCLUSIVE, detail, Optional.empty())),
                true,
                "",
                CheckSettings.of(Scoring.STANDARD));
    }
}
