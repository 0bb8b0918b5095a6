package froggy.course.grading;

import static java.util.Objects.requireNonNull;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckSettings;
import froggy.course.check.GotoListener;
import froggy.course.roster.Roster;
import froggy.course.travel.Route;
import froggy.lang.Exp;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Checks each server of a roster, and then runs the {@link Ring} through those that answered. */
public final class Grader {
    /** A check mostly waits, but each keeps a server and this machine busy with its polls. */
    private static final int CHECKS_AT_ONCE = 15;

    private static final RingResult NOT_IN_RING =
            new RingResult(RingResult.Outcome.SKIPPED, "the server is unreachable");

    private final Roster roster;
    private final Exp.Goto callback;
    private final CheckSettings settings;
    private final Duration ringTimeLimit;
    private final Consumer<String> progress;

    private volatile boolean reachedFromAnotherMachine;

    /** Guarded by this. */
    private int checked;

    /**
     * @param callback where the servers can reach us; port 0 stands for any free port
     * @param settings for every server's check, so that all get the same programs
     * @param ringTimeLimit for each program of the ring
     */
    public Grader(
            Roster roster,
            Exp.Goto callback,
            CheckSettings settings,
            Duration ringTimeLimit,
            Consumer<String> progress) {
        this.roster = roster;
        this.callback = callback;
        this.settings = settings;
        this.ringTimeLimit = ringTimeLimit;
        this.progress = progress;
    }

    public GradeReport run() throws IOException, InterruptedException {
        ZonedDateTime started = ZonedDateTime.now(ZoneId.systemDefault());
        try (GotoListener listener = GotoListener.shared(callback.host(), callback.port())) {
            announce();
            Map<ServerUrl, CheckResult> checks = checkAll(listener);
            List<RingMember> reachable = roster.servers().stream()
                    .filter(server -> requireNonNull(checks.get(server)).answered())
                    .map(server -> RingMember.of(roster, server))
                    .toList();
            Map<ServerUrl, RingResult> ring = new Ring(listener, ringTimeLimit, progress).run(reachable);
            Map<ServerUrl, GradeReport.Result> results = new HashMap<>();
            checks.forEach((server, check) -> results.put(
                    server,
                    new GradeReport.Result(check, summarize(server, check), ring.getOrDefault(server, NOT_IN_RING))));
            return new GradeReport(started, roster, results);
        }
    }

    private void announce() {
        List<ServerUrl> servers = roster.servers();
        if (Route.isLoopback(callback.host())
                && !servers.stream().map(ServerUrl::host).allMatch(Route::isLoopback)) {
            progress.accept("A server on another machine cannot send gotos to " + callback.host()
                    + ", and will get no score. Give --callback with this machine's own address.");
        }
        progress.accept("Checking " + servers.size() + (servers.size() == 1 ? " server" : " servers")
                + ", with the seed " + settings.seed());
    }

    private Map<ServerUrl, CheckResult> checkAll(GotoListener listener) throws InterruptedException {
        return Parallel.map(roster.servers(), CHECKS_AT_ONCE, server -> {
            CheckResult result = check(server, listener);
            reportProgress(server, Grade.of(result));
            return result;
        });
    }

    private CheckResult check(ServerUrl server, GotoListener shared) throws IOException, InterruptedException {
        // A port for one server alone lets its report quote a goto that has lost the program's name.
        try (GotoListener own = callback.port() == 0 ? GotoListener.forOneServer(callback.host(), 0) : null) {
            GotoListener listener = own == null ? shared : own;
            CheckResult result = new Check(server, settings).run(listener);
            if (listener.hasBeenReached() && !Route.isLoopback(server.host())) {
                reachedFromAnotherMachine = true;
            }
            return result;
        }
    }

    private CheckSummary summarize(ServerUrl server, CheckResult check) {
        return reachedFromAnotherMachine || Route.isLoopback(server.host())
                ? CheckSummary.of(check)
                : CheckSummary.allowingForFirewall(
                        check, callback.port() == 0 ? callback.host() : callback.authority());
    }

    private synchronized void reportProgress(ServerUrl server, Grade grade) {
        checked++;
        String name = RingMember.of(roster, server).name();
        progress.accept("[" + checked + "/" + roster.servers().size() + "] " + name + ": " + grade.word());
    }
}
