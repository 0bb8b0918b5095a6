package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckProgress;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckSettings;
import froggy.course.check.GotoListener;
import froggy.course.grading.CheckSummary;
import froggy.course.travel.Route;
import froggy.server.run.time.Clock;
import java.io.IOException;
import java.util.List;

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
            if (!Route.isLoopback(server.host())) {
                String ports = callback.describe(host);
                if (listener.hasBeenReached()) {
                    store.noteReached(ports);
                } else if (!store.wasReached(ports)) {
                    summary = CheckSummary.allowingForFirewall(result, ports);
                }
            }
            List<ProbeReport> probes = result.probes().stream()
                    .map(probe -> ProbeReport.of(probe, result.explanation(probe)))
                    .toList();
            store.addCheck(server, clock.wall(), result.seed(), summary, probes);
        }
    }
}
