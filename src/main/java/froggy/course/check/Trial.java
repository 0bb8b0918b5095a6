package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import java.util.Set;

/**
 * A probe as it is tried on one server.
 *
 * @param scenario the probe's own, or that in whole seconds, or a reduction of either
 * @param overlooked the symptoms that other probes are about, and that this server may have
 */
record Trial(Probe probe, Scenario scenario, Set<Symptom> overlooked) {

    Trial with(Scenario other) {
        return new Trial(probe, other, overlooked);
    }

    boolean counts(Symptom symptom) {
        return !overlooked.contains(symptom);
    }

    boolean counts(Failure failure) {
        return counts(failure.symptom());
    }
}
