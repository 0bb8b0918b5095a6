package froggy.course.check;

import froggy.client.ServerUrl;
import froggy.course.check.launch.LaunchedServer;
import froggy.syntax.ShellWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Checks the server at {@code url}. Interrupt the thread to cancel it. */
public record Check(ServerUrl url, CheckSettings settings) {
    /** With the JVM's start and the server's end, this keeps the command within five minutes. */
    private static final Duration LONGEST = Duration.ofSeconds(285);

    private static final Duration OTHER_ROUTES_TIMEOUT = Duration.ofSeconds(12);

    /** Runs the probes and prints nothing. Several checks may share the listener at the same time. */
    public CheckResult run(GotoListener listener) throws InterruptedException {
        return run(listener, CheckProgress.NONE);
    }

    public CheckResult run(GotoListener listener, CheckProgress progress) throws InterruptedException {
        TextReport silent = new TextReport(new PrintWriter(Writer.nullWriter()), progress);
        return run(listener, silent, new TrafficLog(null), Optional.empty(), deadline(settings));
    }

    /** Runs the probes, and prints progress, a report for the server's author and, if asked, the traffic. */
    public CheckResult run(GotoListener listener, PrintWriter out, boolean showBytes) throws InterruptedException {
        TextReport report = new TextReport(out, CheckProgress.NONE);
        return run(listener, report, new TrafficLog(showBytes ? out : null), Optional.empty(), deadline(settings));
    }

    /**
     * The same for a server that the check starts, and restarts after a crash. The caller closes it.
     *
     * @throws IOException if it does not start
     */
    public static CheckResult launchAndRun(
            LaunchedServer server, CheckSettings settings, GotoListener listener, PrintWriter out, boolean showBytes)
            throws IOException, InterruptedException {
        long deadline = deadline(settings);
        TextReport report = new TextReport(out, CheckProgress.NONE);
        return new Check(server.start(deadline), settings)
                .run(listener, report, new TrafficLog(showBytes ? out : null), Optional.of(server), deadline);
    }

    private static long deadline(CheckSettings settings) {
        return System.nanoTime() + settings.timeLimit().orElse(LONGEST).toNanos();
    }

    private CheckResult run(
            GotoListener listener, TextReport report, TrafficLog log, Optional<LaunchedServer> launched, long deadline)
            throws InterruptedException {
        report.start(url, listener.address(), settings.seed());
        ProbeSuite suite = new ProbeSuite(listener.address(), settings.seed());
        Supervisor supervisor = new Supervisor(url, listener, log, launched);
        List<ProbeResult> results;
        try (supervisor) {
            AttemptRunner attempts = new AttemptRunner(supervisor, deadline);
            results = probe(supervisor, new ProbeRunner(attempts, suite.select(settings), suite.staysUp(), report));
        }
        CheckResult result = new CheckResult(results, supervisor.hasAnswered(), command(listener, launched), settings);
        report.finish(result);
        return result;
    }

    /** The other routes are tried after a while if json-status hangs, and at the end if it fails sooner. */
    private List<ProbeResult> probe(Supervisor supervisor, ProbeRunner runner) throws InterruptedException {
        Duration timeout = settings.timeLimit()
                .map(limit -> limit.dividedBy(2))
                .filter(half -> half.compareTo(OTHER_ROUTES_TIMEOUT) < 0)
                .orElse(OTHER_ROUTES_TIMEOUT);
        long due = System.nanoTime() + timeout.toNanos();
        ServerUnderTest first = supervisor.server();
        Future<?> otherRoutes = first.threads().workers().submit(() -> {
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            first.tryOtherRoutes(timeout);
            return first;
        });
        List<ProbeResult> results = runner.runAll();
        if (System.nanoTime() - due < 0 && !supervisor.hasAnswered()) {
            otherRoutes.cancel(true);
            supervisor.server().tryOtherRoutes(timeout);
        }
        return results;
    }

    private String command(GotoListener listener, Optional<LaunchedServer> launched) {
        return "froggy check "
                + launched.map(server -> "--run " + ShellWords.quote(server.command()))
                        .orElse(ShellWords.quote(url.toString()) + (settings.survival() ? " --survival" : ""))
                + (listener.hasChosenPort()
                        ? " --callback " + ShellWords.quote(listener.address().authority())
                        : "")
                + " --seed " + settings.seed();
    }
}
