package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import java.util.ArrayList;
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
import java.util.function.BiConsumer;

/**
 * Runs trials within the time limit. First they run {@link #together}, which is quick but may overload the server. One
 * that does not pass then runs {@link #alone}, and only that can fail it. One thread calls this.
 */
final class AttemptRunner {
    static final String MORE_TIME = "--time-limit gives more";

    private static final int MAX_CONCURRENT = 8;

    /** How often a trial runs alone when requests time out. */
    private static final int MAX_UNOBSERVED = 3;

    /** Gives the trials to run. */
    interface Source {
        /** Empty if none may start now. */
        Optional<Trial> next(boolean nothingRuns);
    }

    private final Supervisor supervisor;
    private final long deadline;

    /** Halves when the server seems overloaded, and otherwise grows by one with each probe that has no goto. */
    private int concurrent = MAX_CONCURRENT;

    /** Halves for good when a trial passes only alone, since the server may mix up its programs. */
    private int ceiling = MAX_CONCURRENT;

    private boolean loweredCeiling;

    /** The longest sleep of the programs that may still be keeping the server busy, or -1 if none may be. */
    private long busyFor = -1;

    private List<Trial> lastPassed = List.of();
    private Optional<FailedAttempt> firstCrash = Optional.empty();
    private Optional<FailedAttempt> loss = Optional.empty();

    /** The deadline is a {@link System#nanoTime}. */
    AttemptRunner(Supervisor supervisor, long deadline) {
        this.supervisor = supervisor;
        this.deadline = deadline;
    }

    long nanosLeft() {
        return deadline - System.nanoTime();
    }

    boolean canGoOn() {
        return loss.isEmpty() && nanosLeft() > 0;
    }

    /** The first crash, with all the programs that were running. */
    Optional<FailedAttempt> firstCrash() {
        return firstCrash;
    }

    /** The outage from which the server did not come back. */
    Optional<FailedAttempt> loss() {
        return loss;
    }

    /**
     * Tries each trial once, and starts no more after one has failed. Returns the attempts that failed, and gives the
     * other results to {@code done}.
     */
    List<FailedAttempt> together(Source source, BiConsumer<Trial, ProbeResult> done) throws InterruptedException {
        awaitIdle();
        supervisor.takeOutput();
        loweredCeiling = false;
        CompletionService<ProbeResult> service = newService();
        IdentityHashMap<Future<ProbeResult>, Trial> running = new IdentityHashMap<>();
        List<FailedAttempt> failed = new ArrayList<>();
        while (canGoOn()) {
            while (failed.isEmpty() && hasRoom(List.copyOf(running.values()))) {
                Optional<Trial> next = source.next(running.isEmpty());
                if (next.isEmpty()) {
                    break;
                }
                running.put(service.submit(attempt(next.get(), 1)), next.get());
            }
            Future<ProbeResult> finished = running.isEmpty() ? null : service.poll(nanosLeft(), TimeUnit.NANOSECONDS);
            if (finished == null) {
                break;
            }
            Trial trial = Objects.requireNonNull(running.remove(finished));
            ProbeResult result = resultOf(finished);
            result.attempt().ifPresentOrElse(failed::add, () -> done.accept(trial, result));
            learnFrom(trial, result);
        }
        running.values().forEach(trial -> done.accept(trial, outOfTime(trial.probe())));
        if (!failed.isEmpty()) {
            lookForOutage(failed);
        }
        return failed;
    }

    private boolean hasRoom(List<Trial> running) {
        return running.size() < Math.min(concurrent, ceiling)
                && running.stream().noneMatch(trial -> trial.probe().isSolo());
    }

    private void learnFrom(Trial trial, ProbeResult result) {
        result.attempt().ifPresentOrElse(this::mayLinger, () -> lastPassed = List.of(trial));
        if (supervisor.server().pace().hasSlowedDown()) {
            concurrent = Math.max(2, concurrent / 2);
        } else if (!trial.scenario().leaves()) {
            concurrent = Math.min(MAX_CONCURRENT, concurrent + 1);
        }
    }

    /** Tries again with nothing else running, and with longer sleeps for as long as slowness explains the failure. */
    ProbeResult alone(FailedAttempt first) throws InterruptedException {
        Trial trial = first.trial();
        FailedAttempt last = first;
        // The first attempt's delay may have come from the other probes, so it is left out.
        int stretch = supervisor
                .server()
                .pace()
                .requiredStretch(trial, first.failure().symptom(), 0);
        for (int unobserved = 0; loss.isEmpty(); ) {
            awaitIdle();
            supervisor.takeOutput();
            Optional<ProbeResult> result = finishInTime(trial, stretch);
            if (result.isEmpty()) {
                return outOfTime(last);
            }
            if (result.get().isPass()) {
                return passedAlone(result.get(), first, stretch);
            }
            last = result.get().attempt().orElseThrow();
            mayLinger(last);
            Optional<FailedAttempt> crash = lookForOutage(List.of(last));
            if (crash.isPresent()) {
                return loss.isEmpty() ? ProbeResult.failed(trial.probe(), crash.get()) : afterLoss(last);
            }
            if (!last.isInconclusive()) {
                return failedAlone(first, last);
            }
            int used = last.timing().stretch();
            if (used == Pace.MAX_STRETCH || (last.has(Symptom.UNOBSERVED) && ++unobserved == MAX_UNOBSERVED)) {
                return inconclusive(last, whyInconclusive(last));
            }
            stretch = Math.min(Pace.MAX_STRETCH, Math.max(last.timing().requiredStretch(), used + 2));
        }
        return afterLoss(last);
    }

