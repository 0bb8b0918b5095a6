package froggy.check;

import static froggy.check.Failure.seconds;
import static froggy.check.Observation.describe;

import froggy.check.Failure.Symptom;
import froggy.check.StatusPoller.Poll;
import froggy.client.ListedProgram;
import froggy.lang.Interpreter;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Judges what json-status said of several programs that only sleep: each is listed for all its own time. */
record CrowdJudge(Scenario scenario, Observation observed) {

    Optional<Failure> judge() {
        List<ListedProgram> all = runningAt(0);
        List<Poll> fromTogether = observed.polls().stream()
                .dropWhile(poll -> !containsAll(poll.listed(), all))
                .toList();
        if (fromTogether.isEmpty()) {
            long shortest =
                    scenario.programs().stream().mapToLong(CrowdJudge::duration).reduce(Long.MAX_VALUE, Math::min);
            List<ListedProgram> most = observed.polls().stream()
                    .map(Poll::listed)
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            return Optional.of(observed.unseen(
                    shortest - observed.sendDuration(), "listed together: " + describe(all), "at most: " + describe(most)));
        }
        for (Poll poll : fromTogether) {
            List<ListedProgram> due = runningAt(poll.responseTime());
            if (!containsAll(poll.listed(), due) || !containsAll(all, poll.listed())) {
                String when = "listed after " + seconds(poll.responseTime()) + ": ";
                return Optional.of(
                        new Failure(Symptom.WRONG_LISTING, when + describe(due), when + describe(poll.listed())));
            }
        }
        return observed.stillListed(scenario.duration());
    }

    private List<ListedProgram> runningAt(long time) {
        return scenario.programs().stream()
                .filter(program -> time < duration(program) - Observation.TOLERANCE)
                .map(program -> new ListedProgram(program.name(), program.mood()))
                .toList();
    }

    private static long duration(Program program) {
        return Interpreter.end(program).time();
    }

    /** Twins count twice. */
    private static boolean containsAll(List<ListedProgram> whole, List<ListedProgram> part) {
        List<ListedProgram> missing = new ArrayList<>(part);
        whole.forEach(missing::remove);
        return missing.isEmpty();
    }
}
