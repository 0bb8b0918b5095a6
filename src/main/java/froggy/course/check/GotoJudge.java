package froggy.course.check;

import static froggy.course.check.Failure.quoted;
import static froggy.course.check.Failure.seconds;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.check.scenario.Trace;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.server.web.refusals.Hints;
import froggy.syntax.BadProgramException;
import froggy.syntax.Limits;
import froggy.syntax.Printable;
import froggy.syntax.Warnings;
import froggy.syntax.json.JsonProgramReader;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges what a server sent at a goto. Its functions are pure. */
public final class GotoJudge {
    private static final int MAX_SHOWN = 1000;
    private static final String VALID_BODY = "a goto whose body is a program that every server must accept";

    /**
     * How a program differs from the one that should have come. The texts may hold control characters.
     *
     * @param summary one short clause, such as {@code its mood is "sour", not "calm"}
     * @param failure what was expected and what was found, in full
     */
    public record Damage(String summary, Failure failure) {}

    private GotoJudge() {}

    /**
     * Compares a goto's body with the program that it should hold. The work left may have any shape that means the
     * same. Of what Froggy accepts with a warning, only what {@link GotoRules} allows may occur. {@code (sleep 0)}
     * may not: the protocol's sleeps are above zero, so the next server may refuse it and lose the program.
     */
    public static Optional<Damage> compare(Program expected, byte[] body) {
        return differences(expected, body).stream().findFirst();
    }

    private static List<Damage> differences(Program expected, byte[] body) {
        Warnings warnings = new Warnings();
        Program found;
        try {
            found = JsonProgramReader.readBody(body, null, Limits.BODY_BYTES, warnings);
        } catch (BadProgramException bad) {
            Failure failure = badBody(Symptom.BAD_GOTO_BODY, body, String.valueOf(bad.getMessage()))
                    .advising(Hints.explain(body, body.length).orElse(""));
            return List.of(new Damage("it is no longer a valid program", failure));
        }
        List<Damage> all = new ArrayList<>();
        warnings.messages().forEach((warning, cause) -> {
            if (!GotoRules.allows(warning)) {
                all.add(new Damage(
                        "its JSON does not keep to the protocol: " + cause,
                        badBody(Symptom.REFUSABLE_BODY, body, cause)));
            }
        });
        compareText(Symptom.WRONG_GOTO_NAME, "name", expected.name(), found.name())
                .ifPresent(all::add);
        compareText(Symptom.WRONG_GOTO_MOOD, "mood", expected.mood(), found.mood())
                .ifPresent(all::add);
        compareWork(expected, found).ifPresent(all::add);
        return all;
    }

    private static Failure badBody(Symptom symptom, byte[] body, String cause) {
        return new Failure(symptom, VALID_BODY, describeBody(body) + "\n" + cause);
    }

    private static Optional<Damage> compareText(Symptom symptom, String field, String expected, String found) {
        if (found.equals(expected)) {
            return Optional.empty();
        }
        String lengths = quoted(found).equals(quoted(expected))
                ? ", with " + found.length() + " characters for " + expected.length()
                : "";
        return Optional.of(new Damage(
                "its " + field + " is " + quoted(found) + ", not " + quoted(expected) + lengths,
                new Failure(symptom, "a goto with the " + field + " " + quoted(expected), quoted(found) + lengths)));
    }

    /** A wrong mood is not also counted as wrong work. */
    private static Optional<Damage> compareWork(Program expected, Program found) {
        if (new Trace(new Program(expected.name(), expected.mood(), found.kont()))
                .meansTheSameAs(new Trace(expected))) {
            return Optional.empty();
        }
        Failure failure = new Failure(
                Symptom.WRONG_CONTINUATION,
                "a goto with this work left, in any shape:\n"
                        + Printable.shorten(FrogPrinter.print(expected), MAX_SHOWN),
                Printable.shorten(FrogPrinter.print(found), MAX_SHOWN));
        return Optional.of(new Damage("it has the wrong work left", failure));
    }

    /** All that is wrong with one program's gotos: there must be one valid POST of the right program, not too early. */
    static List<Failure> judge(String name, Moment.Leaving leaving, Observation observed) {
        List<ReceivedGoto> gotos = observed.gotos();
        String post = "a POST of the program to http://" + leaving.to().authority() + "/run.html";
        if (gotos.isEmpty()) {
            return List.of(new Failure(
                    Symptom.NO_GOTO,
                    post,
                    "none within " + seconds(observed.last().requestTime())));
        }
        ReceivedGoto received = gotos.get(0);
        if (received.fault() != null) {
            return List.of(new Failure(Symptom.BAD_GOTO_REQUEST, post, received.fault()));
        }
        List<Failure> all = new ArrayList<>();
        if (gotos.size() > 1) {
            String expected = "one POST, because a program stops here at its first goto";
            all.add(new Failure(Symptom.SECOND_GOTO, expected, gotos.size() + " of them"));
        }
        differences(new Program(name, leaving.mood(), leaving.rest()), received.bodyBytes())
                .forEach(damage -> all.add(damage.failure()));
        GotoRules.breach(new RequestHead(received.head()), received.bodyBytes())
                .ifPresent(breach -> all.add(new Failure(
                        Symptom.REFUSABLE_REQUEST,
                        "a goto whose request every server accepts",
                        breach + ":\n" + Printable.shorten(received.head().strip(), MAX_SHOWN),
                        "Your language's HTTP library writes a correct request for you.")));
        if (received.time() < leaving.time() - Observation.TOLERANCE) {
            all.add(new Failure(
                    Symptom.EARLY_GOTO,
                    "the goto after " + seconds(leaving.time()),
                    "it came after " + seconds(received.time())));
        }
        return all;
    }

    static String describeBody(byte[] body) {
        String text = new String(body, UTF_8);
        return text.isEmpty() ? "an empty body" : "the body " + Printable.escape(Printable.shorten(text, MAX_SHOWN));
    }
}
