package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.syntax.Printable;
import froggy.syntax.ShellWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the evidence of a failed attempt. */
final class Explainer {
    private Explainer() {}

    /** {@code command} is the shell command that runs the whole check again. */
    static String explain(String title, FailedAttempt attempt, String command) {
        Scenario scenario = attempt.probe().scenario();
        List<String> parts = new ArrayList<>();
        if (!scenario.programs().isEmpty()) {
            parts.add(labelled(scenario.programs().size() == 1 ? "Program:" : "Programs:", scenario.text()));
            if (!scenario.isPlain()) {
                String body = scenario.encoding().write(scenario.programs().get(0));
                parts.add(labelled("Sent as:", scenario.encoding().description() + ":\n" + body));
            }
        }
        parts.add(labelled("Expected:", attempt.failure().expected()));
        parts.add(labelled("Found:", attempt.failure().found()));
        if (attempt.has(Symptom.UNREACHABLE) && !scenario.programs().isEmpty()) {
            parts.add(labelled("Note:", "The server went away. This program, or one beside it, may have crashed it."));
        } else if (!scenario.stretched(attempt.stretch()).equals(scenario)) {
            parts.add(labelled(
                    "Note:", "It was sent with " + attempt.stretch() + " times as much sleep, to allow for delays."));
        }
        if (scenario.leaves()) {
            // Unlike echo, printf leaves backslashes alone in every shell.
            String step = "printf '%s\\n' " + ShellWords.quote(scenario.oneLine()) + " | froggy step --gotos -";
            parts.add(labelled("Hint:", "this command shows the right continuation:\n" + step));
        }
        parts.add(labelled("Repeat:", command + " --only " + ShellWords.quote(title)));
        return String.join("\n", parts);
    }

    private static String labelled(String label, String text) {
        String indented = text.lines().map(Printable::escape).collect(Collectors.joining("\n" + " ".repeat(10)));
        return "%-10s%s".formatted(label, indented);
    }
}
