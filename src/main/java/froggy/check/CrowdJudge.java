package froggy.check;

import static froggy.check.Failure.seconds;
import static froggy.check.Observation.describe;

import froggy.check.Failure.Symptom;
import froggy.check.StatusPoller.Look;
import froggy.client.ListedProgram;
import froggy.lang.Interpreter;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Judges what json-status said of several programs that only sleep: each is listed for all its own time. */
record CrowdJudge(Scenario scenario, Observation seen) {

    Optional<Failure> judge() {
        List<ListedProgram> all = stillDue(0);
        List<Look> fromTogether = seen.looks().stream()
                .dropWhile(look -> !holds(look.listed(), all))
                .toList();
        if (fromTogether.isEmpty()) {
            long shortest =
                    scenario.programs().stream().mapToLong(CrowdJudge::duration).reduce(Long.MAX_VALUE, Math::min);
            List<ListedProgram> most = seen.looks().stream()
                    .map(Look::listed)
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            return Optional.of(seen.unseen(
                    shortest - seen.sendingTime(), "listed together: " + describe(all), "at most: " + describe(most)));
        }
        for (Look look : fromTogether) {
            List<ListedProgram> due = stillDue(look.answered());
            if (!holds(look.listed(), due) || !holds(all, look.listed())) {
                String when = "listed after " + seconds(look.answered()) + ": ";
                return Optional.of(
                        new Failure(Symptom.WRONG_LISTING, when + describe(due), when + describe(look.listed())));
            }
        }
        return seen.lingering(scenario.duration());
    }

    private List<ListedProgram> stillDue(long time) {
        return scenario.programs().stream()
                .filter(program -> time < duration(program) - Observation.TOLERANCE)
                .map(program -> new ListedProgram(program.name(), program.mood()))
                .toList();
    }

    private static long duration(Program program) {
        return Interpreter.end(program).time();
    }

    /** Twins count twice. */
    private static boolean holds(List<ListedProgram> whole, List<ListedProgram> part) {
        List<ListedProgram> missing = new ArrayList<>(part);
        whole.forEach(missing::remove);
        return missing.isEmpty();
    }
}
