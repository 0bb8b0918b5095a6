package froggy.course.check;

import static froggy.course.check.Failure.fail;

import froggy.client.FroggyClient;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.BodyEncoding;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.text.FrogPrinter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/**
 * All the probes, in stages, with the basics first. Those of one stage may run at the same time.
 *
 * <p>A mood that must be seen lasts at least 0.3 s. Sleeps that a goto carries are exact in binary, so a
 * server may hold them in any kind of float.
 */
final class ProbeSuite {
    private static final String BLINK = "(set-mood \"up\") (sleep 0.3) (set-mood \"down\") (sleep 0.3)";
    private static final String THEN = " (set-mood \"after\") (sleep 0.5)";
    private static final String NON_ASCII = "Zoë 蛙 🐸";
    private static final String NEEDS_ESCAPES = "say \"hi\" \\ <b>&\n100% a+b";

    /** With more programs than this, status.html may show only some. */
    private static final int MAX_ALWAYS_SHOWN = 20;

    /**
     * One requirement of the protocol. It is skipped if a prerequisite failed, so that one fault is reported
     * once. Only a {@code reducible} one is tried again with smaller programs.
     */
    record Probe(
            Stage stage, String title, Scenario scenario, Method method, boolean reducible, List<Probe> prerequisites) {
        private static final String REDUCTION = "a reduction";

        boolean buildsOn(Probe other) {
            return prerequisites.stream().anyMatch(needed -> needed.equals(other) || needed.buildsOn(other));
        }

        Probe reducedTo(Scenario smaller) {
            return new Probe(stage, REDUCTION, smaller, method, false, List.of());
        }

        boolean isReduction() {
            return title.equals(REDUCTION);
        }
    }

    interface Method {
        Optional<Failure> test(ScenarioRun run) throws InterruptedException;
    }

    private final String gotoText;
    private Stage stage = Stage.ROUTES;
    private final List<List<Probe>> stages = new ArrayList<>();

    private ProbeSuite(Exp.Goto listener) {
        gotoText = " " + FrogPrinter.print(listener) + " ";
    }

    /** Leaves out the probes whose titles do not contain {@code only}. */
    static List<List<Probe>> stages(Exp.Goto listener, String only) {
        ProbeSuite suite = new ProbeSuite(listener);
        suite.addOthers(suite.addBasics());
        suite.stages.forEach(stage -> stage.removeIf(probe -> !probe.title().contains(only)));
        return suite.stages;
    }

    /** Adds the probes that all others depend on, and returns the last of them. */
    private Probe addBasics() {
        nextStage();
        Probe listing = fixedProbe("json-status.html gives a list of programs", Scenario.NONE, ProbeSuite::listing);
        nextStage();
        fixedProbe("json-status.html is application/json", Scenario.NONE, ProbeSuite::mediaType, listing);
        Probe runs = probe("a program is listed while it sleeps, and then removed", ada("(sleep 1)"), listing);
        nextStage();
        stage = Stage.FORMS;
        Probe fractions = probe("sleep takes fractions of a second", ada("(sleep 0.25)".repeat(4)), runs);
        nextStage();
        stage = Stage.MANY_AT_ONCE;
        Scenario four = plain(
                sleeper("Ada", "calm", 1), sleeper("Bo", "glad", 1), sleeper("Cy", "sad", 1), sleeper("Di", "shy", 1));
        return probe("programs run at the same time", four, fractions);
    }

    private void addOthers(Probe basics) {
        nextStage();
        stage = Stage.FORMS;
        Probe moods = probe("set-mood changes the mood", ada("(sleep 0.5) (set-mood \"glad\") (sleep 0.5)"), basics);
        stage = Stage.GOTO;
        Probe leaves = probe("goto posts the program to run.html", ada(gotoText), basics);
        nextStage();
        addGotos(leaves, moods);
        nextStage();
        stage = Stage.FORMS;
        addForms(moods);
        stage = Stage.CONTINUATIONS;
        addFrames(moods);
        stage = Stage.CLASSMATES;
        addRequests(basics);
        stage = Stage.ROUTES;
        Scenario serene = plain(sleeper("Ada", "serene", 3));
        fixedProbe("status.html shows a running program", serene, ProbeSuite::statusPage, basics);
        stage = Stage.CLASSMATES;
        addText(basics, leaves);
    }

