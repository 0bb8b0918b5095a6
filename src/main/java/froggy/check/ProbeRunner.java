package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.check.ProbeResult.Skipped;
import froggy.check.ProbeSuite.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;

/** Runs the probes stage by stage, and then looks for smaller failures, all within one time limit. */
final class ProbeRunner implements AutoCloseable {
    /** Few enough for a small server. */
    private static final int MAX_CONCURRENT = 20;

    private final ServerUnderTest server;
    private final long deadline;
    private final ExecutorService pool =
            Executors.newFixedThreadPool(MAX_CONCURRENT, new DefaultThreadFactory("froggy-probe", true));

    /** Probes that fail for one reason have the same reductions, and each is tried only once. */
    private final Map<Scenario, Future<ProbeResult>> tried = new HashMap<>();

    private final Map<Scenario, Failed> shrunk = new HashMap<>();

    ProbeRunner(ServerUnderTest server, Duration limit) {
        this.server = server;
        this.deadline = System.nanoTime() + limit.toNanos();
    }

    List<ProbeResult> runAll(List<List<Probe>> stages, Consumer<ProbeResult> progress) throws InterruptedException {
        List<ProbeResult> results = new ArrayList<>();
        for (List<Probe> stage : stages) {
            List<Future<ProbeResult>> running =
                    stage.stream().map(probe -> start(probe, results)).toList();
            for (int i = 0; i < stage.size(); i++) {
                ProbeResult result = await(stage.get(i), running.get(i));
                results.add(result);
                progress.accept(result);
            }
        }
        return results;
    }

    private Future<ProbeResult> start(Probe probe, List<ProbeResult> earlier) {
        for (ProbeResult result : earlier) {
            if (result instanceof Failed failed && dependsOn(probe, failed.probe())) {
                return CompletableFuture.completedFuture(
                        new Skipped(probe, "until \"" + failed.probe().title() + "\" passes"));
            }
        }
        return hasTime()
                ? pool.submit(() -> test(probe, probe.scenario()))
                : CompletableFuture.completedFuture(outOfTime(probe));
    }

    private static boolean dependsOn(Probe probe, Probe other) {
        return probe.prerequisites().stream()
                .anyMatch(prerequisite -> prerequisite.equals(other) || dependsOn(prerequisite, other));
    }

    private static ProbeResult outOfTime(Probe probe) {
        return new Skipped(probe, "for lack of time; --time-limit gives more");
    }

    /** A failure counts only if it happens twice. If the polls were too far apart, the second try sleeps longer. */
    private ProbeResult test(Probe probe, Scenario scenario) throws InterruptedException {
        Optional<Failure> first = probe.method().test(server, scenario);
        if (first.isEmpty()) {
            return new Passed(probe, false);
        }
        boolean mayHaveMissed = first.get().pollGap() > 0;
        Optional<Failure> second = probe.method().test(server, mayHaveMissed ? scenario.slower() : scenario);
        if (second.isEmpty()) {
            return new Passed(probe, true);
        }
        Failure failure = second.get();
        if (failure.symptom() == Symptom.UNREACHABLE && !scenario.equals(Scenario.NONE)) {
            failure = failure.withNote("The server went away. This program, or one beside it, may have crashed it.");
        } else if (mayHaveMissed) {
            // Report the first try, whose sleeps are the ones shown.
            Failure shown = first.get();
            failure = new Failure(shown.symptom(), shown.expected(), shown.found(), failure.pollGap());
        }
        return new Failed(probe, scenario, failure);
    }

    /** Finds the smallest reduction that fails. One that was found for an earlier probe is reused. */
    Failed shrink(Failed failed) throws InterruptedException {
        if (!failed.probe().reducible() || isCrash(failed)) {
            return failed;
        }
        List<Scenario> smaller = Reductions.of(failed.scenario());
        Optional<Failed> known =
                smaller.stream().filter(shrunk::containsKey).findFirst().map(shrunk::get);
        Failed smallest = known.isPresent() ? known.get() : search(failed, smaller);
        shrunk.put(smallest.scenario(), smallest);
        return new Failed(failed.probe(), smallest.scenario(), smallest.failure());
    }

    /** Tries the reductions in order of size, several at a time, until one fails. */
    private Failed search(Failed failed, List<Scenario> smaller) throws InterruptedException {
        for (int i = 0; i < smaller.size(); i++) {
            Scenario candidate = smaller.get(i);
            if (hasTime() && !tried.containsKey(candidate)) {
                for (Scenario next : smaller.subList(i, Math.min(smaller.size(), i + MAX_CONCURRENT))) {
                    tried.computeIfAbsent(next, untried -> pool.submit(() -> test(failed.probe(), untried)));
                }
            }
            // Once time is up, the results of earlier searches still count.
            Future<ProbeResult> result = tried.get(candidate);
            if (result != null && await(failed.probe(), result) instanceof Failed reduced && !isCrash(reduced)) {
                return reduced;
            }
        }
        return failed;
    }

    private static boolean isCrash(Failed failed) {
        return failed.failure().symptom() == Symptom.UNREACHABLE;
    }

    private boolean hasTime() {
        return deadline - System.nanoTime() > 0;
    }

    private ProbeResult await(Probe probe, Future<ProbeResult> result) throws InterruptedException {
        try {
            return result.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            return outOfTime(probe);
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
