package froggy.check;

import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks the server at {@code url}, whose gotos come back to the callback host and port (0 for any). */
public record Check(ServerUrl url, String callbackHost, int callbackPort, Duration timeLimit) {
    /** Longer than any scenario, because it also ends a run.html request that the server holds open. */
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(12);

    /** Writes progress and failures to {@code out} and a report to {@code junit}. Returns whether all passed. */
    public boolean run(PrintWriter out, Writer junit) throws IOException, InterruptedException {
        try (GotoListener listener = new GotoListener(callbackHost, callbackPort);
                ServerUnderTest server = new ServerUnderTest(new FroggyClient(url, REQUEST_TIMEOUT), listener);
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
