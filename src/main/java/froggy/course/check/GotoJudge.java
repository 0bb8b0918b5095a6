package froggy.course.check;

import static froggy.course.check.Failure.fail;
import static froggy.course.check.Failure.quoted;
import static froggy.course.check.Failure.seconds;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.check.scenario.Trace;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.BadProgramException;
import froggy.syntax.Limits;
import froggy.syntax.Printable;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import froggy.syntax.json.JsonProgramReader;
import froggy.syntax.text.FrogPrinter;
import java.util.List;
import java.util.Map;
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
     * same. Of what Froggy accepts with a warning, only unknown fields are allowed. In particular {@code (sleep 0)} is
     * not: the protocol's sleeps are above zero, so the next server may refuse it and lose the program.
     */
    public static Optional<Damage> compare(Program expected, byte[] body) {
        Warnings warnings = new Warnings();
        Program found;
        try {
            found = JsonProgramReader.readBody(body, null, Limits.BODY_BYTES, warnings);
        } catch (BadProgramException bad) {
            return badBody("it is no longer a valid program", body, String.valueOf(bad.getMessage()));
        }
        for (Map.Entry<Warning, String> warning : warnings.messages().entrySet()) {
            if (warning.getKey() != Warning.UNKNOWN_FIELDS) {
                String cause = warning.getValue();
                return badBody("its JSON does not keep to the protocol: " + cause, body, cause);
            }
        }
        return compareText("name", expected.name(), found.name())
                .or(() -> compareText("mood", expected.mood(), found.mood()))
                .or(() -> compareWork(expected, found));
    }

    private static Optional<Damage> badBody(String summary, byte[] body, String cause) {
        Failure failure = new Failure(Symptom.BAD_GOTO_BODY, VALID_BODY, describeBody(body) + "\n" + cause);
        return Optional.of(new Damage(summary, failure));
    }

    private static Optional<Damage> compareText(String field, String expected, String found) {
        if (found.equals(expected)) {
            return Optional.empty();
        }
        return Optional.of(new Damage(
                "its " + field + " is " + quoted(found) + ", not " + quoted(expected),
                new Failure(
                        Symptom.WRONG_GOTO_TEXT, "a goto with the " + field + " " + quoted(expected), quoted(found))));
    }

    private static Optional<Damage> compareWork(Program expected, Program found) {
        if (new Trace(found).meansTheSameAs(new Trace(expected))) {
            return Optional.empty();
        }
        Failure failure = new Failure(
                Symptom.WRONG_CONTINUATION,
                "a goto with this work left, in any shape:\n" + FrogPrinter.print(expected),
                Printable.shorten(FrogPrinter.print(found), MAX_SHOWN));
        return Optional.of(new Damage("it has the wrong work left", failure));
    }

    /** Judges a probe's run: one valid POST of the right program, not too early, after which it is not listed. */
    static Optional<Failure> judge(String name, Moment.Leaving leaving, Observation observed) {
        String post = "a POST of the program to http://" + leaving.to().authority() + "/run.html";
        List<ReceivedGoto> gotos = observed.gotos();
        if (gotos.isEmpty()) {
            return fail(
                    Symptom.NO_GOTO,
                    post,
                    "none within " + seconds(observed.last().requestTime()));
        }
        if (gotos.size() > 1) {
            String expected = "one POST, because a program stops here at its first goto";
            return fail(Symptom.SECOND_GOTO, expected, gotos.size() + " of them");
        }
        ReceivedGoto received = gotos.get(0);
        if (received.fault() != null) {
            return fail(Symptom.BAD_GOTO_REQUEST, post, received.fault());
        }
        return compare(new Program(name, leaving.mood(), leaving.rest()), received.bodyBytes())
                .map(Damage::failure)
                .or(() -> checkTime(leaving.time(), received.time()))
                .or(() -> observed.stillListed("after its goto"));
    }

    private static Optional<Failure> checkTime(long due, long arrived) {
        return arrived < due - Observation.TOLERANCE
                ? fail(Symptom.TOO_EARLY, "the goto after " + seconds(due), "it came after " + seconds(arrived))
                : Optional.empty();
    }

    static String describeBody(byte[] body) {
        String text = new String(body, UTF_8);
        return text.isEmpty() ? "an empty body" : "the body " + Printable.escape(Printable.shorten(text, MAX_SHOWN));
    }
}
