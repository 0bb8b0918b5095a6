package froggy.course.check;

import froggy.course.check.ProbeSuite.Probe;
import froggy.course.check.scenario.Reductions;
import froggy.course.check.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the smallest reduction of a failed scenario that also fails alone. */
final class FailureReducer {
    private final AttemptRunner runner;

    /** Probes that fail for one reason have the same reductions, and each is tried only once. */
    private final Map<Scenario, ProbeResult> results = new HashMap<>();

    /** Reductions that failed beside others and have not been tried alone. */
    private final Map<Scenario, FailedAttempt> unconfirmed = new HashMap<>();

    FailureReducer(AttemptRunner runner) {
        this.runner = runner;
    }

    /** A smaller failure that was found for an earlier probe is reused, even once time is up. */
    ProbeResult reduce(ProbeResult failed) throws InterruptedException {
        List<Probe> smaller = Reductions.of(failed.probe().scenario()).stream()
                .map(failed.probe()::reducedTo)
                .toList();
        Optional<FailedAttempt> smallest =
                smaller.stream().flatMap(one -> knownFailure(one).stream()).findFirst();
        for (int i = 0; smallest.isEmpty() && i < smaller.size() && runner.nanosLeft() > 0; i++) {
            tryFirst(smaller.subList(i, smaller.size()));
            smallest = knownFailure(smaller.get(i));
        }
        return smallest.map(attempt -> ProbeResult.failed(failed.probe(), attempt))
                .orElse(failed);
    }

    /** Gets a result for the first candidate. If it is untried, the next few run beside it. */
    private void tryFirst(List<Probe> candidates) throws InterruptedException {
        Probe first = candidates.get(0);
        if (isUntried(first)) {
            List<Probe> batch = candidates.stream()
                    .filter(this::isUntried)
                    .limit(AttemptRunner.MAX_CONCURRENT)
                    .toList();
            runner.together(batch, this::record)
                    .forEach(attempt -> unconfirmed.put(attempt.probe().scenario(), attempt));
        }
        FailedAttempt failedOnce = unconfirmed.remove(first.scenario());
        if (failedOnce != null) {
            record(runner.alone(failedOnce));
        }
    }

    private boolean isUntried(Probe candidate) {
        return !results.containsKey(candidate.scenario()) && !unconfirmed.containsKey(candidate.scenario());
    }

    private void record(ProbeResult result) {
        results.put(result.probe().scenario(), result);
    }

    private Optional<FailedAttempt> knownFailure(Probe candidate) {
        return Optional.ofNullable(results.get(candidate.scenario()))
                .filter(result -> result.isFailure() && !result.foundServerUnreachable())
                .flatMap(ProbeResult::attempt);
    }
}
