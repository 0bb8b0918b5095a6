package froggy.course.check;

import static froggy.course.check.scenario.Scenario.ada;
import static froggy.course.check.scenario.Scenario.parse;
import static froggy.course.check.scenario.Scenario.sleeper;
import static froggy.course.check.scenario.Scenario.steps;

import froggy.client.FroggyClient;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.Answer;
import froggy.course.check.scenario.BodyEncoding;
import froggy.course.check.scenario.Liberty;
import froggy.course.check.scenario.RandomPrograms;
import froggy.course.check.scenario.RequestStyle;
import froggy.course.check.scenario.Samples;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * All the probes, in the order in which they start.
 *
 * <p>A mood that must be seen lasts at least 0.3 s. Sleeps that a goto carries are exact in binary, so a
 * server may hold them in any kind of float.
 */
final class ProbeSuite {
    private static final String BLINK = "(set-mood \"up\") (sleep 0.3) (set-mood \"down\") (sleep 0.3)";
    private static final String THEN = " (set-mood \"after\") (sleep 0.5)";
    private static final String THREADS = "Run each program in a thread of its own, with no limit on their number.";

    /** More than the threads of Python's default pool. */
    private static final int CROWD = 40;

    private static final int RANDOM_STAYS = 4;
    private static final int RANDOM_GOTOS = 8;
    private static final int TOUR_STOPS = 48;

    private final Exp.Goto home;
    private final String gotoText;
    private final RandomPrograms random;
    private final List<Probe> probes = new ArrayList<>();
    private Stage stage = Stage.ROUTES;

    // What the other probes build on.
    private final Probe listing = new Probe(Stage.ROUTES, "json-status.html gives a list of programs", Scenario.NONE);
    private final Probe runs =
            new Probe(Stage.ROUTES, "a program is listed while it sleeps, and then removed", ada("(sleep 1)"));
    private final Probe moods =
            new Probe(Stage.FORMS, "set-mood changes the mood", ada("(sleep 0.5) (set-mood \"glad\") (sleep 0.5)"));
    private final Probe leaves;

    /** It fails if the server crashes and the probe that caused it is not known. */
    private final Probe staysUp = new Probe(Stage.CLASSMATES, "the server stays up while it is checked", Scenario.NONE);

    /** Every goto leads {@code home}, to the checker's listener. */
    ProbeSuite(Exp.Goto home, long seed) {
        this.home = home;
        this.gotoText = " " + FrogPrinter.print(home) + " ";
        this.random = new RandomPrograms(seed, home);
        this.leaves = new Probe(Stage.GOTO, "goto posts the program to run.html", ada(gotoText));
        addRoutes();
        addForms();
        addContinuations();
        addManyAtOnce();
        addGotoBasics();
        addGotoContinuations();
        addClassmates();
        addSurvival();
    }

    List<Probe> select(CheckSettings settings) {
        return probes.stream()
                .filter(probe -> settings.survival() || probe.stage() != Stage.SURVIVAL)
                .filter(probe -> probe.title().contains(settings.only()))
                .toList();
    }

    Probe staysUp() {
        return staysUp;
    }

    private void addRoutes() {
        probes.add(listing.testedBy(PageProbes::listing));
        add("json-status.html is application/json", Scenario.NONE).testedBy(PageProbes::mediaType);
        probes.add(runs.needs(listing).about(Symptom.STILL_LISTED).withPatience(5));
        Probe shows = add("status.html shows a running program", Scenario.of(sleeper("Quilla", "serene", 2)))
                .testedBy(PageProbes::showsProgram)
                .shownOn(FroggyClient.STATUS);
        add("status.html escapes names and moods", Scenario.of(sleeper("<u>Eve</u>", "<s>sly</s>", 2)))
                .needs(shows)
                .testedBy(PageProbes::escapesText)
                .shownOn(FroggyClient.STATUS)
                .advising("Anyone can send a name that holds a script. Write < as &lt; and & as &amp;.");
    }

