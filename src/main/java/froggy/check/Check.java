package froggy.check;

import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import froggy.lang.Exp;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks the server at {@code url}, within a time limit. */
public record Check(ServerUrl url, Duration timeLimit) {
    /** Longer than any scenario, because it also ends a run.html request that the server holds open. */
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(12);

    /** The titles of the probes, in the order of their results. */
    public static List<String> titles() {
        return ProbeSuite.stages(new Exp.Goto("localhost", 1)).stream()
                .flatMap(List::stream)
                .map(ProbeSuite.Probe::title)
                .toList();
    }

    /** Runs every probe, and prints nothing. */
    public CheckResult run(GotoListener listener) throws InterruptedException {
        try (ServerUnderTest server = new ServerUnderTest(new FroggyClient(url, REQUEST_TIMEOUT), listener);
                ProbeRunner runner = new ProbeRunner(server, timeLimit)) {
            List<ProbeReport> reports = new ArrayList<>();
            for (ProbeResult result : runner.runAll(ProbeSuite.stages(listener.address()), unused -> {})) {
                reports.add(report(result instanceof Failed failed ? runner.shrink(failed) : result));
            }
            return new CheckResult(reports, reports.get(0).verdict() == Verdict.PASSED || server.answers());
        }
    }

    private static ProbeReport report(ProbeResult result) {
        String title = result.probe().title();
        if (result instanceof Failed failed) {
            String reason = "Expected " + failed.failure().expected().replace('\n', ' ');
            return new ProbeReport(title, Verdict.FAILED, reason, TextReport.explain(failed));
        }
        return result instanceof ProbeResult.Skipped skipped
                ? new ProbeReport(title, Verdict.SKIPPED, skipped.reason(), "")
                : new ProbeReport(title, Verdict.PASSED, "", "");
    }

    /** Writes progress and failures to {@code out} and a report to {@code junit}. Returns whether all passed. */
    public boolean run(GotoListener listener, PrintWriter out, Writer junit) throws IOException, InterruptedException {
        try (ServerUnderTest server = new ServerUnderTest(new FroggyClient(url, REQUEST_TIMEOUT), listener);
                ProbeRunner runner = new ProbeRunner(server, timeLimit)) {
            out.println(
                    "Checking " + url + ", with gotos to " + listener.address().authority());
            TextReport report = new TextReport(out);
            List<ProbeResult> found = runner.runAll(ProbeSuite.stages(listener.address()), report::progress);
            if (ProbeResult.only(Failed.class, found).stream()
                    .anyMatch(failed -> failed.probe().reducible())) {
                out.println("Looking for the smallest programs that fail...");
            }
            List<ProbeResult> results = new ArrayList<>();
            for (ProbeResult result : found) {
                results.add(result instanceof Failed failed ? runner.shrink(failed) : result);
            }
            report.printSummary(results);
            JunitReport.write(results, url.toString(), junit);
            return results.stream().allMatch(Passed.class::isInstance);
        }
    }
}
