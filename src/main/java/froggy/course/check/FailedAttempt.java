package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.ProbeSuite.Probe;

/**
 * One run of a probe that did not pass.
 *
 * @param stretch how many times longer than usual the sleeps and allowances were
 * @param delay the nanoseconds by which the server or this machine may have held things up
 * @param requiredStretch the least stretch at which slowness could not explain the failure
 */
record FailedAttempt(Probe probe, Failure failure, int stretch, long delay, int requiredStretch, int programsSent) {

    boolean isInconclusive() {
        return requiredStretch > stretch || has(Symptom.UNOBSERVED);
    }

    boolean has(Symptom symptom) {
        return failure.symptom() == symptom;
    }
}
