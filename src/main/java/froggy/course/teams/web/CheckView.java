package froggy.course.teams.web;

import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.course.teams.CheckState;
import froggy.course.teams.ProbeReport;
import froggy.server.status.Formats;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The probes of one check, which may still be running. */
public record CheckView(List<ProbeReport> probes) {

    public List<Stage> stages() {
        return probes.stream().map(ProbeReport::stage).distinct().sorted().toList();
    }

    public List<ProbeReport> probesOf(Stage stage) {
        return probes.stream().filter(probe -> probe.stage() == stage).toList();
    }

    public long count(Stage stage, Verdict verdict) {
        return probesOf(stage).stream()
                .filter(probe -> probe.verdict() == verdict)
                .count();
    }

    /** The probes that failed, and the first that was inconclusive. A crash makes dozens so, for one reason. */
    public List<ProbeReport> problems() {
        return Stream.concat(only(Verdict.FAILED), only(Verdict.INCONCLUSIVE).limit(1))
                .toList();
    }

    private Stream<ProbeReport> only(Verdict verdict) {
        return probes.stream().filter(probe -> probe.verdict() == verdict);
    }

    /** The first stage that has a failure. */
    public Optional<Stage> nextStage() {
        return stages().stream()
                .filter(stage -> count(stage, Verdict.FAILED) > 0)
                .findFirst();
    }

    /** A sentence, or an empty text if nothing is happening. */
    public static String describe(CheckState state) {
        if (state instanceof CheckState.Waiting waiting) {
            return waiting.ahead() == 0
                    ? "Waiting for its turn, which is next."
                    : "Waiting behind " + Formats.count(waiting.ahead(), "other check") + ".";
        }
        if (state instanceof CheckState.Running running) {
            return "Checking " + running.stage().title() + ": "
                    + running.finished().size() + " of " + running.total() + " probes are done.";
        }
        return state instanceof CheckState.Failed failed ? "The check gave no result. " + failed.reason() + "." : "";
    }
}
