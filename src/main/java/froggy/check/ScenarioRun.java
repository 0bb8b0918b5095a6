package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.Arrival;
import froggy.check.StatusPoller.Look;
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

    private static final long LONGEST_TO_RECOUNT = 3 * Nanos.SECOND;

    private final ServerUnderTest subject;
    private final Scenario scenario;
    private final String tag;
    private final List<PostedProgram> postings = new ArrayList<>();
    private final long start;
    private long sent;
    private long lastAsked;

    ScenarioRun(ServerUnderTest subject, Scenario scenario) throws InterruptedException {
        this.subject = subject;
        this.scenario = scenario;
        this.tag = subject.awaitTag();
        this.start = System.nanoTime();
        this.lastAsked = start;
    }

    /** Runs the scenario to its end, and judges all that it showed. */
    static Optional<Failure> run(ServerUnderTest subject, Scenario scenario) throws InterruptedException {
        try (ScenarioRun trial = new ScenarioRun(subject, scenario)) {
            trial.send();
            Observation seen = trial.observe();
            Optional<Failure> failure = trial.judge(seen).map(trial::withClues);
            boolean recount = failure.isEmpty()
                    && scenario.duration() < LONGEST_TO_RECOUNT
                    && new ListingJudge(scenario.programs().get(0), seen).couldMissALap();
            return recount
                    ? run(subject, scenario.slower()).map(slow -> slow.noting("That was with its sleeps made longer."))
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
            postings.add(subject.client().post(scenario.spelling().packets(tagged), Map.of()));
        }
        sent = System.nanoTime() - start;
    }

    /** Waits for one or more new looks at json-status, and keeps this trial's part of them. */
    List<Look> newLooks() throws IOException, InterruptedException {
        List<Look> looks = List.of();
        while (looks.isEmpty()) {
            Thread.sleep(2 * StatusPoller.INTERVAL_MILLIS);
            looks = subject.watcher().after(lastAsked);
        }
        List<Look> ours = new ArrayList<>();
        for (Look look : looks) {
            if (look.failure() != null) {
                // If this program is what spoils json-status, let it end before others are blamed.
                TimeUnit.NANOSECONDS.sleep(start + sent + scenario.duration() + SETTLE - System.nanoTime());
                throw look.failure();
            }
            List<ListedProgram> listed = look.listed().stream()
                    .filter(one -> one.name().contains(tag))
                    .map(one -> new ListedProgram(one.name().replace(tag, ""), one.mood()))
                    .toList();
            ours.add(new Look(look.asked() - start, look.answered() - start, listed, null));
            lastAsked = look.asked();
        }
        return ours;
    }

    private Observation observe() throws IOException, InterruptedException {
        long duration = scenario.duration();
        boolean leaves = scenario.leaves();
        List<Look> looks = new ArrayList<>();
        while (true) {
            looks.addAll(newLooks());
            Observation seen = new Observation(looks, leaves ? arrivals() : List.of(), sent);
            Optional<Long> listed = seen.firstListed();
            long now = seen.last().asked();
            boolean over = leaves
                    ? !seen.arrivals().isEmpty() && now > seen.arrivals().get(0).time() + SETTLE
                    : listed.isPresent() || (duration == 0 && now > sent + SETTLE);
            long deadline = Math.max(sent, listed.orElse(0L)) + duration + GRACE;
            if ((over && seen.last().listed().isEmpty()) || now > deadline) {
                return seen;
            }
        }
    }

    private List<Arrival> arrivals() {
        return subject.listener().arrivals().stream()
                .filter(arrival -> arrival.body().contains(tag))
                .map(arrival ->
                        new Arrival(arrival.time() - start, arrival.body().replace(tag, ""), arrival.fault()))
                .toList();
    }

    private Optional<Failure> judge(Observation seen) {
        if (scenario.programs().size() > 1) {
            return new CrowdJudge(scenario, seen).judge();
        }
        Program program = scenario.programs().get(0);
        Optional<Failure> atGoto = Interpreter.end(program) instanceof Moment.Leaving leaving
                ? new GotoJudge(program.name(), leaving, seen).judge()
                : Optional.empty();
        return atGoto.or(() -> new ListingJudge(program, seen).judge());
    }

    /** Adds what breaks no rule by itself but may explain the failure. */
    private Failure withClues(Failure failure) {
        Optional<String> refusal = postings.stream()
                .flatMap(posting -> posting.answer(Duration.ZERO).stream())
                .filter(answer -> !answer.tookProgram())
                .findFirst()
                .map(answer -> "run.html answered " + answer.describe());
        return refusal.or(() -> failure.symptom() == Symptom.NO_GOTO ? whyNoGoto() : Optional.empty())
                .map(failure::noting)
                .orElse(failure);
    }

    private Optional<String> whyNoGoto() {
        return subject.listener().arrivals().stream()
                .filter(arrival -> arrival.time() - start > 0 && !arrival.body().contains(subject.mark()))
                .findFirst()
                .map(stray -> "This came instead, without the program's name: "
                        + Objects.requireNonNullElseGet(stray.fault(), () -> GotoJudge.body(stray)))
                .or(() -> Optional.of("If the server is on another machine or in a container, give --callback.")
                        .filter(hint -> subject.listener().isLoopback()));
    }

    @Override
    public void close() {
        postings.forEach(PostedProgram::close);
    }
}
