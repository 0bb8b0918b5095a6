package froggy.course.check;

import froggy.client.Poll;
import froggy.course.check.FailedAttempt.Timing;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * One run of a scenario on the server. A tag on the programs' names tells it apart from other runs. Lengths of time
 * are nanoseconds.
 */
final class ScenarioRun implements AutoCloseable {
    /** How long to keep watching for something that must not happen. */
    private static final long SETTLE = 300 * Nanos.MILLISECOND;

    private final ServerUnderTest server;
    private final int stretch;

    /** How late the server has been in earlier runs. */
    private final long knownLateness;

    private final GotoListener.Inbox inbox;
    private final long start = System.nanoTime();
    private final BlockingQueue<Poll> newPolls = new LinkedBlockingQueue<>();
    private final List<Poll> polls = new ArrayList<>();
    private final List<RawPost> posts = new ArrayList<>();

    private Trial trial;

    /** The trial's scenario, stretched. */
    private Scenario scenario;

    private long sendDuration;
    private String unverified = "";

    /** Set if the failure was observed by another run. */
    private Optional<Long> delayElsewhere = Optional.empty();

    private ScenarioRun(ServerUnderTest server, Trial trial, int stretch) {
        this.server = server;
        this.trial = trial;
        this.scenario = trial.scenario().stretched(stretch);
        this.stretch = stretch;
        this.knownLateness = server.pace().lateness(scenario);
        this.inbox = server.listener().openInbox(stretch);
        // Two entries too many are enough to show that a list is wrong.
        int kept = scenario.programs().size() + 2;
        server.poller()
                .subscribe(
                        inbox.tag(),
                        poll -> newPolls.add(poll.withPrograms(
                                poll.programs().stream().limit(kept).toList())));
    }

    /** Runs the trial once, with its sleeps and allowances stretched. A failure is not yet confirmed. */
    static ProbeResult attempt(ServerUnderTest server, Trial trial, int stretch) throws InterruptedException {
        try (ScenarioRun run = new ScenarioRun(server, trial, stretch)) {
            Optional<Failure> failure;
            try {
                failure = trial.probe().method().test(run);
            } catch (IOException unreadable) {
                failure = Failure.fail(unreadable, "a server that keeps answering json-status.html with a JSON array");
            }
            return failure.map(run::failed).orElseGet(run::passed);
        }
    }

    /** Subtracts this run's longest stall from its lateness, because each later run measures its own stalls. */
    private ProbeResult passed() {
        // A program that stays listed, or is a reduction, may have passed in spite of a fault.
        if (!polls.isEmpty()
                && trial.scenario().equals(trial.probe().scenario())
                && trial.counts(Symptom.STILL_LISTED)) {
            Observation observed = observation();
            long stall = Math.max(sendDuration, observed.longestGap());
            server.pace().recordLateness(scenario, Math.max(0, observed.lateness(scenario.duration()) - stall));
        }
        return ProbeResult.passed(trial.probe(), unverified.isEmpty() ? "" : "not verified: " + unverified);
    }

    private ProbeResult failed(Failure failure) {
        Probe probe = trial.probe();
        long delay = delayElsewhere.orElseGet(this::delay);
        Timing timing = new Timing(stretch, delay, server.pace().requiredStretch(trial, failure.symptom(), delay));
        return ProbeResult.failed(
                probe,
                new FailedAttempt(
                        trial,
                        withHints(failure).advising(probe.advice()),
                        timing,
                        server.url(),
                        posts.isEmpty() ? List.of() : List.of(trial),
                        Optional.empty()));
    }

    /** The longest delay in this run that a slow server or a slow machine could explain. */
    private long delay() {
        long sinceLastPoll =
                elapsed() - (polls.isEmpty() ? 0 : observation().last().requestTime());
        long stall = Math.max(observation().longestGap(), sinceLastPoll);
        int programs = scenario.programs().size();
        if (programs <= 1) {
            return stall + knownLateness;
        }
        // In earlier runs, a server that runs one program at a time seemed slow. This run's first shows if it is.
        boolean showedOne = !scenario.leaves() && observation().firstListed().isPresent();
        return stall + sendDuration + programs * (showedOne ? observation().timeToList() : knownLateness);
    }

    ServerUnderTest server() {
        return server;
    }

    Trial trial() {
        return trial;
    }

    Scenario scenario() {
        return scenario;
    }

    GotoListener.Inbox inbox() {
        return inbox;
    }

    long knownLateness() {
        return knownLateness;
    }

    long stretched(long nanos) {
        return nanos * stretch;
    }

    long elapsed() {
        return System.nanoTime() - start;
    }

    /** Replaces the scenario, before it is sent, with one whose addresses were not known earlier. */
    void use(Scenario other) {
        trial = trial.with(other);
        scenario = other.stretched(stretch);
    }

    /** Another run that starts now, with a tag of its own. */
    ScenarioRun beside(Scenario other) {
        return new ScenarioRun(server, trial.with(other), stretch);
    }

    /** Slowness is to be judged by what the other run observed. */
    void addDelayOf(ScenarioRun other) {
        delayElsewhere = Optional.of(other.delay());
    }

    /** A pass will say that it rests on no evidence, and why. */
    void couldNotVerify(String reason) {
        unverified = reason;
    }

    void send() throws IOException, InterruptedException {
        for (Program program : scenario.programs()) {
            posts.add(server.post(new Program(program.name() + inbox.tag(), program.mood(), program.kont()), scenario));
        }
        sendDuration = elapsed();
    }

