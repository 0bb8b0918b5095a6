package froggy.course.check;

import static froggy.course.check.Failure.fail;
import static froggy.course.check.Failure.seconds;

import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.client.Wiretap;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.Answer;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.Hosts;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import org.apache.hc.core5.io.Closer;

/** The methods of the probes in which the checker plays a classmate's server that is slow, odd or broken. */
final class PeerProbes {
    static final String ICON = "favicon.ico";

    /** How long a server gets to trip over what it was sent. */
    private static final long AFTERMATH = 300 * Nanos.MILLISECOND;

    /** How soon a quick server serves others while one of its gotos waits. */
    private static final long PROMPT = 700 * Nanos.MILLISECOND;

    private static final long STEP = 20 * Nanos.MILLISECOND;

    private PeerProbes() {}

    static Optional<Failure> toHostName(ScenarioRun run) throws IOException, InterruptedException {
        Optional<Exp.Goto> byName = run.server().listener().addressByName();
        if (byName.isEmpty()) {
            run.couldNotVerify("--callback is an IP address, and check knows no name for it");
            return Optional.empty();
        }
        run.use(visiting(byName.get()));
        return run.runToEnd();
    }

    /**
     * A server that sends every goto to localhost works until its first classmate on another machine. So the checker
     * listens at a second loopback address too, where the system has one, and sees which of the two is used.
     */
    static Optional<Failure> toAnotherHost(ScenarioRun run) throws IOException, InterruptedException {
        GotoListener usual = run.server().listener();
        if (!usual.isLoopback()) {
            return run.runToEnd();
        }
        Optional<GotoListener> opened = usual.openAtOtherLoopback();
        if (opened.isEmpty()) {
            run.couldNotVerify("check has no second address; --callback with this machine's own address shows it");
            return Optional.empty();
        }
        try (GotoListener other = opened.get()) {
            run.use(visiting(other.address()));
            run.send();
            if (run.awaitGoto(other::hasBeenReached)) {
                return fail(
                        Symptom.BAD_GOTO_REQUEST,
                        "a POST to " + other.address().authority(),
                        "it came to " + usual.address().authority());
            }
            if (!other.hasBeenReached()) {
                run.couldNotVerify("nothing came to " + other.address().host() + ", which the server may not reach");
            }
            // Hanging up on the goto might kill the server.
            run.pause(run.stretched(AFTERMATH));
            return Optional.empty();
        }
    }

    /** Only on this machine is it certain that the server's address also means the server to the server itself. */
    static Optional<Failure> toItself(ScenarioRun run) throws IOException, InterruptedException {
        ServerUrl url = run.server().url();
        GotoListener listener = run.server().listener();
        boolean isLocal = url.host().equals("localhost")
                || Hosts.address(url.host())
                        .filter(InetAddress::isLoopbackAddress)
                        .isPresent();
        if (!isLocal || !listener.isLoopback() || url.secure() || !url.path().equals("/")) {
            run.couldNotVerify("the server may know itself by another address");
            return Optional.empty();
        }
        run.use(visiting(url.asGoto(), listener.address()));
        run.send();
        run.awaitGoto();
        return run.judge().judgeGotosOf(new Program("Ada", "calm", Kont.seq(List.of(listener.address()), Kont.DONE)));
    }

    private static Scenario visiting(Exp... gotos) {
        return Scenario.ada(Kont.seq(List.of(gotos), Kont.DONE));
    }

    /** While the answer to one goto is withheld, json-status must answer and a second program must get through. */
    static Optional<Failure> goesOnMeanwhile(ScenarioRun run) throws IOException, InterruptedException {
        long pollGap = run.server().pace().usualPollGap();
        run.inbox().answerWith(Answer.WITHHELD);
        run.send();
        if (!run.awaitGoto()) {
            return run.judge().judgeGotos();
        }
        long latency = run.elapsed();
        long allowance = run.stretched(PROMPT) + 2 * (latency + pollGap);
        try (ScenarioRun second = run.beside(run.scenario())) {
            second.send();
            long stall = 0;
            while (second.elapsed() < allowance + stall) {
                if (second.hasPolled() && !second.inbox().gotos().isEmpty()) {
                    return Optional.empty();
                }
                long before = second.elapsed();
                second.pause(STEP);
                stall += Math.max(0, second.elapsed() - before - 2 * STEP);
            }
            String stuck = second.hasPolled() ? "a second program did not reach its goto" : "json-status.html hung";
            return Optional.of(new Failure(
                    Symptom.BLOCKED,
                    "a server that serves others while a goto waits for an answer, which may never come",
                    stuck + " for the " + seconds(allowance) + " that the first goto had no answer",
                    "Hold no lock while you post a goto, and post it from the program's own thread."));
        }
    }

