package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.ReceivedGoto;
import froggy.check.StatusPoller.Poll;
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
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** One run of a scenario on the server. A tag on the programs' names tells it from every other run. */
final class ScenarioRun implements AutoCloseable {
    /** How late a server may be with anything. */
    static final long GRACE = 2 * Nanos.SECOND;

    /** How long to keep watching for something that must not happen. */
    private static final long SETTLE = 300 * Nanos.MILLISECOND;

    private static final long MAX_DURATION_TO_SLOW_DOWN = 3 * Nanos.SECOND;

    private final ServerUnderTest server;
    private final Scenario scenario;
    private final String tag;
    private final List<PostedProgram> posts = new ArrayList<>();
    private final long start;
    private long sent;
    private long lastRequestTime;

    ScenarioRun(ServerUnderTest server, Scenario scenario) throws InterruptedException {
        this.server = server;
        this.scenario = scenario;
        this.tag = server.nextTag();
        this.start = System.nanoTime();
        this.lastRequestTime = start;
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
            return Optional.of(Failure.of(failure, "a server that keeps answering json-status.html with a JSON array"));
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
        sent = System.nanoTime() - start;
    }

    /** Waits for one or more new looks at json-status, and keeps this trial's part of them. */
    List<Poll> awaitPolls() throws IOException, InterruptedException {
        List<Poll> polls = List.of();
        while (polls.isEmpty()) {
            Thread.sleep(2 * StatusPoller.INTERVAL_MILLIS);
            polls = server.poller().after(lastRequestTime);
        }
        List<Poll> matching = new ArrayList<>();
        for (Poll poll : polls) {
            if (poll.failure() != null) {
                // If this program is what spoils json-status, let it end before others are blamed.
                TimeUnit.NANOSECONDS.sleep(start + sent + scenario.duration() + SETTLE - System.nanoTime());
                throw poll.failure();
            }
            List<ListedProgram> listed = poll.listed().stream()
                    .filter(one -> one.name().contains(tag))
                    .map(one -> new ListedProgram(one.name().replace(tag, ""), one.mood()))
                    .toList();
            matching.add(new Poll(poll.requestTime() - start, poll.responseTime() - start, listed, null));
            lastRequestTime = poll.requestTime();
        }
        return matching;
    }

    private Observation observe() throws IOException, InterruptedException {
        long duration = scenario.duration();
        boolean leaves = scenario.leaves();
        List<Poll> polls = new ArrayList<>();
        while (true) {
            polls.addAll(awaitPolls());
            Observation observed = new Observation(polls, leaves ? gotos() : List.of(), sent);
            Optional<Long> listed = observed.firstListed();
            long now = observed.last().requestTime();
            boolean over = leaves
                    ? !observed.gotos().isEmpty() && now > observed.gotos().get(0).time() + SETTLE
                    : listed.isPresent() || (duration == 0 && now > sent + SETTLE);
            long deadline = Math.max(sent, listed.orElse(0L)) + duration + GRACE;
            if ((over && observed.last().listed().isEmpty()) || now > deadline) {
                return observed;
            }
        }
    }

    private List<ReceivedGoto> gotos() {
        return server.listener().gotos().stream()
                .filter(received -> received.body().contains(tag))
                .map(received ->
                        new ReceivedGoto(received.time() - start, received.body().replace(tag, ""), received.fault()))
                .toList();
    }

    private Optional<Failure> judge(Observation observed) {
        if (scenario.programs().size() > 1) {
            return new CrowdJudge(scenario, observed).judge();
        }
        Program program = scenario.programs().get(0);
        Optional<Failure> atGoto = Interpreter.end(program) instanceof Moment.Leaving leaving
                ? new GotoJudge(program.name(), leaving, observed).judge()
                : Optional.empty();
        return atGoto.or(() -> new ListingJudge(program, observed).judge());
    }

    /** Adds what breaks no rule by itself but may explain the failure. */
    private Failure withHints(Failure failure) {
        Optional<String> refusal = posts.stream()
                .flatMap(post -> post.answer(Duration.ZERO).stream())
                .filter(answer -> !answer.tookProgram())
                .findFirst()
                .map(answer -> "run.html answered " + answer.describe());
        return refusal.or(() -> failure.symptom() == Symptom.NO_GOTO ? missingGotoHint() : Optional.empty())
                .map(failure::withNote)
                .orElse(failure);
    }

    private Optional<String> missingGotoHint() {
        return server.listener().gotos().stream()
                .filter(received -> received.time() - start > 0 && !received.body().contains(server.tagPrefix()))
                .findFirst()
                .map(stray -> "This came instead, without the program's name: "
                        + Objects.requireNonNullElseGet(stray.fault(), () -> GotoJudge.body(stray)))
                .or(() -> Optional.of("If the server is on another machine or in a container, give --callback.")
                        .filter(hint -> server.listener().isLoopback()));
    }

    @Override
    public void close() {
        posts.forEach(PostedProgram::close);
    }
}
