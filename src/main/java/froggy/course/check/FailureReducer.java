package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Reductions;
import froggy.course.check.scenario.Scenario;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the smallest reduction of a failed scenario that also fails alone. */
final class FailureReducer {
    /** What decides a reduction's result, whichever probe it comes from. */
    private record Key(Scenario scenario, Set<Symptom> overlooked) {
        Key(Trial trial) {
            this(trial.scenario(), trial.overlooked());
        }
    }

    private final AttemptRunner runner;

    /** Probes that fail for one reason have the same reductions, and each is tried only once. */
    private final Map<Key, ProbeResult> results = new HashMap<>();

    /** Reductions that failed beside others and have not been tried alone. */
    private final Map<Key, FailedAttempt> unconfirmed = new HashMap<>();

    FailureReducer(AttemptRunner runner) {
        this.runner = runner;
    }

    /** A smaller failure that was found for an earlier probe is reused, even after the deadline. */
    ProbeResult reduce(ProbeResult failed, long deadline) throws InterruptedException {
        FailedAttempt smallest = failed.attempt().orElseThrow();
        for (Optional<FailedAttempt> next = Optional.of(smallest); next.isPresent(); ) {
            smallest = next.get();
            next = smallerFailure(smallest.trial(), deadline);
        }
        return ProbeResult.failed(failed.probe(), smallest);
    }

    private Optional<FailedAttempt> smallerFailure(Trial whole, long deadline) throws InterruptedException {
        List<Trial> smaller =
                Reductions.of(whole.scenario()).stream().map(whole::with).toList();
        Optional<FailedAttempt> found =
                smaller.stream().flatMap(one -> knownFailure(one).stream()).findFirst();
        for (int i = 0; found.isEmpty() && i < smaller.size() && hasTime(deadline); i++) {
            tryFirst(smaller.subList(i, smaller.size()), deadline);
            found = knownFailure(smaller.get(i));
        }
        return found;
    }

    private boolean hasTime(long deadline) {
        return runner.canGoOn() && System.nanoTime() - deadline < 0;
    }

    /** Gets a result for the first candidate. If it is untried, the next ones run too, until one fails. */
    private void tryFirst(List<Trial> candidates, long deadline) throws InterruptedException {
        Trial first = candidates.get(0);
        if (isUntried(first)) {
            Iterator<Trial> untried =
                    candidates.stream().filter(this::isUntried).toList().iterator();
            runner.together(
                            nothingRuns -> untried.hasNext() && hasTime(deadline)
                                    ? Optional.of(untried.next())
                                    : Optional.empty(),
                            (trial, result) -> results.put(new Key(trial), result))
                    .forEach(attempt -> unconfirmed.put(new Key(attempt.trial()), attempt));
        }
        FailedAttempt failedOnce = unconfirmed.remove(new Key(first));
        if (failedOnce != null) {
            results.put(new Key(first), runner.alone(failedOnce));
        }
    }

    private boolean isUntried(Trial candidate) {
        return !results.containsKey(new Key(candidate)) && !unconfirmed.containsKey(new Key(candidate));
    }

    private Optional<FailedAttempt> knownFailure(Trial candidate) {
        return Optional.ofNullable(results.get(new Key(candidate)))
                .filter(ProbeResult::isFailure)
                .flatMap(ProbeResult::attempt);
    }
}
