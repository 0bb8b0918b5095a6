package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckProgress;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckSettings;
import froggy.course.check.GotoListener;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.course.grading.CheckSummary;
import froggy.course.grading.Grade;
import froggy.server.run.time.Clock;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Checks one server and stores the result. */
record TeamChecker(Callback callback, TeamStore store, Clock clock) implements CheckQueue.Checker {

    @Override
    public void check(ServerUrl server, CheckSettings settings, CheckProgress progress)
            throws IOException, InterruptedException {
        String host = callback.hostFor(server)
                .orElseThrow(() -> new IOException("This server does not know its own address, which gotos need."
                        + " The instructor must set public-url or callback"));
        try (GotoListener own = callback.chosen().isEmpty() ? GotoListener.forOneServer(host, 0) : null) {
            GotoListener listener = own == null ? callback.chosen().orElseThrow() : own;
            CheckResult result = new Check(server, settings).run(listener, progress);
            CheckSummary summary = CheckSummary.of(result);
            if (!Callback.isLoopback(server.host())) {
                String ports = callback.describe(host);
                if (listener.hasBeenReached()) {
                    store.noteReached(ports);
                } else if (!store.wasReached(ports)) {
                    summary = allowingForFirewall(result, ports);
                }
            }
            List<ProbeReport> probes = result.probes().stream()
                    .map(probe -> ProbeReport.of(probe, result.explanation(probe)))
                    .toList();
            store.addCheck(server, clock.wall(), result.seed(), summary, probes);
        }
    }

    /** Until some other machine has reached these ports, a goto that never came says nothing about its server. */
    static CheckSummary allowingForFirewall(CheckResult result, String ports) {
        CheckSummary summary = CheckSummary.of(result);
        List<Stage> failed =
                result.only(Verdict.FAILED).stream().map(probe -> probe.stage()).toList();
        if (!failed.contains(Stage.GOTO)) {
            return summary;
        }
        String doubt = "no goto from anyone's check has reached " + ports
                + " yet, so either this server sends none or a firewall stops them";
        return failed.get(0) == Stage.GOTO
                ? new CheckSummary(Grade.INCONCLUSIVE, Optional.empty(), summary.points(), doubt)
                : new CheckSummary(Grade.FAILED, Optional.empty(), summary.points(), summary.problem() + "; " + doubt);
    }
}