    private void addForms() {
        stage = Stage.FORMS;
        add("sleep takes fractions of a second", ada("(sleep 0.125) ".repeat(8)))
                .about(Symptom.ROUNDED_SLEEP)
                .advising("Keep the seconds as a float, and do not round them.");
        add("sleep lasts no longer than it says", ada("(sleep 2)"))
                .about(Symptom.TOO_LATE)
                .testedBy(run -> run.runToEnd().or(() -> run.judge().checkNotLate()))
                .withPatience(3)
                .advising("Look for a second sleep, or a wrong conversion of seconds.");
        probes.add(moods.needs(runs).reducible());
        addReducible("a mood may be empty", ada("(set-mood \"\") (sleep 0.5)"));
        addReducible("seq runs its steps in order", ada("(seq " + BLINK + ")" + THEN));
        addReducible("a seq may hold a seq", ada("(seq (seq (set-mood \"in\") (sleep 0.3))" + THEN + ")"));
        addReducible("loop 1 runs once", ada("(loop 1 " + BLINK + ")" + THEN));
        addReducible("loop 3 runs exactly three times", ada("(loop 3 " + BLINK + ")"));
        addReducible("an inner loop starts afresh in each lap", ada("(loop 2 (loop 2 " + BLINK + "))"));
    }

    private void addContinuations() {
        stage = Stage.CONTINUATIONS;
        addReducible("base-k ends the program", ada(Kont.DONE));
        addReducible("seq-k goes on to the next frame", ada(new Kont.SeqK(steps(BLINK), parse(THEN))));
        addReducible("loop-k runs its laps, then the next frame", ada(loopK(2, BLINK, parse(THEN))));
        for (int i = 1; i <= RANDOM_STAYS; i++) {
            addReducible("random continuation " + i + " runs as it should", random.staying());
        }
    }

    private void addManyAtOnce() {
        stage = Stage.MANY_AT_ONCE;
        Scenario four = Scenario.of(
                sleeper("Ada", "calm", 1), sleeper("Bo", "glad", 1), sleeper("Cy", "sad", 1), sleeper("Di", "shy", 1));
        Probe together = add("programs run at the same time", four).advising(THREADS);
        String ownState = "Keep a program's state in an object of its own, not in a global variable.";
        Program bo = new Program("Bo", "shy", parse("(sleep 0.4) (set-mood \"bold\") (sleep 0.4)"));
        add("each program has its own mood", Scenario.of(new Program("Ada", "calm", parse(BLINK)), bo))
                .advising(ownState);
        Program twice = new Program("Bo", "calm", parse("(loop 2 " + BLINK + ")"));
        add("each program counts its own laps", Scenario.of(twice, new Program("Ada", "calm", twice.kont())))
                .advising(ownState);
        Program slow = sleeper("Twin", "calm", 1.5);
        String ownKey = "A name is not an identity. Give each program a key of its own.";
        add("two programs may share a name", Scenario.of(slow, sleeper("Twin", "glad", 0.75)))
                .advising(ownKey);
        add("two programs may share a name and a mood", Scenario.of(slow, sleeper("Twin", "calm", 0.75)))
                .advising(ownKey);
        Program[] crowd = IntStream.rangeClosed(1, CROWD)
                .mapToObj(i -> sleeper("Frog " + i, "calm", 1.5))
                .toArray(Program[]::new);
        add(CROWD + " programs sleep at once", Scenario.of(crowd))
                .needs(together)
                .solo()
                .withPatience(3)
                .advising("Sleepers fill a pool of threads, and the next program has to wait. " + THREADS);
    }

