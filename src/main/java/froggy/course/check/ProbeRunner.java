package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.ProbeSuite.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides what runs when, so that a short time limit still gives the most useful answer:
 *
 * <ol>
 *   <li>Every probe is tried once, stage by stage. A failed attempt is unconfirmed.
 *   <li>Those probes are tried again alone, likely faults first. That happens sooner if a later stage builds on one.
 *   <li>The failures are reduced.
 * </ol>
 *
 * <p>The first fault is confirmed and reduced as soon as its stage is over.
 */
final class ProbeRunner {
    private static final Comparator<FailedAttempt> LIKELY_FAULTS_FIRST = Comparator.comparing(
                    FailedAttempt::isInconclusive)
            .thenComparing(attempt -> attempt.programsSent() == 0)
            .thenComparing(attempt -> attempt.failure().symptom().dependsOnTiming())
            .thenComparingLong(attempt -> attempt.probe().scenario().duration());

    private static final String GONE = "because the server cannot be reached";

    private final AttemptRunner runner;
    private final FailureReducer reducer;
    private final List<List<Probe>> stages;
    private final TextReport report;
    private final Map<Probe, ProbeResult> results = new HashMap<>();
    private final List<FailedAttempt> unconfirmed = new ArrayList<>();

    ProbeRunner(ServerUnderTest server, Duration limit, List<List<Probe>> stages, TextReport report) {
        this.runner = new AttemptRunner(server, limit);
        this.reducer = new FailureReducer(runner);
        this.stages = stages;
        this.report = report;
    }

    /** The results are in the order of the stages. */
    List<ProbeResult> runAll() throws InterruptedException {
        for (List<Probe> stage : stages) {
            runStage(stage);
        }
        confirm(attempt -> true);
        for (ProbeResult failed : failures()) {
            reduce(failed);
        }
        return resultsSoFar();
    }

    private void runStage(List<Probe> stage) throws InterruptedException {
        confirm(attempt -> attempt.has(Symptom.UNREACHABLE)
                || (!attempt.isInconclusive() && failures().isEmpty())
                || stage.stream().anyMatch(probe -> probe.buildsOn(attempt.probe())));
        List<Probe> ready = new ArrayList<>();
        for (Probe probe : stage) {
            reasonToSkip(probe)
                    .ifPresentOrElse(reason -> record(ProbeResult.skipped(probe, reason)), () -> ready.add(probe));
        }
        runner.together(ready, this::record).stream()
                .sorted(Comparator.comparingInt(attempt -> stage.indexOf(attempt.probe())))
                .forEach(unconfirmed::add);
    }

    private Optional<String> reasonToSkip(Probe probe) {
        for (ProbeResult earlier : resultsSoFar()) {
            boolean blocks =
                    earlier.isFailure() || (earlier.verdict() == Verdict.INCONCLUSIVE && runner.nanosLeft() > 0);
            if (blocks && probe.buildsOn(earlier.probe())) {
                return Optional.of("until \"" + earlier.probe().title() + "\" passes");
            }
        }
        return serverIsGone() ? Optional.of(GONE) : Optional.empty();
    }

    private boolean serverIsGone() {
        return failures().stream().anyMatch(ProbeResult::foundServerUnreachable);
    }

    private void confirm(Predicate<FailedAttempt> which) throws InterruptedException {
        for (FailedAttempt attempt :
                unconfirmed.stream().sorted(LIKELY_FAULTS_FIRST).toList()) {
            if (which.test(attempt)) {
                unconfirmed.remove(attempt);
                // A program that never reached the server cannot have crashed it.
                boolean neverSent = serverIsGone() && attempt.programsSent() == 0;
                ProbeResult result = neverSent ? ProbeResult.skipped(attempt.probe(), GONE) : runner.alone(attempt);
                record(result);
                if (result.isFailure() && failures().size() == 1) {
                    reduce(result);
                }
            }
        }
    }

    private void reduce(ProbeResult failed) throws InterruptedException {
        if (failed.probe().reducible() && !failed.foundServerUnreachable()) {
            report.reducing();
            results.put(failed.probe(), reducer.reduce(failed));
        }
    }

    private List<ProbeResult> failures() {
        return resultsSoFar().stream().filter(ProbeResult::isFailure).toList();
    }

    private void record(ProbeResult result) {
        results.put(result.probe(), result);
        report.progress(result);
    }

    private List<ProbeResult> resultsSoFar() {
        return stages.stream()
                .flatMap(List::stream)
                .map(results::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
