package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.ReceivedGoto;
import froggy.check.ServerUnderTest.Poll;
import froggy.client.ClientResponse;
import froggy.client.ListedProgram;
import froggy.client.PostedProgram;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** One run of a scenario on the server. A tag on the programs' names tells it apart from other runs. */
final class ScenarioRun implements AutoCloseable {
    /** How late a server may be with anything. This and the other lengths of time are nanoseconds. */
    private static final long GRACE = 2 * Nanos.SECOND;

    /** How long to keep watching for something that must not happen. */
    private static final long SETTLE = 300 * Nanos.MILLISECOND;

    private static final long MAX_DURATION_TO_SLOW_DOWN = 3 * Nanos.SECOND;

    private final ServerUnderTest server;
    private final Scenario scenario;
    private final GotoListener.Inbox inbox;
    private final String tag;
    private final List<PostedProgram> posts = new ArrayList<>();
    private final long start;
    private final List<Poll> polls = new ArrayList<>();
    private long sendDuration;

    ScenarioRun(ServerUnderTest server, Scenario scenario) throws InterruptedException {
        this.server = server;
        this.scenario = scenario;
        this.inbox = server.openInbox();
        this.tag = inbox.tag();
        this.start = System.nanoTime();
    }

    /** Runs the scenario to its end, and judges all that it showed. */
    static Optional<Failure> run(ServerUnderTest server, Scenario scenario) throws InterruptedException {
        try (ScenarioRun run = new ScenarioRun(server, scenario)) {
            run.send();
            Observation observed = run.observe();
            Optional<Failure> failure = run.judge(observed).map(run::withHints);
            boolean repeatSlower = failure.isEmpty()
                    && scenario.duration() < MAX_DURATION_TO_SLOW_DOWN
                    && new ListingJudge(scenario.programs().get(0), observed).couldMissIteration();
            return repeatSlower
                    ? run(server, scenario.slower()).map(slow -> slow.withNote("That was with its sleeps made longer."))
                    : failure;
        } catch (IOException failure) {
            return Failure.fail(failure, "a server that keeps answering json-status.html with a JSON array");
        }
    }

    String tag() {
        return tag;
    }

    void send() throws IOException {
        for (Program program : scenario.programs()) {
            Program tagged = new Program(program.name() + tag, program.mood(), program.kont());
            posts.add(server.client().post(scenario.encoding().packets(tagged), Map.of()));
        }
        sendDuration = System.nanoTime() - start;
    }

    /** Waits until a program has been listed, or should have been. */
    void awaitListed() throws IOException, InterruptedException {
        while (polls.stream().allMatch(poll -> !poll.isListed() && poll.requestTime() < GRACE)) {
            awaitPolls();
        }
    }

    /** Waits for one or more new polls, and keeps this run's part of them. */
    private void awaitPolls() throws IOException, InterruptedException {
        for (Poll poll : server.awaitPolls(start, polls.size())) {
            if (poll.failure() != null) {
                // If this program is what spoils json-status, let it end before other probes are blamed.
                TimeUnit.NANOSECONDS.sleep(start + sendDuration + scenario.duration() + SETTLE - System.nanoTime());
                throw poll.failure();
            }
            List<ListedProgram> listed = poll.listed().stream()
                    .filter(one -> one.name().contains(tag))
                    .map(one -> new ListedProgram(one.name().replace(tag, ""), one.mood()))
                    .toList();
            polls.add(new Poll(poll.requestTime() - start, poll.responseTime() - start, listed, null));
        }
    }

    private Observation observe() throws IOException, InterruptedException {
        long duration = scenario.duration();
        boolean leaves = scenario.leaves();
        while (true) {
            awaitPolls();
            List<ReceivedGoto> gotos = leaves ? gotos() : List.of();
            Observation observed = new Observation(polls, gotos, sendDuration);
            Optional<Long> firstListed =
                    polls.stream().filter(Poll::isListed).findFirst().map(Poll::responseTime);
            long now = observed.last().requestTime();
            boolean mayBeOver = leaves
                    ? !gotos.isEmpty() && now > gotos.get(0).time() + SETTLE
                    : firstListed.isPresent() || (duration == 0 && now > sendDuration + SETTLE);
            long deadline = Math.max(sendDuration, firstListed.orElse(0L)) + duration + GRACE;
            if ((mayBeOver && !observed.last().isListed()) || now > deadline) {
                return observed;
            }
        }
    }

    private List<ReceivedGoto> gotos() {
        return inbox.gotos().stream()
                .map(one -> new ReceivedGoto(
                        one.time() - start, one.head(), one.body().replace(tag, ""), one.fault()))
                .toList();
    }

    private Optional<Failure> judge(Observation observed) {
        if (scenario.programs().size() > 1) {
            return ListingJudge.judgeSeveral(scenario, observed);
        }
        Program program = scenario.programs().get(0);
        Optional<Failure> atGoto = Interpreter.end(program) instanceof Moment.Leaving leaving
                ? new GotoJudge(program.name(), leaving, observed).judge()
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
        Optional<ReceivedGoto> stray = inbox.stray();
        if (stray.isPresent()) {
            String found = stray.map(ReceivedGoto::fault).orElseGet(() -> GotoJudge.describeBody(stray.get()));
            return failure.withNote("This came instead, without the program's name: " + found);
        }
        return server.listener().isLoopback()
                ? failure.withNote("If the server is on another machine or in a container, give --callback.")
                : failure;
    }

    @Override
    public void close() {
        posts.forEach(PostedProgram::close);
        inbox.close();
    }
}
