package froggy.check;

import froggy.check.ProbeResult.Failed;
import froggy.check.ProbeResult.Passed;
import froggy.check.ProbeResult.Skipped;
import froggy.lang.Program;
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

    /** The smallest failure comes first. Probes that came down to the same forms share one explanation. */
    void printSummary(List<ProbeResult> results) {
        List<Failed> failures = new ArrayList<>(only(Failed.class, results));
        failures.sort(Comparator.comparingLong(failed -> failed.scenario().formCount()));
        Map<Object, List<Failed>> groups = new LinkedHashMap<>();
        for (Failed failed : failures) {
            groups.computeIfAbsent(groupKey(failed), key -> new ArrayList<>()).add(failed);
        }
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
        out.println(only(Passed.class, results).size() + " passed, "
                + only(Failed.class, results).size() + " failed, " + skipped.size() + " skipped.");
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

    static <T extends ProbeResult> List<T> only(Class<T> kind, List<ProbeResult> results) {
        return results.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static String explain(Failed failed) {
        Scenario scenario = failed.scenario();
        List<String> parts = new ArrayList<>();
        if (!scenario.programs().isEmpty()) {
            parts.add(labelled(scenario.programs().size() == 1 ? "Program:" : "Programs:", scenario.text()));
        }
        if (!scenario.programs().isEmpty() && !scenario.isPlain()) {
            Program program = scenario.programs().get(0);
            BodyEncoding encoding = scenario.encoding();
            parts.add(labelled("Sent as:", encoding.description() + ":\n" + encoding.write(program)));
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
        String margin = " ".repeat(10);
        return label
                + margin.substring(label.length())
                + text.lines().map(Printable::escape).collect(Collectors.joining("\n" + margin));
    }
}