    private void addGotoBasics() {
        stage = Stage.GOTO;
        // The first goto may have to load an HTTP library, which is slow on a busy machine.
        probes.add(leaves.withPatience(10));
        add("goto sends HTTP that every server accepts", ada(gotoText)).about(Symptom.REFUSABLE_REQUEST);
        add("goto sends JSON that every server accepts", ada(gotoText + "(loop 2 (sleep 0.25))" + gotoText))
                .about(Symptom.REFUSABLE_BODY);
        add("goto carries the current mood", ada("(set-mood \"glad\")" + gotoText))
                .about(Symptom.WRONG_GOTO_MOOD);
        add("goto waits its turn, and carries no finished work", ada("(sleep 0.5)" + gotoText + "(sleep 0.25)"))
                .about(Symptom.EARLY_GOTO);
        add("a program is not listed after its goto", ada(gotoText + "(sleep 3)"))
                .needs(runs)
                .about(Symptom.LISTED_AFTER_GOTO);
        add("a program does not run on after its goto", ada(gotoText + gotoText))
                .about(Symptom.SECOND_GOTO);
    }

    private void addGotoContinuations() {
        String hop = gotoText + "(sleep 0.125)";
        addReducible("goto carries the work after it", ada(gotoText + "(sleep 0.25)" + THEN));
        addReducible("goto in a seq in a seq", ada("(seq (seq" + hop + ")" + THEN + ") (sleep 0.25)"));
        addReducible("goto as a loop's whole body", ada("(loop 3" + gotoText + ")" + THEN));
        addReducible("goto in the middle of a lap", ada("(loop 3 (set-mood \"off\")" + hop + THEN + ")"));
        addReducible("goto in a loop's last lap", ada("(loop 1" + hop + ")" + THEN));
        addReducible("goto after a finished loop", ada("(loop 2 (sleep 0.25))" + hop));
        addReducible("goto before a loop", ada(gotoText + "(loop 2" + THEN + ")"));
        addReducible("goto in a loop in a loop", ada("(loop 2 (loop 3" + hop + ")" + THEN + ")"));
        addReducible("goto in a seq-k", ada(new Kont.SeqK(steps(hop), loopK(2, THEN, parse("(sleep 0.25)")))));
        addReducible("goto in a loop-k", ada(loopK(3, hop, parse(THEN))));
        addReducible("goto in a later frame", ada(loopK(2, "(set-mood \"glad\") (sleep 0.25)", parse(hop))));
        addReducible(
                "goto carries long and short sleeps", ada(gotoText + "(sleep 86400.5)" + THEN + "(sleep 0.03125)"));
        add("goto carries a tour of " + TOUR_STOPS + " stops", ada(hop.repeat(TOUR_STOPS)))
                .advising("This body has over 4 kB. Read and write all of it, however many calls that takes.");
        Program[] leaving = IntStream.rangeClosed(1, 4)
                .mapToObj(i ->
                        new Program("Frog " + i, "mood " + i, parse("(sleep 0.25)" + gotoText + "(sleep " + i + ")")))
                .toArray(Program[]::new);
        add("programs that reach a goto together each carry their own work", Scenario.of(leaving));
        add("goto may name a host, such as localhost", ada(gotoText))
                .testedBy(PeerProbes::toHostName)
                .advising("A host may be a name as well as an IP address. Let your library look it up.");
        add("goto goes to the host that it names", ada(gotoText))
                .testedBy(PeerProbes::toAnotherHost)
                .advising("Your classmates' servers are not on localhost. Use the goto's host as well as its port.");
        for (int i = 1; i <= RANDOM_GOTOS; i++) {
            addReducible("goto in random continuation " + i, random.leaving());
        }
    }

