package froggy.course.check;

import froggy.client.ServerUrl;
import froggy.course.check.ProbeSuite.Probe;
import froggy.lang.Exp;
import froggy.syntax.ShellWords;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Checks the server at {@code url}. Interrupt the thread to cancel it. */
public record Check(ServerUrl url, CheckSettings settings) {
    /** With the JVM's start, this keeps the command under half a minute. */
    public static final int DEFAULT_SECONDS = 27;

    private static final Duration LONGEST = Duration.ofSeconds(285);

    public Check(ServerUrl url, Duration timeLimit, String only) {
        this(url, new CheckSettings(CheckSettings.newSeed(), Scoring.STANDARD, false, Optional.of(timeLimit), only));
    }

    private Duration timeLimit() {
        return settings.timeLimit().orElse(LONGEST);
    }

    /** The titles that contain {@code only}, in the order of their results. */
    public static List<String> titles(String only) {
        return ProbeSuite.stages(new Exp.Goto("localhost", 1), only).stream()
                .flatMap(List::stream)
                .map(Probe::title)
                .toList();
    }

    /** Runs the probes and prints nothing. Several checks may share the listener at the same time. */
    public CheckResult run(GotoListener listener) throws InterruptedException {
        return run(listener, CheckProgress.NONE);
    }

    public CheckResult run(GotoListener listener, CheckProgress progress) throws InterruptedException {
        return run(listener, new PrintWriter(Writer.nullWriter()), false, progress);
    }

    /** Runs the probes, and prints progress, a report for the server's author and, if asked, the traffic. */
    public CheckResult run(GotoListener listener, PrintWriter out, boolean showBytes) throws InterruptedException {
        return run(listener, out, showBytes, CheckProgress.NONE);
    }

    private CheckResult run(GotoListener listener, PrintWriter out, boolean showBytes, CheckProgress progress)
            throws InterruptedException {
        out.println("Checking " + url + ", with gotos to " + listener.address().authority());
        TextReport report = new TextReport(out, progress);
        TrafficLog log = new TrafficLog(showBytes ? out : null);
        ServerUnderTest server = new ServerUnderTest(url, timeLimit(), listener, log);
        List<ProbeResult> results;
        try (server) {
            results = probe(server, report);
        }
        CheckResult result = new CheckResult(results, server.hasAnswered(), command(listener), settings);
        report.finish(result);
        return result;
    }

    /** The other routes are tried halfway if json-status hangs, and at the end if it fails sooner. */
    private List<ProbeResult> probe(ServerUnderTest server, TextReport report) throws InterruptedException {
        long halfway = System.nanoTime() + timeLimit().toNanos() / 2;
        Future<?> otherRoutes = server.threads().submit(() -> {
            TimeUnit.NANOSECONDS.sleep(halfway - System.nanoTime());
            server.tryOtherRoutes(timeLimit().dividedBy(2));
            return server;
        });
        List<List<Probe>> stages = ProbeSuite.stages(server.listener().address(), settings.only());
        List<ProbeResult> results = new ProbeRunner(server, timeLimit(), stages, report).runAll();
        if (System.nanoTime() - halfway < 0) {
            otherRoutes.cancel(true);
            server.tryOtherRoutes(timeLimit().dividedBy(2));
        }
        return results;
    }

    private String command(GotoListener listener) {
        return "froggy check " + ShellWords.quote(url.toString())
                + (listener.hasChosenPort()
                        ? " --callback " + ShellWords.quote(listener.address().authority())
                        : "")
                + (timeLimit().toSeconds() > DEFAULT_SECONDS
                        ? " --time-limit " + timeLimit().toSeconds()
                        : "");
    }
}
