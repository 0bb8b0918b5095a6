package froggy.check;

/** How one probe came out. */
sealed interface ProbeResult {
    Probe probe();

    record Passed(Probe probe, boolean onSecondTry) implements ProbeResult {}

    record Skipped(Probe probe, String reason) implements ProbeResult {}

    /** The scenario is the smallest that is known to fail, of the probe's own and its reductions. */
    record Failed(Probe probe, Scenario scenario, Failure failure) implements ProbeResult {}
}
