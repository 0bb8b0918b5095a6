package froggy.course.check;

import static froggy.course.check.Failure.fail;
import static froggy.course.check.Failure.quoted;
import static froggy.course.check.Failure.seconds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.util.Set;

/** Judges what a server sent at a program's first goto, and that it stopped there. */
record GotoJudge(String name, Moment.Leaving leaving, Observation observed) {
    private static final int MAX_SHOWN = 1000;

    /** A server that keeps to the protocol can still read a program that has these. */
    private static final Set<Warning> HARMLESS = Set.of(Warning.UNKNOWN_FIELDS, Warning.ZERO_SLEEP);

    Optional<Failure> judge() {
        List<ReceivedGoto> gotos = observed.gotos();
        if (gotos.isEmpty()) {
            return fail(
                    Symptom.NO_GOTO,
                    expectedPost(),
                    "none within " + seconds(observed.last().requestTime()));
        }
        if (gotos.size() > 1) {
            String expected = "one POST, because a program stops here at its first goto";
            return fail(Symptom.SECOND_GOTO, expected, gotos.size() + " of them");
        }
        return checkRequest(gotos.get(0)).or(() -> observed.stillListed("after its goto"));
    }

    private Optional<Failure> checkRequest(ReceivedGoto received) {
        if (received.fault() != null) {
            return fail(Symptom.BAD_GOTO_REQUEST, expectedPost(), received.fault());
        }
        Warnings warnings = new Warnings();
        Program sent;
        try {
            sent = JsonProgramReader.readBody(received.body().getBytes(ISO_8859_1), null, Limits.BODY_BYTES, warnings);
        } catch (BadProgramException bad) {
            return fail(Symptom.BAD_GOTO_BODY, expectedPost(), describeBody(received) + "\n" + bad.getMessage());
        }
        for (Map.Entry<Warning, String> warning : warnings.messages().entrySet()) {
            if (!HARMLESS.contains(warning.getKey())) {
                return fail(Symptom.BAD_GOTO_BODY, expectedPost(), describeBody(received) + "\n" + warning.getValue());
            }
        }
        if (!sent.name().equals(name)) {
            return fail(Symptom.WRONG_GOTO_TEXT, "a goto with the name " + quoted(name), quoted(sent.name()));
        }
        if (!sent.mood().equals(leaving.mood())) {
            return fail(Symptom.WRONG_GOTO_TEXT, "a goto with the mood " + quoted(leaving.mood()), quoted(sent.mood()));
        }
        Program correct = new Program(name, leaving.mood(), leaving.rest());
        if (!new Trace(sent).meansTheSameAs(new Trace(correct))) {
            String expected = "a goto with this work left, in any shape:\n" + FrogPrinter.print(correct);
            return fail(Symptom.WRONG_CONTINUATION, expected, Printable.shorten(FrogPrinter.print(sent), MAX_SHOWN));
        }
        if (received.time() < leaving.time() - Observation.TOLERANCE) {
            String expected = "the goto after " + seconds(leaving.time());
            return fail(Symptom.TOO_EARLY, expected, "it came after " + seconds(received.time()));
        }
        return Optional.empty();
    }

    private String expectedPost() {
        return "a POST of the program to http://" + leaving.to().authority() + "/run.html";
    }

    static String describeBody(ReceivedGoto received) {
        String text = new String(received.body().getBytes(ISO_8859_1), UTF_8);
        return text.isEmpty() ? "an empty body" : "the body " + Printable.escape(Printable.shorten(text, MAX_SHOWN));
    }
}