    /** After the first goto gets this answer, no second one may come for {@code seconds}. */
    static Optional<Failure> sentOnce(ScenarioRun run, Answer answer, double seconds)
            throws IOException, InterruptedException {
        run.inbox().answerWith(answer);
        run.send();
        if (!run.awaitGoto()) {
            return run.judge().judgeGotos();
        }
        long first = run.elapsed();
        while (run.elapsed() - first < seconds * Nanos.SECOND) {
            run.pause(STEP);
            if (run.inbox().gotos().size() > 1 && run.trial().counts(Symptom.SECOND_GOTO)) {
                return Optional.of(new Failure(
                        Symptom.SECOND_GOTO,
                        "one POST, though " + answer.description(),
                        "a second one, " + seconds(run.elapsed() - first) + " after the first",
                        "A server need not answer, and runs the program all the same. Sending it again doubles it."));
            }
        }
        return Optional.empty();
    }

    static Optional<Failure> textAnswer(ScenarioRun run) throws IOException, InterruptedException {
        run.inbox().answerWith(Answer.TEXT);
        return run.runToEnd()
                .map(failure -> failure.withNote("The goto was answered with plain text, in chunks.")
                        .advising("A server may answer with anything. Do not parse its answer."));
    }

    /** A server may send the program again, since it was refused. */
    static Optional<Failure> errorAnswer(ScenarioRun run) throws IOException, InterruptedException {
        run.inbox().answerWith(Answer.ERROR);
        run.send();
        run.awaitGoto();
        run.pause(run.stretched(AFTERMATH));
        return Optional.empty();
    }

    /** A socket that is bound but does not listen refuses connections, and keeps everyone else off its port. */
    static Optional<Failure> toClosedPort(ScenarioRun run) throws IOException, InterruptedException {
        try (Socket closed = new Socket()) {
            closed.bind(null);
            run.use(visiting(new Exp.Goto(run.server().listener().address().host(), closed.getLocalPort())));
            run.send();
            run.pause(run.knownLateness() + Nanos.SECOND);
        }
        return Optional.empty();
    }

    static Optional<Failure> badRequest(ScenarioRun run) throws IOException, InterruptedException {
        run.send();
        run.pause(run.knownLateness() + run.stretched(AFTERMATH));
        return Optional.empty();
    }

    /** A browser opens spare connections that it never uses, and asks for an icon. */
    static Optional<Failure> browserVisit(ScenarioRun run) throws IOException, InterruptedException {
        ServerUnderTest server = run.server();
        new RawPost(server.url(), Wiretap.NONE).close();
        server.threads().execute(() -> Closer.closeQuietly(() -> server.pages().get(ICON)));
        run.pause(run.stretched(AFTERMATH));
        return Optional.empty();
    }

    /** After the provocation, the server must still take a program and list it. */
    static Optional<Failure> survives(ScenarioRun run, Probe.Method provoke) throws IOException, InterruptedException {
        Optional<Failure> failure = provoke.test(run);
        if (failure.isPresent()) {
            return failure;
        }
        try (ScenarioRun next = run.beside(Scenario.of(Scenario.sleeper("Next", "calm", 1)))) {
            next.send();
            next.awaitListed();
            run.addDelayOf(next);
            return next.observation().polls().stream().anyMatch(Poll::hasPrograms)
                    ? Optional.empty()
                    : fail(Symptom.UNSEEN, "a server that runs the next program", "that was never listed");
        }
    }
}
