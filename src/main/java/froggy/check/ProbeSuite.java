package froggy.check;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.ProgramReader;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayList;
import java.util.List;

/**
 * All the probes, in stages. Those of one stage run at the same time.
 *
 * <p>A mood that must be seen lasts at least 0.3 s. Sleeps that travel on are exact in binary, so a server
 * may hold them in any kind of float.
 */
final class ProbeSuite {
    private static final String BLINK = "(set-mood \"up\") (sleep 0.3) (set-mood \"down\") (sleep 0.3)";
    private static final String THEN = " (set-mood \"after\") (sleep 0.5)";
    private static final String NON_ASCII = "Zoë 蛙 🐸";
    private static final String NEEDS_ESCAPES = "say \"hi\" \\ <b>&\n100% a+b";

    private final String gotoText;
    private final List<List<Probe>> stages = new ArrayList<>();

    private ProbeSuite(Exp.Goto listener) {
        gotoText = " " + FrogPrinter.print(listener) + " ";
    }

    static List<List<Probe>> stages(Exp.Goto listener) {
        ProbeSuite suite = new ProbeSuite(listener);
        suite.rest(suite.basics());
        return suite.stages;
    }

    /** Each of these is alone on the server, and the last stands for them all. */
    private Probe basics() {
        stage();
        Probe listing =
                minimalProbe("json-status.html gives a list of programs", Scenario.NONE, (s, none) -> PageProbes.listing(s));
        stage();
        minimalProbe("json-status.html is application/json", Scenario.NONE, (s, none) -> PageProbes.mediaType(s), listing);
        Probe runs = probe("a program is listed while it sleeps, and then removed", ada("(sleep 1)"), listing);
        stage();
        Probe fractions = probe("sleep takes fractions of a second", ada("(sleep 0.25)".repeat(4)), runs);
        stage();
        return probe(
                "programs run at the same time",
                plain(
                        sleeper("Ada", "calm", "1"),
                        sleeper("Bo", "glad", "1"),
                        sleeper("Cy", "sad", "1"),
                        sleeper("Di", "shy", "1")),
                fractions);
    }

    private void rest(Probe basics) {
        // Text that a server mangles can spoil json-status for every program, so these keep to themselves.
        stage();
        Program nonAscii = sleeper(NON_ASCII, NON_ASCII, "0.5");
        Probe utf8 =
                minimalProbe("names and moods may be any UTF-8", encoded(nonAscii, BodyEncoding.UTF8), ScenarioRun::run, basics);
        stage();
        Probe escapes = minimalProbe("names and moods may have \\u escapes", plain(nonAscii), ScenarioRun::run, utf8);
        stage();
        Probe quotes = minimalProbe(
                "names and moods may have quotes and line breaks",
                plain(sleeper(NEEDS_ESCAPES, NEEDS_ESCAPES, "0.5")),
                ScenarioRun::run,
                basics);
        stage();
        minimalProbe(
                "status.html shows a running program",
                plain(sleeper("Ada", "serene", "3")),
                PageProbes::statusPage,
                basics);
        Probe moods = probe("set-mood changes the mood", ada("(sleep 0.5) (set-mood \"glad\") (sleep 0.5)"), basics);
        requests(basics);
        Probe leaves = probe("goto posts the program to run.html", ada(gotoText), basics);
        stage();
        forms(moods);
        frames(moods);
        gotos(leaves, moods);
        nestedGotos(leaves, moods);
        stage();
        Scenario nonAsciiGoto = encoded(new Program(NON_ASCII, NON_ASCII, seqK(gotoText)), BodyEncoding.UTF8);
        minimalProbe("goto keeps text that is not ASCII", nonAsciiGoto, ScenarioRun::run, leaves, escapes);
        Scenario escapedGoto = plain(new Program(NEEDS_ESCAPES, NEEDS_ESCAPES, seqK(gotoText)));
        minimalProbe("goto keeps quotes and line breaks", escapedGoto, ScenarioRun::run, leaves, quotes);
    }

    private void forms(Probe moods) {
        probe("a mood may be empty", ada("(set-mood \"\") (sleep 0.5)"), moods);
        probe("seq runs its steps in order", ada("(seq " + BLINK + ")" + THEN), moods);
        probe("a seq may hold a seq", ada("(seq (seq (set-mood \"in\") (sleep 0.3))" + THEN + ")"), moods);
        probe("loop 1 runs once", ada("(loop 1 " + BLINK + ")" + THEN), moods);
        probe("loop 3 runs exactly three times", ada("(loop 3 " + BLINK + ")"), moods);
        probe("an inner loop starts afresh in each lap", ada("(loop 2 (loop 2 " + BLINK + "))"), moods);
    }

