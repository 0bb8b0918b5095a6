package froggy.course.check;

import froggy.client.ServerUrl;
import froggy.course.check.Failure.Symptom;
import java.util.List;
import java.util.Optional;

/**
 * One run of a probe that did not pass.
 *
 * @param sent the trials whose programs the server was sent: its own, none, or all that were running at a crash
 * @param serverOutput what the server printed meanwhile, if the check started it
 */
record FailedAttempt(
        Trial trial,
        Failure failure,
        Timing timing,
        ServerUrl server,
        List<Trial> sent,
        Optional<String> serverOutput) {

    /**
     * @param stretch how many times longer than usual the sleeps and allowances were
     * @param delay the nanoseconds by which the server or this machine may have held things up
     * @param requiredStretch the least stretch at which slowness could not explain the failure
     */
    record Timing(int stretch, long delay, int requiredStretch) {
        static final Timing IRRELEVANT = new Timing(1, 0, 1);
    }

    Probe probe() {
        return trial.probe();
    }

    boolean isInconclusive() {
        return timing.requiredStretch() > timing.stretch() || has(Symptom.UNOBSERVED);
    }

    boolean has(Symptom symptom) {
        return failure.symptom() == symptom;
    }

    FailedAttempt withOutput(Optional<String> output) {
        return new FailedAttempt(trial, failure, timing, server, sent, output);
    }

    FailedAttempt asCrash(Failure crash, List<Trial> running) {
        return new FailedAttempt(trial, crash, Timing.IRRELEVANT, server, running, serverOutput);
    }
}
