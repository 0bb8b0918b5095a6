package froggy.check;

import static froggy.check.ProbeResult.only;

import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.check.ProbeResult.Skipped;
import froggy.syntax.Printable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The check's results as text for the server's author. */
record TextReport(PrintWriter out) {

    /** Skipped probes are only counted, at the end, so that they do not push the failure off the screen. */
    void progress(ProbeResult result) {
        String title = result.probe().title();
        if (result instanceof Passed passed) {
            out.println("ok    " + title + (passed.onSecondTry() ? " (on the second try)" : ""));
        } else if (result instanceof Failed) {
            out.println("FAIL  " + title);
        }
    }

    /** The smallest failure comes first. Probes that were reduced to the same forms share one explanation. */
    void printSummary(List<ProbeResult> results) {
        List<Failed> failures = only(Failed.class, results);
        Map<Object, List<Failed>> groups = failures.stream()
                .sorted(Comparator.comparingLong(failed -> failed.scenario().formCount()))
                .collect(Collectors.groupingBy(TextReport::groupKey, LinkedHashMap::new, Collectors.toList()));
        for (List<Failed> group : groups.values()) {
            out.println();
            group.forEach(failed -> out.println("FAIL  " + failed.probe().title()));
            explain(group.get(0)).lines().forEach(line -> out.println("  " + line));
        }
        out.println();
        List<Skipped> skipped = only(Skipped.class, results);
        skipped.stream()
                .collect(Collectors.groupingBy(Skipped::reason, LinkedHashMap::new, Collectors.counting()))
                .forEach((reason, count) -> out.println("Skipped " + count + " " + reason + "."));
        int passed = only(Passed.class, results).size();
        out.println(passed + " passed, " + failures.size() + " failed, " + skipped.size() + " skipped.");
    }

    private static Object groupKey(Failed failed) {
        Failure failure = failed.failure();
        return failure.symptom() == Failure.Symptom.UNREACHABLE
                ? failure.symptom()
                : List.of(
                        failed.scenario().outline(),
                        failed.scenario().encoding(),
                        failure.symptom(),
                        failed.probe().reducible() ? "" : failed.probe().title());
    }

    static String explain(Failed failed) {
        Scenario scenario = failed.scenario();
        List<String> parts = new ArrayList<>();
        if (!scenario.programs().isEmpty()) {
            parts.add(labelled(scenario.programs().size() == 1 ? "Program:" : "Programs:", scenario.text()));
            if (!scenario.isPlain()) {
                String body = scenario.encoding().write(scenario.programs().get(0));
                parts.add(labelled("Sent as:", scenario.encoding().description() + ":\n" + body));
            }
        }
        parts.add(labelled("Expected:", failed.failure().expected()));
        parts.add(labelled("Found:", failed.failure().found()));
        if (failed.failure().pollGap() > 0) {
            String gap = Failure.seconds(failed.failure().pollGap());
            parts.add(labelled(
                    "Note:", "json-status.html took " + gap + "; it must answer promptly while programs run."));
        }
        return String.join("\n", parts);
    }

    private static String labelled(String label, String text) {
        String indented = text.lines().map(Printable::escape).collect(Collectors.joining("\n" + " ".repeat(10)));
        return "%-10s%s".formatted(label, indented);
    }
}