    private void frames(Probe moods) {
        probe("base-k ends the program", ada(Kont.DONE), moods);
        probe("seq-k goes on to the next frame", ada(new Kont.SeqK(steps(BLINK), seqK(THEN))), moods);
        probe("loop-k runs its laps, then the next frame", ada(loopK(2, BLINK, seqK(THEN))), moods);
    }

    private void requests(Probe basics) {
        Program ada = sleeper("Ada", "calm", "0.5");
        probe("keys may come in any order", encoded(ada, BodyEncoding.KEYS_REVERSED), basics);
        probe("JSON may have spaces and line breaks", encoded(ada, BodyEncoding.SPACED), basics);
        probe("a body may arrive in two packets", encoded(ada, BodyEncoding.TWO_PACKETS), basics);
        Program slow = sleeper("Twin", "calm", "1.5");
        probe("two programs may share a name", plain(slow, sleeper("Twin", "glad", "0.75")), basics);
        probe("two programs may share a name and a mood", plain(slow, sleeper("Twin", "calm", "0.75")), basics);
    }

    private void gotos(Probe... prerequisites) {
        probe("goto carries the current mood", ada("(set-mood \"glad\")" + gotoText), prerequisites);
        probe("goto carries the work after it", ada(gotoText + "(sleep 0.25)" + THEN), prerequisites);
        probe("goto waits its turn, and carries no finished work", ada("(sleep 0.5)" + gotoText + "(sleep 0.25)"), prerequisites);
        probe("a program is not listed after its goto", ada(gotoText + "(sleep 3)"), prerequisites);
        probe("a program does not run on after its goto", ada(gotoText + gotoText), prerequisites);
    }

    private void nestedGotos(Probe... prerequisites) {
        String hop = gotoText + "(sleep 0.125)";
        probe("goto in a seq in a seq", ada("(seq (seq" + hop + ")" + THEN + ") (sleep 0.25)"), prerequisites);
        probe("goto as a loop's whole body", ada("(loop 3" + gotoText + ")" + THEN), prerequisites);
        probe("goto in the middle of a lap", ada("(loop 3 (set-mood \"off\")" + hop + THEN + ")"), prerequisites);
        probe("goto in a loop's last lap", ada("(loop 1" + hop + ")" + THEN), prerequisites);
        probe("goto after a finished loop", ada("(loop 2 (sleep 0.25))" + hop), prerequisites);
        probe("goto before a loop", ada(gotoText + "(loop 2" + THEN + ")"), prerequisites);
        probe("goto in a loop in a loop", ada("(loop 2 (loop 3" + hop + ")" + THEN + ")"), prerequisites);
        probe("goto in a seq-k", ada(new Kont.SeqK(steps(hop), loopK(2, THEN, seqK("(sleep 0.25)")))), prerequisites);
        probe("goto in a loop-k", ada(loopK(3, hop, seqK(THEN))), prerequisites);
        probe("goto in a later frame", ada(loopK(2, "(set-mood \"glad\") (sleep 0.25)", seqK(hop))), prerequisites);
    }

    private void stage() {
        stages.add(new ArrayList<>());
    }

    private Probe probe(String title, Scenario scenario, Probe... prerequisites) {
        return add(new Probe(title, scenario, ScenarioRun::run, true, List.of(prerequisites)));
    }

    /** A probe that is as small as it can be. */
    private Probe minimalProbe(String title, Scenario scenario, Probe.Method method, Probe... prerequisites) {
        return add(new Probe(title, scenario, method, false, List.of(prerequisites)));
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

    private static Program sleeper(String name, String mood, String seconds) {
        return new Program(name, mood, seqK("(sleep " + seconds + ")"));
    }

    private static Kont loopK(int count, String body, Kont next) {
        return new Kont.LoopK(count, new Exp.Seq(steps(body)), next);
    }

    private static List<Exp> steps(String text) {
        return seqK(text).steps();
    }

    private static Kont.SeqK seqK(String text) {
        return (Kont.SeqK) ProgramReader.STANDARD.readSource(text, "").program().kont();
    }
}