    private ProbeResult passedAlone(ProbeResult result, FailedAttempt first, int stretch) {
        if (!first.server().equals(supervisor.server().url())) {
            // Its first try was lost with the server.
            return result;
        }
        if (!loweredCeiling && !first.isInconclusive() && stretch == 1) {
            ceiling = Math.max(1, ceiling / 2);
            loweredCeiling = true;
        }
        return result.detail().isEmpty() ? ProbeResult.passed(result.probe(), "on the second try") : result;
    }

    /** The first attempt is easier to read if its sleeps are the ones that the report shows. */
    private ProbeResult failedAlone(FailedAttempt first, FailedAttempt last) {
        boolean showFirst = first.timing().stretch() < last.timing().stretch()
                && first.has(last.failure().symptom())
                && first.trial().scenario().text().contains("(sleep");
        return ProbeResult.failed(last.probe(), (showFirst ? first : last).withOutput(supervisor.takeOutput()));
    }

    /** If the server is down, restarts it or gives it up, and returns the evidence. */
    private Optional<FailedAttempt> lookForOutage(List<FailedAttempt> failed) throws InterruptedException {
        Optional<Failure> outage = supervisor.findOutage(deadline);
        if (outage.isEmpty()) {
            return Optional.empty();
        }
        List<Trial> running =
                failed.stream().flatMap(attempt -> attempt.sent().stream()).toList();
        boolean blamesEarlier = running.isEmpty() && failed.get(0).probe().stage() != Stage.SURVIVAL;
        Optional<FailedAttempt> evidence = Optional.of(failed.get(0)
                .asCrash(outage.get(), blamesEarlier ? lastPassed : running)
                .withOutput(supervisor.takeOutput()));
        Symptom symptom = outage.get().symptom();
        boolean restarted = symptom != Symptom.UNOBSERVED && supervisor.restart(deadline);
        loss = restarted || nanosLeft() <= 0 ? Optional.empty() : evidence;
        busyFor = -1;
        // A server that was restarted for its silence may only have been slow.
        if (firstCrash.isEmpty() && (symptom == Symptom.CRASHED || (symptom == Symptom.HUNG && loss.isPresent()))) {
            firstCrash = evidence;
        }
        return evidence;
    }

    /** Only a survival probe is certain to have had the server to itself, and to be what killed it. */
    private ProbeResult afterLoss(FailedAttempt attempt) {
        FailedAttempt outage = loss.orElseThrow();
        if (outage.has(Symptom.UNOBSERVED)) {
            return inconclusive(attempt, whyInconclusive(outage));
        }
        if (outage.has(Symptom.UNREACHABLE)) {
            return ProbeResult.failed(attempt.probe(), attempt);
        }
        return attempt.probe().stage() == Stage.SURVIVAL
                ? ProbeResult.failed(attempt.probe(), outage)
                : ProbeResult.inconclusive(attempt.probe(), ProbeRunner.WENT_AWAY);
    }

    private void mayLinger(FailedAttempt attempt) {
        long duration = attempt.trial().scenario().duration() * attempt.timing().stretch();
        busyFor = Math.max(busyFor, duration);
    }

    private void awaitIdle() throws InterruptedException {
        if (busyFor >= 0 && canGoOn()) {
            supervisor.server().poller().awaitIdle(Pace.GRACE + busyFor, deadline);
        }
        busyFor = -1;
    }

    private Optional<ProbeResult> finishInTime(Trial trial, int stretch) throws InterruptedException {
        if (nanosLeft() <= trial.scenario().duration() * stretch) {
            return Optional.empty();
        }
        CompletionService<ProbeResult> service = newService();
        service.submit(attempt(trial, stretch));
        Future<ProbeResult> finished = service.poll(nanosLeft(), TimeUnit.NANOSECONDS);
        return finished == null ? Optional.empty() : Optional.of(resultOf(finished));
    }

    private CompletionService<ProbeResult> newService() {
        return new ExecutorCompletionService<>(supervisor.server().threads());
    }

    private Callable<ProbeResult> attempt(Trial trial, int leastStretch) {
        ServerUnderTest server = supervisor.server();
        int stretch = Math.max(leastStretch, server.pace().usualStretch(trial.scenario()));
        return () -> ScenarioRun.attempt(server, trial, stretch);
    }

    private static <T> T resultOf(Future<T> finished) throws InterruptedException {
        try {
            return finished.get();
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        }
    }

    private static ProbeResult outOfTime(Probe probe) {
        return ProbeResult.inconclusive(probe, "because time ran out while it ran; " + MORE_TIME);
    }

    private static ProbeResult outOfTime(FailedAttempt last) {
        String reason = last.isInconclusive()
                ? whyInconclusive(last) + ", and no time was left to try again; "
                : "it failed once, and no time was left to try it alone; ";
        return inconclusive(last, reason + MORE_TIME);
    }

    private static ProbeResult inconclusive(FailedAttempt attempt, String reason) {
        return new ProbeResult(attempt.probe(), Verdict.INCONCLUSIVE, "because " + reason, Optional.of(attempt));
    }

    private static String whyInconclusive(FailedAttempt attempt) {
        return attempt.has(Symptom.UNOBSERVED)
                ? "the server could not be observed ("
                        + attempt.failure().found().replace('\n', ' ') + ")"
                : "the server or this machine may only be slow (delays of up to "
                        + Failure.seconds(attempt.timing().delay()) + " were seen)";
    }
}
