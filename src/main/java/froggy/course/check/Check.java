package froggy.course.check;

import froggy.client.ServerUrl;
import froggy.course.check.ProbeSuite.Probe;
import froggy.lang.Exp;
import froggy.syntax.ShellWords;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Checks the server at {@code url} within a time limit, with the probes whose titles contain {@code only}. */
public record Check(ServerUrl url, Duration timeLimit, String only) {
    /** With the JVM's start, this keeps the command under half a minute. */
    public static final int DEFAULT_SECONDS = 27;

    /** The titles that contain {@code only}, in the order of their results. */
    public static List<String> titles(String only) {
        return ProbeSuite.stages(new Exp.Goto("localhost", 1), only).stream()
                .flatMap(List::stream)
                .map(Probe::title)
                .toList();
    }

    /** Runs the probes and prints nothing. Several checks may share the listener at the same time. */
    public CheckResult run(GotoListener listener) throws InterruptedException {
        return run(listener, new PrintWriter(Writer.nullWriter()), false);
    }

    /** Runs the probes, and prints progress, a report for the server's author and, if asked, the traffic. */
    public CheckResult run(GotoListener listener, PrintWriter out, boolean showBytes) throws InterruptedException {
        out.println("Checking " + url + ", with gotos to " + listener.address().authority());
        TextReport report = new TextReport(out);
        TrafficLog log = new TrafficLog(showBytes ? out : null);
        ServerUnderTest server = new ServerUnderTest(url, timeLimit, listener, log);
        List<ProbeResult> results;
        try (server) {
            results = probe(server, report);
        }
        CheckResult result = new CheckResult(results, server.hasAnswered(), command(listener));
        report.finish(result);
        return result;
    }

    /** The other routes are tried halfway if json-status hangs, and at the end if it fails sooner. */
    private List<ProbeResult> probe(ServerUnderTest server, TextReport report) throws InterruptedException {
        long halfway = System.nanoTime() + timeLimit.toNanos() / 2;
        Future<?> otherRoutes = server.threads().submit(() -> {
            TimeUnit.NANOSECONDS.sleep(halfway - System.nanoTime());
            server.tryOtherRoutes(timeLimit.dividedBy(2));
            return server;
        });
        List<List<Probe>> stages = ProbeSuite.stages(server.listener().address(), only);
        List<ProbeResult> results = new ProbeRunner(server, timeLimit, stages, report).runAll();
        if (System.nanoTime() - halfway < 0) {
            otherRoutes.cancel(true);
            server.tryOtherRoutes(timeLimit.dividedBy(2));
        }
        return results;
    }

    private String command(GotoListener listener) {
        return "froggy check " + ShellWords.quote(url.toString())
                + (listener.hasChosenPort()
                        ? " --callback " + ShellWords.quote(listener.address().authority())
                        : "")
                + (timeLimit.toSeconds() > DEFAULT_SECONDS ? " --time-limit " + timeLimit.toSeconds() : "");
    }
}
