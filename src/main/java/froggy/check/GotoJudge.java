package froggy.check;

import static froggy.check.Failure.quoted;
import static froggy.check.Failure.seconds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.check.Failure.Symptom;
import froggy.check.GotoListener.ReceivedGoto;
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
import java.util.Optional;
import java.util.Set;

/** Judges what a server sent at a program's first goto, and that it stopped there. */
record GotoJudge(String name, Moment.Leaving leaving, Observation observed) {
    private static final int MAX_SHOWN = 1000;

    /** Extra fields and a sleep of zero hide nothing from a server that keeps to the protocol. */
    private static final Set<Warning> HARMLESS = Set.of(Warning.UNKNOWN_FIELDS, Warning.ZERO_SLEEP);

    Optional<Failure> judge() {
        List<ReceivedGoto> gotos = observed.gotos();
        if (gotos.isEmpty()) {
            return fail(
                    Symptom.NO_GOTO,
                    post(),
                    "none within " + seconds(observed.last().requestTime()));
        }
        if (gotos.size() > 1) {
            return fail(
                    Symptom.RUNS_AFTER_GOTO,
                    "one POST, because a program stops here at its first goto",
                    gotos.size() + " of them");
        }
        return request(gotos.get(0)).or(this::stopped);
    }

    private Optional<Failure> request(ReceivedGoto received) {
        if (received.fault() != null) {
            return fail(Symptom.BAD_GOTO, post(), received.fault());
        }
        Warnings warnings = new Warnings();
        Program sent;
        try {
            sent = JsonProgramReader.readBody(received.body().getBytes(ISO_8859_1), null, Limits.BODY_BYTES, warnings);
        } catch (BadProgramException bad) {
            return fail(Symptom.BAD_GOTO, post(), body(received) + "\n" + bad.getMessage());
        }
        return warnings.messages().entrySet().stream()
                .filter(warning -> !HARMLESS.contains(warning.getKey()))
                .findFirst()
                .flatMap(warning -> fail(Symptom.BAD_GOTO, post(), body(received) + "\n" + warning.getValue()))
                .or(() -> content(sent))
                .or(() -> received.time() < leaving.time() - Observation.TOLERANCE
                        ? fail(
                                Symptom.TOO_EARLY,
                                "the goto after " + seconds(leaving.time()),
                                "it came after " + seconds(received.time()))
                        : Optional.empty());
    }

    private Optional<Failure> content(Program sent) {
        if (!sent.name().equals(name)) {
            return fail(Symptom.WRONG_GOTO_TEXT, "a goto with the name " + quoted(name), quoted(sent.name()));
        }
        if (!sent.mood().equals(leaving.mood())) {
            return fail(Symptom.WRONG_GOTO_TEXT, "a goto with the mood " + quoted(leaving.mood()), quoted(sent.mood()));
        }
        Program right = new Program(name, leaving.mood(), leaving.rest());
        return new Trace(sent).meansTheSameAs(new Trace(right))
                ? Optional.empty()
                : fail(
                        Symptom.WRONG_CONTINUATION,
                        "a goto with this work left, in any shape:\n" + FrogPrinter.print(right),
                        Printable.shorten(FrogPrinter.print(sent), MAX_SHOWN));
    }

    private Optional<Failure> stopped() {
        return observed.stillListed(leaving.time())
                .flatMap(
                        lingers -> fail(Symptom.RUNS_AFTER_GOTO, "gone from json-status.html after its goto", lingers.found()));
    }

    private String post() {
        return "a POST of the program to http://" + leaving.to().authority() + "/run.html";
    }

    static String body(ReceivedGoto received) {
        String text = new String(received.body().getBytes(ISO_8859_1), UTF_8);
        return text.isEmpty() ? "an empty body" : "the body " + Printable.escape(Printable.shorten(text, MAX_SHOWN));
    }

    private static Optional<Failure> fail(Symptom symptom, String expected, String found) {
        return Optional.of(new Failure(symptom, expected, found));
    }
}
