package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.BodyEncoding;
import froggy.course.check.scenario.RequestStyle;
import froggy.course.check.scenario.Scenario;
import froggy.syntax.Printable;
import froggy.syntax.ShellWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the evidence of a failed attempt. */
final class Explainer {
    private static final int MAX_PROGRAM_LENGTH = 500;
    private static final int MAX_FRAMES = 8;

    private final FailedAttempt attempt;
    private final List<Trial> trials;
    private final List<String> parts = new ArrayList<>();

    private Explainer(FailedAttempt attempt) {
        this.attempt = attempt;
        this.trials = (attempt.sent().isEmpty() ? List.of(attempt.trial()) : attempt.sent())
                .stream()
                        .filter(trial -> !trial.scenario().programs().isEmpty())
                        .toList();
    }

    /** {@code command} is the shell command that runs the whole check again. */
    static String explain(Probe probe, FailedAttempt attempt, String command) {
        Explainer explainer = new Explainer(attempt);
        boolean knowsCause = !attempt.failure().symptom().isCrash()
                || probe.stage() == Stage.SURVIVAL
                || !probe.scenario().programs().isEmpty();
        if (knowsCause) {
            explainer.trials.forEach(trial -> explainer.addProgram(trial.scenario()));
        } else {
            explainer.trials.forEach(explainer::addSuspect);
        }
        explainer.addFinding(knowsCause);
        explainer.addCurl(probe);
        explainer.add("Repeat:", command + (knowsCause ? " --only " + ShellWords.quote(probe.title()) : ""));
        return String.join("\n", explainer.parts);
    }

    private void addProgram(Scenario scenario) {
        add(scenario.programs().size() == 1 ? "Program:" : "Programs:", text(scenario));
        List<String> frames = scenario.frames();
        if (frames.size() <= MAX_FRAMES && !frames.equals(List.of("seq-k", "base-k"))) {
            add("Frames:", String.join(", ", frames));
        }
        RequestStyle style = scenario.style();
        String how = Stream.concat(
                        Stream.of(
                                scenario.encoding().description(),
                                style.delivery().description()),
                        style.headers().equals(RequestStyle.PLAIN.headers())
                                ? Stream.of()
                                : Stream.of("with the headers of the curl line"))
                .filter(clause -> !clause.isEmpty())
                .collect(Collectors.joining(", "));
        if (!how.equals(BodyEncoding.PLAIN.description())) {
            add("Sent as:", how);
        }
    }

    private void addSuspect(Trial trial) {
        add("Running:", text(trial.scenario()) + "\nfor \"" + trial.probe().title() + '"');
    }

    private static String text(Scenario scenario) {
        String text = scenario.text();
        return text.length() > MAX_PROGRAM_LENGTH
                ? Printable.shorten(text.replaceAll("\n *", " "), MAX_PROGRAM_LENGTH / 2)
                : text;
    }

    private void addFinding(boolean knowsCause) {
        Failure failure = attempt.failure();
        add("Expected:", failure.expected());
        add("Found:", failure.found());
        int stretch = attempt.timing().stretch();
        Scenario scenario = attempt.trial().scenario();
        if (!scenario.stretched(stretch).equals(scenario)) {
            add("Note:", "It was sent with " + stretch + " times as much sleep, to allow for delays.");
        }
        attempt.serverOutput().ifPresent(output -> add("Output:", output));
        if (!knowsCause && attempt.serverOutput().isEmpty()) {
            add("Hint:", "Look at the server's last output. With --run, check restarts it and finds the very program.");
        } else if (attempt.has(Symptom.WRONG_CONTINUATION) && scenario.text().length() <= MAX_PROGRAM_LENGTH) {
            // Unlike echo, printf leaves backslashes alone in every shell.
            String step = "printf '%s\\n' " + ShellWords.quote(scenario.oneLine()) + " | froggy step --gotos -";
            add("Hint:", "this command shows the right continuation:\n" + step);
        } else if (knowsCause) {
            add("Hint:", failure.advising(attempt.probe().advice()).advice());
        }
    }

    private void addCurl(Probe probe) {
        List<String> lines = new ArrayList<>();
        if (attempt.serverOutput().isPresent()) {
            lines.add("# First start the server with PORT=" + attempt.server().port() + ".");
        }
        trials.stream()
                .flatMap(trial -> trial.scenario().firstGoto().stream())
                .filter(to -> to.port() != attempt.server().port())
                .findFirst()
                .ifPresent(to -> lines.add("# To see the goto, run nc -l " + to.port() + " in another terminal."));
        trials.forEach(trial -> lines.add(CurlLine.post(attempt.server(), trial.scenario())));
        if (trials.stream().noneMatch(trial -> trial.scenario().leaves())
                || attempt.has(Symptom.LISTED_AFTER_GOTO)
                || attempt.has(Symptom.BLOCKED)) {
            lines.add(CurlLine.get(attempt.server(), probe.page()));
        }
        add("By hand:", String.join("\n", lines));
    }

    private void add(String label, String text) {
        if (!text.isEmpty()) {
            String indented = text.lines().map(Printable::escape).collect(Collectors.joining("\n" + " ".repeat(10)));
            parts.add("%-10s%s".formatted(label, indented));
        }
    }
}
