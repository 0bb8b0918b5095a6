package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides what runs when, so that a fault costs only the probes that are about it:
 *
 * <ul>
 *   <li>Probes start stage by stage, each once those that it depends on are decided.
 *   <li>A probe is skipped if it needs one that failed. But if that one failed with the symptom that it is about, the
 *       others run and overlook the symptom.
 *   <li>The first failure is reduced at once, and the rest before the probes that may kill the server.
 * </ul>
 */
final class ProbeRunner {
    static final String WENT_AWAY = "because the server went away";

    /** For the first failure, and again for all the others together. */
    private static final long TIME_TO_REDUCE = 15 * Nanos.SECOND;

    private final AttemptRunner runner;
    private final FailureReducer reducer;
    private final List<Probe> probes;
    private final Probe staysUp;
    private final TextReport report;
    private final Map<Probe, ProbeResult> results = new HashMap<>();

    /** How many results have been reported. They are reported in the order of the probes. */
    private int reported;

    ProbeRunner(AttemptRunner runner, List<Probe> probes, Probe staysUp, TextReport report) {
        this.runner = runner;
        this.reducer = new FailureReducer(runner);
        this.probes = new ArrayList<>(probes);
        this.staysUp = staysUp;
        this.report = report;
    }

    List<ProbeResult> runAll() throws InterruptedException {
        reportInOrder();
        List<Probe> survival =
                probes.stream().filter(probe -> probe.stage() == Stage.SURVIVAL).toList();
        run(probes.stream()
                .filter(probe -> !probe.equals(staysUp) && !survival.contains(probe))
                .toList());
        // A goto is quicker to try than a listing.
        reduce(failures().stream()
                .sorted(Comparator.comparing(
                        failed -> !failed.probe().scenario().leaves()))
                .toList());
        // Even with --only, a crash needs a probe to fail.
        if (!probes.contains(staysUp)
                && runner.firstCrash().isPresent()
                && crashed().isEmpty()) {
            probes.add(probes.size() - survival.size(), staysUp);
        }
        run(probes.contains(staysUp) ? List.of(staysUp) : List.of());
        run(survival);
        return probes.stream().flatMap(probe -> resultOf(probe).stream()).toList();
    }

    private void run(List<Probe> some) throws InterruptedException {
        List<Probe> waiting = new ArrayList<>(some);
        while (!waiting.isEmpty() && runner.canGoOn()) {
            boolean hadFailures = !failures().isEmpty();
            List<FailedAttempt> failed = new ArrayList<>(
                    runner.together(nothingRuns -> next(waiting, nothingRuns), (trial, result) -> record(result)));
            failed.sort(Comparator.comparingInt(attempt -> probes.indexOf(attempt.probe())));
            for (FailedAttempt attempt : failed) {
                record(runner.alone(attempt));
            }
            if (!hadFailures) {
                reduce(failures().stream().limit(1).toList());
            }
        }
        waiting.forEach(probe -> record(neverStarted(probe)));
    }

    private ProbeResult neverStarted(Probe probe) {
        Optional<FailedAttempt> loss = runner.loss();
        if (loss.isEmpty()) {
            return ProbeResult.skipped(probe, "for lack of time; " + AttemptRunner.MORE_TIME);
        }
        return loss.get().failure().symptom().isCrash()
                ? ProbeResult.inconclusive(probe, WENT_AWAY)
                : ProbeResult.skipped(probe, "because the server cannot be reached");
    }

    /** Takes the first probe that may start. None starts before those of the earlier stages have. */
    private Optional<Trial> next(List<Probe> waiting, boolean nothingRuns) {
        for (Probe probe : List.copyOf(waiting)) {
            if (probe.stage() != waiting.get(0).stage()) {
                break;
            }
            if (!dependencies(probe).allMatch(this::isDecided)) {
                continue;
            }
            Optional<Probe> blocker = blocker(probe);
            if (blocker.isPresent()) {
                waiting.remove(probe);
                record(ProbeResult.skippedUntil(probe, blocker.get()));
            } else if (nothingRuns || !probe.isSolo()) {
                waiting.remove(probe);
                return Optional.of(trialOf(probe));
            }
        }
        return Optional.empty();
    }