    private void addClassmates() {
        stage = Stage.CLASSMATES;
        Probe goesOn = add("the server goes on while a goto waits for its answer", ada(gotoText))
                .testedBy(PeerProbes::goesOnMeanwhile);
        add("goto is sent once, even if its answer is slow", ada(gotoText))
                .testedBy(run -> PeerProbes.sentOnce(run, Answer.WITHHELD, 4));
        add("goto takes an answer that is not JSON", ada(gotoText)).testedBy(PeerProbes::textAnswer);
        Map<Liberty, Probe> liberties = addLiberties();
        add("goto keeps text that is not ASCII", leavingWith(Samples.NON_ASCII).encodedAs(BodyEncoding.UTF8));
        add("goto keeps quotes and line breaks", leavingWith(Samples.NEEDS_ESCAPES));
        add("goto keeps an empty mood", Scenario.of(new Program("Ada", "", parse(gotoText))));
        add("goto keeps long names and moods", leavingWith(Samples.LONG_TEXT));
        // A server that waits for its gotos or its senders would wait for itself for ever, so it is never sent this.
        add("goto may lead to the server itself", ada(gotoText))
                .needs(goesOn, Objects.requireNonNull(liberties.get(Liberty.STAYS_CONNECTED)))
                .testedBy(PeerProbes::toItself)
                .advising("Post the program as you would to any other server, and hold no lock meanwhile.");
        probes.add(staysUp.solo().needs(listing).testedBy(PageProbes::listing));
    }

    private Map<Liberty, Probe> addLiberties() {
        Map<Liberty, Probe> added = new EnumMap<>(Liberty.class);
        for (Liberty liberty : Liberty.values()) {
            Probe probe = add(liberty.title(), liberty.sample(home)).advising(liberty.advice());
            // A server that takes a millisecond for each step needs ten seconds.
            probe.withPatience(liberty == Liberty.MANY_LAPS ? 7 : 1);
            added.put(liberty, probe);
        }
        return added;
    }

    private void addSurvival() {
        stage = Stage.SURVIVAL;
        Scenario nap = ada("(sleep 0.5)");
        survives("a body that is not JSON", nap.encodedAs(BodyEncoding.NOT_JSON), PeerProbes::badRequest);
        survives("a form that does not exist", nap.encodedAs(BodyEncoding.UNKNOWN_FORM), PeerProbes::badRequest);
        RequestStyle cutOff = RequestStyle.PLAIN.with(RequestStyle.Delivery.CUT_OFF);
        survives("a body that is cut off", nap.sentAs(cutOff), PeerProbes::badRequest);
        survives("a visit from a browser", Scenario.NONE, PeerProbes::browserVisit)
                .shownOn(PeerProbes.ICON)
                .advising("A browser opens connections that send nothing, and asks for pages that do not exist.");
        survives("a goto that is answered with an error", ada(gotoText), PeerProbes::errorAnswer);
        survives("a goto to a peer that hangs up", ada(gotoText), run -> PeerProbes.sentOnce(run, Answer.NONE, 1));
        survives(
                "a goto to a peer that never answers",
                ada(gotoText),
                run -> PeerProbes.sentOnce(run, Answer.WITHHELD, 5.25));
        survives("a goto to a closed port", ada(gotoText), PeerProbes::toClosedPort);
    }

    private Probe survives(String what, Scenario scenario, Probe.Method provoke) {
        return add("the server survives " + what, scenario)
                .needs(runs)
                .solo()
                .testedBy(run -> PeerProbes.survives(run, provoke))
                .advising("Catch every error of one request or one program, so that it ends nothing else.");
    }

    /** The probe needs whatever its scenario is observed by: a goto, or else the listing. */
    private Probe add(String title, Scenario scenario) {
        Probe probe = new Probe(stage, title, scenario);
        probes.add(probe);
        if (scenario.leaves()) {
            return probe.needs(leaves);
        }
        if (scenario.programs().isEmpty()) {
            return probe.needs(listing);
        }
        return scenario.showsAnotherMood() ? probe.needs(runs, moods) : probe.needs(runs);
    }

    private Probe addReducible(String title, Scenario scenario) {
        return add(title, scenario).reducible();
    }

    private Scenario leavingWith(String text) {
        return Scenario.of(new Program(text, text, parse(gotoText)));
    }

    private static Kont loopK(int count, String body, Kont next) {
        return new Kont.LoopK(count, new Exp.Seq(steps(body)), next);
    }
}
