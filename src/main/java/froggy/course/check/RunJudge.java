package froggy.course.check;

import static froggy.course.check.Failure.fail;
import static froggy.course.check.Failure.seconds;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.RequestStyle.Delivery;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import java.util.Optional;

/**
 * Judges what one run has shown so far, leaving out the symptoms that its trial overlooks.
 *
 * @param scenario as it was sent, with its sleeps stretched
 * @param grace the nanoseconds by which the server may be late
 * @param quickestPoll the shortest gap between two polls of this server
 */
record RunJudge(Trial trial, Scenario scenario, Observation observed, long grace, long quickestPoll) {

    Optional<Failure> judge() {
        if (!scenario.leaves()) {
            return checkNotBlocked().or(this::judgeListing).or(this::checkPollGaps);
        }
        return trial.counts(Symptom.LISTED_AFTER_GOTO)
                ? judgeGotos()
                        .or(() -> observed.stillListed(Symptom.LISTED_AFTER_GOTO, "after its goto"))
                        .or(this::checkPollGaps)
                : judgeGotos();
    }

    Optional<Failure> checkNotBlocked() {
        if (scenario.leaves() || !observed.wasBlockedFor(scenario.duration(), quickestPoll)) {
            return Optional.empty();
        }
        boolean byConnection = scenario.style().delivery() == Delivery.STAY_CONNECTED;
        Failure failure = new Failure(
                Symptom.BLOCKED,
                "an answer from json-status.html while " + (byConnection ? "a connection is open" : "a program sleeps")
                        + ", which takes threads or an event loop",
                "no answer until that was over, after " + seconds(scenario.duration()));
        return Optional.of(
                byConnection
                        ? failure
                        : failure.advising("The server does one thing at a time. Run each program in a thread of its"
                                + " own, and hold no lock while it sleeps."));
    }

    private Optional<Failure> judgeListing() {
        if (scenario.programs().size() > 1 && !scenario.showsAnotherMood()) {
            return ListingJudge.judgeSeveral(scenario, observed, trial::counts);
        }
        return scenario.programs().stream()
                .flatMap(program -> new ListingJudge(program, observedOf(program)).judge(trial::counts).stream())
                .findFirst();
    }

    Optional<Failure> judgeGotos() {
        return scenario.programs().stream()
                .flatMap(program -> judgeGotosOf(program).stream())
                .findFirst();
    }

    Optional<Failure> judgeGotosOf(Program program) {
        Moment.Leaving leaving = (Moment.Leaving) Interpreter.end(program);
        return GotoJudge.judge(program.name(), leaving, observedOf(program)).stream()
                .filter(trial::counts)
                .findFirst();
    }

    /** A single program is judged by all that has its tag, so that a garbled name shows. */
    private Observation observedOf(Program program) {
        return scenario.programs().size() > 1 ? observed.of(program.name()) : observed;
    }

    /** A third too long is allowed, which at the probe's patience is as much as any other lateness. */
    Optional<Failure> checkNotLate() {
        long listed = observed.listedFor();
        return listed > scenario.duration() * 4 / 3 && !observed.last().hasPrograms()
                ? fail(
                        Symptom.TOO_LATE,
                        "a sleep of " + seconds(scenario.duration()),
                        "it was listed for at least " + seconds(listed))
                : Optional.empty();
    }

    /** A program that stays too long could come and go within a long gap between two polls. */
    private Optional<Failure> checkPollGaps() {
        long gap = observed.longestGap();
        return gap > grace / 2
                ? fail(Symptom.UNSEEN, "prompt answers from json-status.html", "a gap of " + seconds(gap))
                : Optional.empty();
    }
}