    /**
     * Besides its prerequisites, an ordinary probe waits to learn which symptoms it must overlook. Overlooking long
     * sleeps only makes it more patient, so it does not wait for that.
     */
    private Stream<Probe> dependencies(Probe probe) {
        Stream<Probe> informants = probes.stream()
                .takeWhile(other -> !other.equals(probe))
                .filter(other -> other.ownSymptom()
                        .filter(own -> own != Symptom.TOO_LATE)
                        .isPresent())
                .filter(other -> probe.ownSymptom().isEmpty() || other.stage() != probe.stage());
        return Stream.concat(probe.prerequisites().stream(), informants);
    }

    /** A probe that {@code --only} left out counts as passed. */
    private boolean isDecided(Probe probe) {
        return results.containsKey(probe) || !probes.contains(probe);
    }

    private boolean hasPassed(Probe probe) {
        return !probes.contains(probe)
                || resultOf(probe).filter(ProbeResult::isPass).isPresent();
    }

    /** The probe whose result keeps this one from running, directly or through others. */
    private Optional<Probe> blocker(Probe probe) {
        for (Probe needed : probe.prerequisites()) {
            Optional<ProbeResult> result = resultOf(needed).filter(one -> !one.isPass());
            if (result.isPresent()
                    && needed.ownSymptom().filter(result.get()::failedWith).isEmpty()) {
                return blocker(needed).or(() -> Optional.of(needed));
            }
        }
        return Optional.empty();
    }

    private Trial trialOf(Probe probe) {
        Set<Symptom> overlooked = probes.stream()
                .filter(other -> !other.equals(probe) && !hasPassed(other))
                .flatMap(other -> other.ownSymptom().stream())
                .collect(Collectors.toUnmodifiableSet());
        Scenario scenario = probe.scenario();
        return new Trial(
                probe, overlooked.contains(Symptom.ROUNDED_SLEEP) ? scenario.inWholeSeconds() : scenario, overlooked);
    }

    private void reduce(List<ProbeResult> failures) throws InterruptedException {
        long deadline = System.nanoTime() + Math.min(TIME_TO_REDUCE, runner.nanosLeft() / 3);
        for (ProbeResult failed : failures) {
            // Each try costs a restart, and only the first crash is shown.
            boolean isLaterCrash = failed.isCrash() && !crashed().equals(Optional.of(failed));
            if (failed.probe().isReducible() && !isLaterCrash && !failed.failedWith(Symptom.UNREACHABLE)) {
                report.reducing();
                results.put(failed.probe(), reducer.reduce(failed, deadline));
            }
        }
    }

    private List<ProbeResult> failures() {
        return probes.stream()
                .flatMap(probe -> resultOf(probe).stream())
                .filter(ProbeResult::isFailure)
                .toList();
    }

    /** The first probe that is known to crash the server. */
    private Optional<ProbeResult> crashed() {
        return failures().stream().filter(ProbeResult::isCrash).findFirst();
    }

    private Optional<ProbeResult> resultOf(Probe probe) {
        return Optional.ofNullable(results.get(probe));
    }

    private void record(ProbeResult result) {
        Optional<FailedAttempt> crash = runner.firstCrash();
        if (result.probe().equals(staysUp) && crash.isPresent()) {
            results.put(
                    staysUp,
                    crashed()
                            .map(culprit -> ProbeResult.skippedUntil(staysUp, culprit.probe()))
                            .orElseGet(() -> ProbeResult.failed(staysUp, crash.get())));
        } else {
            results.put(result.probe(), result);
        }
        reportInOrder();
    }

    private void reportInOrder() {
        for (; reported < probes.size(); reported++) {
            report.enter(probes.get(reported).stage());
            ProbeResult result = results.get(probes.get(reported));
            if (result == null) {
                return;
            }
            report.progress(result);
        }
    }
}
