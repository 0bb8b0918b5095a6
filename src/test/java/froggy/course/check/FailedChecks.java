package froggy.course.check;

import froggy.course.check.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Failed results for the tests of other packages. */
public final class FailedChecks {
    private FailedChecks() {}

    /** Has one failed probe in each of these stages. */
    public static CheckResult in(Stage... stages) {
        List<ProbeResult> probes = List.of(stages).stream()
                .map(stage -> new Probe(stage, stage.title(), Scenario.NONE))
                .map(probe -> new ProbeResult(probe, Verdict.FAILED, "wrong", Optional.empty()))
                .toList();
        return new CheckResult(probes, true, "", CheckSettings.of(Scoring.STANDARD));
    }
}
