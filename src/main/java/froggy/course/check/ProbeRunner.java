package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.ProbeResult.Failed;
import froggy.course.check.ProbeResult.Inconclusive;
import froggy.course.check.ProbeResult.Skipped;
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
 * Decides what runs when, so that little time still gives the most useful answer:
 *
 * <ol>
 *   <li>Every probe is tried once, stage by stage. One that does not pass is a suspect.
 *   <li>The suspects are tried alone, likely faults first. That happens sooner if a later stage builds on one.
 *   <li>The failures are reduced.
 * </ol>
 *
 * <p>The first fault does not wait: it is confirmed and reduced as soon as its stage is over.
 */
final class ProbeRunner {
    private static final Comparator<FailedAttempt> LIKELY_FAULTS_FIRST = Comparator.comparing(FailedAttempt::isDoubtful)
            .thenComparing(attempt -> attempt.programsSent() == 0)
            .thenComparing(attempt -> attempt.failure().symptom().dependsOnTiming())
            .thenComparingLong(attempt -> attempt.probe().scenario().duration());

    private static final String GONE = "because the server cannot be reached";

    private final AttemptRunner runner;
    private final FailureReducer reducer;
    private final List<List<Probe>> stages;
    private final TextReport report;
    private final Map<Probe, ProbeResult> results = new HashMap<>();
    private final List<FailedAttempt> suspects = new ArrayList<>();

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
        decide(suspect -> true);
        for (Failed failed : failures()) {
            reduce(failed);
        }
        return resultsSoFar();
    }

    private void runStage(List<Probe> stage) throws InterruptedException {
        decide(suspect -> suspect.has(Symptom.UNREACHABLE)
                || (!suspect.isDoubtful() && failures().isEmpty())
                || stage.stream().anyMatch(probe -> probe.buildsOn(suspect.probe())));
        List<Probe> ready = new ArrayList<>();
        for (Probe probe : stage) {
            reasonToSkip(probe).ifPresentOrElse(reason -> record(new Skipped(probe, reason)), () -> ready.add(probe));
        }
        runner.together(ready, this::record).stream()
                .sorted(Comparator.comparingInt(attempt -> stage.indexOf(attempt.probe())))
                .forEach(suspects::add);
    }

    private Optional<String> reasonToSkip(Probe probe) {
        for (ProbeResult earlier : resultsSoFar()) {
            boolean blocks = earlier instanceof Failed || (earlier instanceof Inconclusive && runner.nanosLeft() > 0);
            if (blocks && probe.buildsOn(earlier.probe())) {
                return Optional.of("until \"" + earlier.probe().title() + "\" passes");
            }
        }
        return serverIsGone() ? Optional.of(GONE) : Optional.empty();
    }

    private boolean serverIsGone() {
        return failures().stream().anyMatch(failed -> failed.attempt().has(Symptom.UNREACHABLE));
    }

    private void decide(Predicate<FailedAttempt> which) throws InterruptedException {
        for (FailedAttempt suspect :
                suspects.stream().sorted(LIKELY_FAULTS_FIRST).toList()) {
            if (which.test(suspect)) {
                suspects.remove(suspect);
                // A program that never reached the server cannot have crashed it.
                boolean blameless = serverIsGone() && suspect.programsSent() == 0;
                ProbeResult result = blameless ? new Skipped(suspect.probe(), GONE) : runner.alone(suspect);
                record(result);
                if (result instanceof Failed failed && failures().size() == 1) {
                    reduce(failed);
                }
            }
        }
    }

    private void reduce(Failed failed) throws InterruptedException {
        if (failed.probe().reducible() && !failed.attempt().has(Symptom.UNREACHABLE)) {
            report.reducing();
            results.put(failed.probe(), reducer.reduce(failed));
        }
    }

    private List<Failed> failures() {
        return ProbeResult.only(Failed.class, resultsSoFar());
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
