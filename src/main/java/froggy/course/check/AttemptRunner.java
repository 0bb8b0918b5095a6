package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.ProbeSuite.Probe;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Runs probes within the time limit. First they run {@link #together}, which is quick but may overload the server. One
 * that does not pass then runs {@link #alone}, and only that can fail it. One thread calls this.
 */
final class AttemptRunner {
    static final int MAX_CONCURRENT = 8;
    private static final int MIN_CONCURRENT = 2;

    private static final String MORE_TIME = "--time-limit gives more";

    private final ServerUnderTest server;
    private final long deadline;

    /** Halves when the server seems overloaded, and otherwise grows by one with each probe that has no goto. */
    private int concurrent = MAX_CONCURRENT;

    /** Whether programs from earlier runs may still be keeping the server busy. */
    private boolean mayBeBusy;

    AttemptRunner(ServerUnderTest server, Duration limit) {
        this.server = server;
        this.deadline = System.nanoTime() + limit.toNanos();
    }

    long nanosLeft() {
        return deadline - System.nanoTime();
    }

    /** Tries each probe once. Returns the attempts that failed, and gives the other probes' results to {@code done}. */
    List<FailedAttempt> together(List<Probe> probes, Consumer<ProbeResult> done) throws InterruptedException {
        CompletionService<Optional<FailedAttempt>> service = new ExecutorCompletionService<>(server.threads());
        Deque<Probe> waiting = new ArrayDeque<>(probes);
        IdentityHashMap<Future<Optional<FailedAttempt>>, Probe> running = new IdentityHashMap<>();
        List<FailedAttempt> failed = new ArrayList<>();
        while (nanosLeft() > 0 && !(waiting.isEmpty() && running.isEmpty())) {
            while (!waiting.isEmpty() && running.size() < concurrent) {
                Probe probe = waiting.remove();
                running.put(service.submit(attempt(probe, 1)), probe);
            }
            Future<Optional<FailedAttempt>> finished = service.poll(nanosLeft(), TimeUnit.NANOSECONDS);
            if (finished == null) {
                break;
            }
            Probe probe = Objects.requireNonNull(running.remove(finished));
            Optional<FailedAttempt> failure = resultOf(finished);
            failure.ifPresentOrElse(
                    failed::add, () -> done.accept(new ProbeResult(probe, Verdict.PASSED, "", Optional.empty())));
            mayBeBusy |= failure.isPresent();
            if (server.pace().hasSlowedDown()
                    || failure.filter(FailedAttempt::isInconclusive).isPresent()) {
                concurrent = Math.max(MIN_CONCURRENT, concurrent / 2);
            } else if (!probe.scenario().leaves()) {
                concurrent = Math.min(MAX_CONCURRENT, concurrent + 1);
            }
        }
        running.values().forEach(probe -> done.accept(outOfTime(probe)));
        waiting.forEach(probe -> done.accept(ProbeResult.skipped(probe, "for lack of time; " + MORE_TIME)));
        return failed;
    }

    /** Tries again with nothing else running, and with longer sleeps for as long as slowness explains the failure. */
    ProbeResult alone(FailedAttempt first) throws InterruptedException {
        Probe probe = first.probe();
        FailedAttempt last = first;
        // The first attempt's delay may have come from the other probes, so it is left out.
        int stretch =
                server.pace().requiredStretch(probe.scenario(), first.failure().symptom(), 0);
        while (true) {
            if (mayBeBusy) {
                server.poller().awaitIdle(Math.min(nanosLeft(), Pace.GRACE + last.delay()));
            }
            Optional<FailedAttempt> failure;
            try {
                failure = finishInTime(probe, stretch);
            } catch (TimeoutException late) {
                return outOfTime(last);
            }
            mayBeBusy = failure.filter(FailedAttempt::isInconclusive).isPresent();
            if (failure.isEmpty()) {
                return new ProbeResult(probe, Verdict.PASSED, "on the second try", Optional.empty());
            }
            last = failure.get();
            if (!last.isInconclusive()) {
                // The first attempt is easier to read if its sleeps are the ones that the report shows.
                boolean showFirst = first.stretch() < last.stretch()
                        && first.has(last.failure().symptom());
                return ProbeResult.failed(probe, showFirst ? first : last);
            }
            if (last.has(Symptom.UNOBSERVED) || last.stretch() == Pace.MAX_STRETCH) {
                return new ProbeResult(probe, Verdict.INCONCLUSIVE, "because " + whyInconclusive(last), failure);
            }
            stretch = Math.min(Pace.MAX_STRETCH, Math.max(last.requiredStretch(), last.stretch() + 2));
        }
    }

    private Optional<FailedAttempt> finishInTime(Probe probe, int stretch)
            throws InterruptedException, TimeoutException {
        if (nanosLeft() <= probe.scenario().duration() * stretch) {
            throw new TimeoutException();
        }
        CompletionService<Optional<FailedAttempt>> service = new ExecutorCompletionService<>(server.threads());
        service.submit(attempt(probe, stretch));
        Future<Optional<FailedAttempt>> finished = service.poll(nanosLeft(), TimeUnit.NANOSECONDS);
        if (finished == null) {
            throw new TimeoutException();
        }
        return resultOf(finished);
    }

    private Callable<Optional<FailedAttempt>> attempt(Probe probe, int leastStretch) {
        int stretch = Math.max(leastStretch, server.pace().usualStretch(probe.scenario()));
        return () -> ScenarioRun.attempt(server, probe, stretch);
    }

    private static <T> T resultOf(Future<T> finished) throws InterruptedException {
        try {
            return finished.get();
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        }
    }

    private static ProbeResult outOfTime(Probe probe) {
        return new ProbeResult(
                probe, Verdict.INCONCLUSIVE, "because time ran out while it ran; " + MORE_TIME, Optional.empty());
    }

    private static ProbeResult outOfTime(FailedAttempt last) {
        String reason = last.isInconclusive()
                ? whyInconclusive(last) + ", and no time was left to try again; "
                : "it failed once, and no time was left to try it alone; ";
        return new ProbeResult(last.probe(), Verdict.INCONCLUSIVE, "because " + reason + MORE_TIME, Optional.of(last));
    }

    private static String whyInconclusive(FailedAttempt attempt) {
        return attempt.has(Symptom.UNOBSERVED)
                ? "the server could not be observed ("
                        + attempt.failure().found().replace('\n', ' ') + ")"
                : "the server or this machine may only be slow (delays of up to " + Failure.seconds(attempt.delay())
                        + " were seen)";
    }
}