    /** Waits, unless the server can no longer be reached. */
    void pause(long nanos) throws IOException, InterruptedException {
        TimeUnit.NANOSECONDS.sleep(nanos);
        for (Poll poll : newPolls) {
            if (poll.failure() != null && Failure.symptomOf(poll.failure()) == Symptom.UNREACHABLE) {
                throw poll.failure();
            }
        }
    }

    /** Whether json-status has answered a request that was made after the programs were sent. */
    boolean hasPolled() {
        return newPolls.stream().anyMatch(poll -> poll.requestTime() - start > sendDuration);
    }

    /** How many programs, anyone's, were in the latest poll. */
    int listedCount() {
        return observation().last().count();
    }

    /** Waits until a program has been listed, or should have been. */
    void awaitListed() throws IOException, InterruptedException {
        long deadline = sendDuration + knownLateness + stretched(Pace.GRACE);
        while (polls.stream().allMatch(poll -> !poll.hasPrograms() && poll.requestTime() < deadline)) {
            keep(newPolls.take());
        }
    }

    /** Waits until a goto has come, or should have. It does not wait for polls, which the goto may be blocking. */
    boolean awaitGoto() throws IOException, InterruptedException {
        return awaitGoto(() -> false);
    }

    boolean awaitGoto(BooleanSupplier wentElsewhere) throws IOException, InterruptedException {
        long deadline = sendDuration + knownLateness + stretched(Pace.GRACE);
        while (inbox.gotos().isEmpty()
                && !wentElsewhere.getAsBoolean()
                && (polls.isEmpty() || observation().last().requestTime() < deadline)) {
            Poll poll = newPolls.poll(10, TimeUnit.MILLISECONDS);
            if (poll != null) {
                keep(poll);
            }
        }
        return !inbox.gotos().isEmpty();
    }

    private void keep(Poll poll) throws IOException, InterruptedException {
        IOException failure = poll.failure();
        if (failure == null) {
            polls.add(poll.since(start));
        } else if (Failure.symptomOf(failure) != Symptom.BAD_PAGE) {
            throw failure;
        } else if (scenario.leaves()) {
            // A goto can be judged without the list, which other probes are about.
            polls.add(poll.withPrograms(List.of()).since(start));
        } else {
            // This program may be what breaks json-status. Wait for it to end, so that other probes do not fail.
            pause(sendDuration + scenario.duration() + SETTLE - elapsed());
            throw failure;
        }
    }

    /** Runs the scenario to its end, and judges all that it showed. */
    Optional<Failure> runToEnd() throws IOException, InterruptedException {
        send();
        observe();
        return judge().judge();
    }

    private void observe() throws IOException, InterruptedException {
        long duration = scenario.duration();
        boolean leaves = scenario.leaves();
        long settle = stretched(SETTLE);
        // If sleeps may be too long, the probe about that is to fail, and not this one.
        boolean allowsLongSleeps =
                !trial.counts(Symptom.TOO_LATE) || trial.probe().ownSymptom().equals(Optional.of(Symptom.TOO_LATE));
        long grace = stretched(Pace.GRACE) + (allowsLongSleeps ? 2 * duration : 0);
        while (true) {
            keep(newPolls.take());
            Observation observed = observation();
            long now = observed.last().requestTime();
            long end = Math.max(
                            sendDuration + knownLateness, observed.firstListed().orElse(0L))
                    + duration;
            boolean mayBeOver = !leaves
                    && (observed.firstListed().isPresent()
                            || (duration == 0 && now > sendDuration + knownLateness + settle));
            if (leaves && observed.gotos().size() >= scenario.programs().size()) {
                end = observed.gotos().get(scenario.programs().size() - 1).time();
                mayBeOver = now > end + settle;
            }
            boolean awaitsRemoval =
                    observed.last().hasPrograms() && (!leaves || trial.counts(Symptom.LISTED_AFTER_GOTO));
            if ((mayBeOver && !awaitsRemoval)
                    || now > end + grace
                    || judge().checkNotBlocked().isPresent()) {
                return;
            }
        }
    }

    Observation observation() {
        return new Observation(
                polls,
                inbox.gotos().stream()
                        .map(one -> new ReceivedGoto(
                                one.time() - start, one.head(), one.body().replace(inbox.tag(), ""), one.fault()))
                        .toList());
    }

    RunJudge judge() {
        return new RunJudge(
                trial,
                scenario,
                observation(),
                stretched(Pace.GRACE),
                server.pace().shortestPollGap());
    }

    /** Adds what breaks no rule by itself but may explain the failure. */
    private Failure withHints(Failure failure) {
        Optional<String> refusal =
                posts.stream().flatMap(post -> post.refusal().stream()).findFirst();
        if (refusal.isPresent()) {
            return failure.withNote("run.html answered " + refusal.get());
        }
        if (failure.symptom() != Symptom.NO_GOTO) {
            return failure;
        }
        if (inbox.mayHaveMissedGoto()) {
            return new Failure(
                    Symptom.UNOBSERVED, failure.expected(), "too many connections came to the callback port");
        }
        Optional<ReceivedGoto> stray = inbox.stray();
        if (stray.isPresent()) {
            String found = stray.map(ReceivedGoto::fault)
                    .orElseGet(() -> GotoJudge.describeBody(stray.get().bodyBytes()));
            return failure.withNote("This came instead, without the program's name: " + found);
        }
        return server.listener().isLoopback() && !server.listener().hasBeenReached()
                ? failure.withNote("If the server is on another machine or in a container, give --callback.")
                : failure;
    }

    @Override
    public void close() {
        posts.forEach(RawPost::close);
        server.poller().unsubscribe(inbox.tag());
        inbox.close();
        inbox.gotos().forEach(server.log()::received);
        inbox.stray().filter(stray -> scenario.leaves()).ifPresent(server.log()::received);
    }
}
