package froggy.course.check;

import froggy.client.ClientResponse;
import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.PostedProgram;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.check.ProbeSuite.Probe;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One run of a scenario on the server. A tag on the programs' names tells it apart from other runs. */
final class ScenarioRun implements AutoCloseable {
    /** How long to keep watching for something that must not happen. Lengths of time are nanoseconds. */
    private static final long SETTLE = 300 * Nanos.MILLISECOND;

    private final ServerUnderTest server;
    private final Scenario scenario;
    private final int stretch;

    /** How late the server has been in earlier runs. */
    private final long knownLateness;

    private final GotoListener.Inbox inbox;
    private final long start = System.nanoTime();
    private final BlockingQueue<Poll> newPolls = new LinkedBlockingQueue<>();
    private final List<Poll> polls = new ArrayList<>();
    private final List<PostedProgram> posts = new ArrayList<>();
    private long sendDuration;

    private ScenarioRun(ServerUnderTest server, Scenario scenario, int stretch) {
        this.server = server;
        this.scenario = scenario.stretched(stretch);
        this.stretch = stretch;
        this.knownLateness = server.pace().lateness(scenario);
        this.inbox = server.listener().openInbox(stretch);
        server.poller().subscribe(inbox.tag(), newPolls::add);
    }

    /** Runs the probe once, with its sleeps and allowances stretched. Returns nothing if it passes. */
    static Optional<FailedAttempt> attempt(ServerUnderTest server, Probe probe, int stretch)
            throws InterruptedException {
        server.awaitTurn();
        try (ScenarioRun run = new ScenarioRun(server, probe.scenario(), stretch)) {
            Optional<Failure> result = probe.method().test(run);
            if (result.isEmpty() && !run.polls.isEmpty() && !probe.isReduction()) {
                run.recordLateness();
            }
            long delay = run.delay();
            return result.map(failure -> new FailedAttempt(
                    probe,
                    failure,
                    stretch,
                    delay,
                    server.pace().requiredStretch(probe.scenario(), failure.symptom(), delay),
                    run.posts.size()));
        }
    }

    /** Subtracts this run's longest stall, because each later run measures its own stalls. */
    private void recordLateness() {
        Observation observed = observation();
        long stall = Math.max(sendDuration, observed.longestGap());
        server.pace().recordLateness(scenario, Math.max(0, observed.lateness(scenario.duration()) - stall));
    }

    /** The longest delay in this run that a slow server or a slow machine could explain. */
    private long delay() {
        long sinceLastPoll = System.nanoTime()
                - start
                - (polls.isEmpty() ? 0 : observation().last().requestTime());
        long betweenPrograms = scenario.programs().size() > 1 ? sendDuration : 0;
        return Math.max(observation().longestGap(), sinceLastPoll) + betweenPrograms + knownLateness;
    }

    /** Runs the scenario to its end, and judges all that it showed. */
    Optional<Failure> runToEnd() throws InterruptedException {
        try {
            send();
            Observation observed = observe();
            return judge(observed).map(this::withHints).or(() -> checkPollGaps(observed));
        } catch (IOException failure) {
            return Failure.fail(failure, "a server that keeps answering json-status.html with a JSON array");
        }
    }

    FroggyClient pages() {
        return server.pages();
    }

    Scenario scenario() {
        return scenario;
    }

    String tag() {
        return inbox.tag();
    }

    void send() throws IOException {
        for (Program program : scenario.programs()) {
            posts.add(server.post(
                    new Program(program.name() + tag(), program.mood(), program.kont()), scenario.encoding()));
        }
        sendDuration = System.nanoTime() - start;
    }

    private long grace() {
        return Pace.GRACE * stretch;
    }

    /** Waits until a program has been listed, or should have been. */
    void awaitListed() throws IOException, InterruptedException {
        long deadline = sendDuration + knownLateness + grace();
        while (polls.stream().allMatch(poll -> !poll.hasPrograms() && poll.requestTime() < deadline)) {
            awaitPoll();
        }
    }

    private void awaitPoll() throws IOException, InterruptedException {
        Poll poll = newPolls.take();
        if (poll.failure() != null) {
            // This program may be what breaks json-status. Wait for it to end, so that other probes do not fail.
            TimeUnit.NANOSECONDS.sleep(start + sendDuration + scenario.duration() + SETTLE - System.nanoTime());
            throw poll.failure();
        }
        polls.add(poll.since(start));
    }

    private Observation observe() throws IOException, InterruptedException {
        long duration = scenario.duration();
        boolean leaves = scenario.leaves();
        long settle = SETTLE * stretch;
        while (true) {
            awaitPoll();
            Observation observed = observation();
            long now = observed.last().requestTime();
            long end = Math.max(
                            sendDuration + knownLateness, observed.firstListed().orElse(0L))
                    + duration;
            boolean mayBeOver = !leaves
                    && (observed.firstListed().isPresent()
                            || (duration == 0 && now > sendDuration + knownLateness + settle));
            if (leaves && !observed.gotos().isEmpty()) {
                end = observed.gotos().get(0).time();
                mayBeOver = now > end + settle;
            }
            if ((mayBeOver && !observed.last().hasPrograms()) || now > end + grace()) {
                return observed;
            }
        }
    }

    private Observation observation() {
        return new Observation(polls, gotos());
    }

    /** A program that stays too long could come and go within a long gap between two polls. */
    private Optional<Failure> checkPollGaps(Observation observed) {
        long gap = observed.longestGap();
        return gap > grace() / 2
                ? Failure.fail(
                        Symptom.UNSEEN, "prompt answers from json-status.html", "a gap of " + Failure.seconds(gap))
                : Optional.empty();
    }

    private List<ReceivedGoto> gotos() {
        return inbox.gotos().stream()
                .map(one -> new ReceivedGoto(
                        one.time() - start, one.head(), one.body().replace(tag(), ""), one.fault()))
                .toList();
    }

    private Optional<Failure> judge(Observation observed) {
        if (scenario.programs().size() > 1) {
            return ListingJudge.judgeSeveral(scenario, observed);
        }
        Program program = scenario.programs().get(0);
        Optional<Failure> atGoto = Interpreter.end(program) instanceof Moment.Leaving leaving
                ? GotoJudge.judge(program.name(), leaving, observed)
                : Optional.empty();
        return atGoto.or(() -> new ListingJudge(program, observed).judge());
    }

    /** Adds what breaks no rule by itself but may explain the failure. */
    private Failure withHints(Failure failure) {
        for (PostedProgram post : posts) {
            Optional<ClientResponse> refusal =
                    post.awaitResponse(Duration.ZERO).filter(response -> !response.acceptedProgram());
            if (refusal.isPresent()) {
                return failure.withNote("run.html answered " + refusal.get().describe());
            }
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
        return server.listener().isLoopback()
                ? failure.withNote("If the server is on another machine or in a container, give --callback.")
                : failure;
    }

    @Override
    public void close() {
        posts.forEach(PostedProgram::close);
        server.poller().unsubscribe(tag());
        inbox.close();
        inbox.gotos().forEach(server.log()::received);
        inbox.stray().filter(stray -> scenario.leaves()).ifPresent(server.log()::received);
    }
}
