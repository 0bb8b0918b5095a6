package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.check.ProbeResult.Skipped;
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
    private static final int AT_ONCE = 20;

    private final ServerUnderTest subject;
    private final long deadline;
    private final ExecutorService pool =
            Executors.newFixedThreadPool(AT_ONCE, new DefaultThreadFactory("froggy-probe", true));

    /** Probes that fail for one reason have the same reductions, and each is tried only once. */
    private final Map<Scenario, Future<ProbeResult>> tried = new HashMap<>();

    private final Map<Scenario, Failed> shrunk = new HashMap<>();

    ProbeRunner(ServerUnderTest subject, Duration limit) {
        this.subject = subject;
        this.deadline = System.nanoTime() + limit.toNanos();
    }

    List<ProbeResult> examine(List<List<Probe>> stages, Consumer<ProbeResult> progress) throws InterruptedException {
        List<ProbeResult> verdicts = new ArrayList<>();
        for (List<Probe> stage : stages) {
            List<Future<ProbeResult>> running =
                    stage.stream().map(probe -> start(probe, verdicts)).toList();
            for (int i = 0; i < stage.size(); i++) {
                ProbeResult verdict = await(running.get(i)).orElse(outOfTime(stage.get(i)));
                verdicts.add(verdict);
                progress.accept(verdict);
            }
        }
        return verdicts;
    }

    private Future<ProbeResult> start(Probe probe, List<ProbeResult> earlier) {
        for (ProbeResult verdict : earlier) {
            if (verdict instanceof Failed failed && builtOn(probe, failed.probe())) {
                return CompletableFuture.completedFuture(
                        new Skipped(probe, "until \"" + failed.probe().title() + "\" passes"));
            }
        }
        return hasTime()
                ? pool.submit(() -> test(probe, probe.scenario()))
                : CompletableFuture.completedFuture(outOfTime(probe));
    }

    private static boolean builtOn(Probe probe, Probe other) {
        return probe.needs().stream().anyMatch(need -> need.equals(other) || builtOn(need, other));
    }

    private static ProbeResult outOfTime(Probe probe) {
        return new Skipped(probe, "for lack of time; --time-limit gives more");
    }

    private ProbeResult test(Probe probe, Scenario scenario) throws InterruptedException {
        Optional<Failure> first = probe.method().test(subject, scenario);
        if (first.isEmpty()) {
            return new Passed(probe, false);
        }
        boolean blind = first.get().blindSpot() > 0;
        Optional<Failure> second = probe.method().test(subject, blind ? scenario.slower() : scenario);
        if (second.isEmpty()) {
            return new Passed(probe, true);
        }
        Failure failure = second.get();
        if (failure.symptom() == Symptom.UNREACHABLE && !scenario.equals(Scenario.NONE)) {
            failure = failure.noting("The server went away. This program, or one beside it, may have crashed it.");
        } else if (blind) {
            failure = first.get().withBlindSpot(failure.blindSpot());
        }
        return new Failed(probe, scenario, failure);
    }

    /** A probe that holds a program which another probe came down to is explained by that program. */
    Failed shrink(Failed failed) throws InterruptedException {
        if (!failed.probe().reducible() || isCrash(failed)) {
            return failed;
        }
        List<Scenario> smaller = Reductions.of(failed.scenario());
        Failed smallest = smaller.stream()
                .filter(shrunk::containsKey)
                .findFirst()
                .map(shrunk::get)
                .orElse(null);
        if (smallest == null) {
            smallest = search(failed, smaller);
            shrunk.put(smallest.scenario(), smallest);
        }
        return new Failed(failed.probe(), smallest.scenario(), smallest.failure());
    }

    /** Tries the reductions in order of size, several at a time, until one fails. */
    private Failed search(Failed failed, List<Scenario> smaller) throws InterruptedException {
        for (int i = 0; i < smaller.size(); i++) {
            Scenario candidate = smaller.get(i);
            if (hasTime() && !tried.containsKey(candidate)) {
                for (Scenario next : smaller.subList(i, Math.min(smaller.size(), i + AT_ONCE))) {
                    tried.computeIfAbsent(next, untried -> pool.submit(() -> test(failed.probe(), untried)));
                }
            }
            // Once time is up, what was learnt for other probes still counts.
            Future<ProbeResult> verdict = tried.get(candidate);
            if (verdict != null && await(verdict).orElse(null) instanceof Failed too && !isCrash(too)) {
                return too;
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

    private <T> Optional<T> await(Future<T> future) throws InterruptedException {
        try {
            return Optional.of(future.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException late) {
            return Optional.empty();
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