    private void addText(Probe basics, Probe leaves) {
        // Text that a server mangles can spoil json-status for every program, so these run alone.
        nextStage();
        Program nonAscii = sleeper(NON_ASCII, NON_ASCII, 0.5);
        Probe utf8 = fixedProbe(
                "names and moods may be any UTF-8",
                encoded(nonAscii, BodyEncoding.UTF8),
                ScenarioRun::runToEnd,
                basics);
        nextStage();
        Probe escapes =
                fixedProbe("names and moods may have \\u escapes", plain(nonAscii), ScenarioRun::runToEnd, utf8);
        nextStage();
        Scenario escaped = plain(sleeper(NEEDS_ESCAPES, NEEDS_ESCAPES, 0.5));
        Probe quotes =
                fixedProbe("names and moods may have quotes and line breaks", escaped, ScenarioRun::runToEnd, basics);
        nextStage();
        Scenario nonAsciiGoto = encoded(new Program(NON_ASCII, NON_ASCII, seqK(gotoText)), BodyEncoding.UTF8);
        fixedProbe("goto keeps text that is not ASCII", nonAsciiGoto, ScenarioRun::runToEnd, leaves, escapes);
        Scenario escapedGoto = plain(new Program(NEEDS_ESCAPES, NEEDS_ESCAPES, seqK(gotoText)));
        fixedProbe("goto keeps quotes and line breaks", escapedGoto, ScenarioRun::runToEnd, leaves, quotes);
    }

    private void addForms(Probe moods) {
        probe("a mood may be empty", ada("(set-mood \"\") (sleep 0.5)"), moods);
        probe("seq runs its steps in order", ada("(seq " + BLINK + ")" + THEN), moods);
        probe("a seq may hold a seq", ada("(seq (seq (set-mood \"in\") (sleep 0.3))" + THEN + ")"), moods);
        probe("loop 1 runs once", ada("(loop 1 " + BLINK + ")" + THEN), moods);
        probe("loop 3 runs exactly three times", ada("(loop 3 " + BLINK + ")"), moods);
        probe("an inner loop starts afresh in each lap", ada("(loop 2 (loop 2 " + BLINK + "))"), moods);
    }

    private void addFrames(Probe moods) {
        probe("base-k ends the program", ada(Kont.DONE), moods);
        probe("seq-k goes on to the next frame", ada(new Kont.SeqK(steps(BLINK), seqK(THEN))), moods);
        probe("loop-k runs its laps, then the next frame", ada(loopK(2, BLINK, seqK(THEN))), moods);
    }

    private void addRequests(Probe basics) {
        Program ada = sleeper("Ada", "calm", 0.5);
        probe("keys may come in any order", encoded(ada, BodyEncoding.KEYS_REVERSED), basics);
        probe("JSON may have spaces and line breaks", encoded(ada, BodyEncoding.SPACED), basics);
        probe("a body may arrive in two packets", encoded(ada, BodyEncoding.TWO_PACKETS), basics);
        Program slow = sleeper("Twin", "calm", 1.5);
        probe("two programs may share a name", plain(slow, sleeper("Twin", "glad", 0.75)), basics);
        probe("two programs may share a name and a mood", plain(slow, sleeper("Twin", "calm", 0.75)), basics);
    }

    private void addGotos(Probe... needs) {
        probe("goto carries the current mood", ada("(set-mood \"glad\")" + gotoText), needs);
        probe("goto carries the work after it", ada(gotoText + "(sleep 0.25)" + THEN), needs);
        probe(
                "goto waits its turn, and carries no finished work",
                ada("(sleep 0.5)" + gotoText + "(sleep 0.25)"),
                needs);
        probe("a program is not listed after its goto", ada(gotoText + "(sleep 3)"), needs);
        probe("a program does not run on after its goto", ada(gotoText + gotoText), needs);
        String hop = gotoText + "(sleep 0.125)";
        probe("goto in a seq in a seq", ada("(seq (seq" + hop + ")" + THEN + ") (sleep 0.25)"), needs);
        probe("goto as a loop's whole body", ada("(loop 3" + gotoText + ")" + THEN), needs);
        probe("goto in the middle of a lap", ada("(loop 3 (set-mood \"off\")" + hop + THEN + ")"), needs);
        probe("goto in a loop's last lap", ada("(loop 1" + hop + ")" + THEN), needs);
        probe("goto after a finished loop", ada("(loop 2 (sleep 0.25))" + hop), needs);
        probe("goto before a loop", ada(gotoText + "(loop 2" + THEN + ")"), needs);
        probe("goto in a loop in a loop", ada("(loop 2 (loop 3" + hop + ")" + THEN + ")"), needs);
        probe("goto in a seq-k", ada(new Kont.SeqK(steps(hop), loopK(2, THEN, seqK("(sleep 0.25)")))), needs);
        probe("goto in a loop-k", ada(loopK(3, hop, seqK(THEN))), needs);
        probe("goto in a later frame", ada(loopK(2, "(set-mood \"glad\") (sleep 0.25)", seqK(hop))), needs);
    }

