package froggy.cli.check;

/** How one probe came out. */
sealed interface Verdict {
    Probe probe();

    record Passed(Probe probe, boolean onSecondTry) implements Verdict {}

    record Skipped(Probe probe, String reason) implements Verdict {}

    /** The scenario is the smallest that is known to fail, of the probe's own and its reductions. */
    record Failed(Probe probe, Scenario scenario, Failure failure) implements Verdict {}
}