    private static Optional<Failure> listing(ScenarioRun run) {
        try {
            run.pages().forEachProgram(program -> {});
            return Optional.empty();
        } catch (IOException failure) {
            return fail(failure, "an array such as [{\"name\":\"Ada\",\"mood\":\"calm\"}]");
        }
    }

    private static Optional<Failure> mediaType(ScenarioRun run) {
        String expected = "Content-Type: application/json";
        try {
            String type = run.pages().getOrThrow(FroggyClient.JSON_STATUS).mediaType();
            String found = type.isEmpty() ? "no Content-Type" : "Content-Type: " + type;
            return found.equals(expected) ? Optional.empty() : fail(Symptom.BAD_PAGE, expected, found);
        } catch (IOException failure) {
            return fail(failure, expected);
        }
    }

    private static Optional<Failure> statusPage(ScenarioRun run) throws InterruptedException {
        String expected = "a page with the program's name and mood";
        try {
            run.send();
            run.awaitListed();
            String page = run.pages().getOrThrow(FroggyClient.STATUS).text();
            boolean named = page.contains(run.tag());
            boolean shown =
                    named && page.contains(run.scenario().programs().get(0).mood());
            boolean filledInByScript = page.toLowerCase(Locale.ROOT).contains("<script");
            return shown || filledInByScript || countPrograms(run.pages()) > MAX_ALWAYS_SHOWN
                    ? Optional.empty()
                    : fail(
                            named ? Symptom.BAD_PAGE : Symptom.UNSEEN,
                            expected,
                            "a page without its " + (named ? "mood" : "name"));
        } catch (IOException failure) {
            return fail(failure, expected);
        }
    }

    private static long countPrograms(FroggyClient client) throws IOException {
        LongAdder count = new LongAdder();
        client.forEachProgram(program -> count.increment());
        return count.sum();
    }

    private void nextStage() {
        stages.add(new ArrayList<>());
    }

    private Probe probe(String title, Scenario scenario, Probe... needs) {
        return add(new Probe(stage, title, scenario, ScenarioRun::runToEnd, true, List.of(needs)));
    }

    /** A probe whose scenario is never reduced. */
    private Probe fixedProbe(String title, Scenario scenario, Method method, Probe... needs) {
        return add(new Probe(stage, title, scenario, method, false, List.of(needs)));
    }

    private Probe add(Probe probe) {
        stages.get(stages.size() - 1).add(probe);
        return probe;
    }

    private static Scenario ada(String text) {
        return ada(seqK(text));
    }

    private static Scenario ada(Kont kont) {
        return plain(new Program("Ada", "calm", kont));
    }

    private static Scenario encoded(Program program, BodyEncoding encoding) {
        return new Scenario(List.of(program), encoding);
    }

    private static Scenario plain(Program... programs) {
        return new Scenario(List.of(programs), BodyEncoding.PLAIN);
    }

    private static Program sleeper(String name, String mood, Number seconds) {
        return new Program(name, mood, seqK("(sleep " + seconds + ")"));
    }

    private static Kont loopK(int count, String body, Kont next) {
        return new Kont.LoopK(count, new Exp.Seq(steps(body)), next);
    }

    private static List<Exp> steps(String text) {
        return seqK(text).steps();
    }

    private static Kont.SeqK seqK(String text) {
        return (Kont.SeqK) Scenario.parse(text);
    }
}
