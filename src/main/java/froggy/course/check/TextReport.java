package froggy.course.check;

import static froggy.course.check.ProbeResult.only;

import froggy.course.check.ProbeResult.Failed;
import froggy.course.check.ProbeResult.Inconclusive;
import froggy.course.check.ProbeResult.Passed;
import froggy.course.check.ProbeResult.Skipped;
import froggy.course.check.scenario.Scenario;
import froggy.syntax.Printable;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The check's results as text for the server's author. */
final class TextReport {
    private final PrintWriter out;
    private final Explainer explainer;
    private boolean saidReducing;

    TextReport(PrintWriter out, Explainer explainer) {
        this.out = out;
        this.explainer = explainer;
    }

    /** Skipped probes are only counted, at the end, so that they do not push the failure off the screen. */
    void progress(ProbeResult result) {
        String title = result.probe().title();
        if (result instanceof Passed passed) {
            out.println("ok    " + title + (passed.onSecondTry() ? " (on the second try)" : ""));
        } else if (result instanceof Failed) {
            out.println("FAIL  " + title);
        } else if (result instanceof Inconclusive) {
            out.println("?     " + title + " (inconclusive)");
        }
    }

    void reducing() {
        if (!saidReducing) {
            out.println("Looking for the smallest programs that fail...");
        }
        saidReducing = true;
    }

    /** Prints all but the last line, which is {@link CheckResult#summary}. */
    void printDetails(List<ProbeResult> results) {
        List<Failed> failures = only(Failed.class, results);
        List<Inconclusive> undecided = only(Inconclusive.class, results);
        printFailures(failures);
        if (failures.isEmpty()) {
            undecided.stream()
                    .filter(result -> result.attempt() != null)
                    .findFirst()
                    .ifPresent(result -> printGroup("?     ", List.of(result)));
        }
        out.println();
        printReasons("Inconclusive: ", undecided.stream().map(Inconclusive::reason));
        printReasons("Skipped ", only(Skipped.class, results).stream().map(Skipped::reason));
        if (!undecided.isEmpty()) {
            out.println("The next line counts the inconclusive as skipped.");
        }
    }

    private void printReasons(String label, Stream<String> reasons) {
        reasons.collect(Collectors.groupingBy(Printable::escape, LinkedHashMap::new, Collectors.counting()))
                .forEach((reason, count) -> out.println(label + count + " " + reason + "."));
    }

    /** The smallest failure comes first. Probes that were reduced to the same forms share one explanation. */
    private void printFailures(List<Failed> failures) {
        Map<Object, List<Failed>> groups = failures.stream()
                .sorted(Comparator.comparingLong(failed -> scenario(failed).formCount()))
                .collect(Collectors.groupingBy(TextReport::groupKey, LinkedHashMap::new, Collectors.toList()));
        groups.values().forEach(group -> printGroup("FAIL  ", group));
    }

    private void printGroup(String mark, List<? extends ProbeResult> group) {
        out.println();
        group.forEach(result -> out.println(mark + result.probe().title()));
        explainer.report(group.get(0)).explanation().lines().forEach(line -> out.println("  " + line));
    }

    private static Object groupKey(Failed failed) {
        Failure.Symptom symptom = failed.attempt().failure().symptom();
        return symptom == Failure.Symptom.UNREACHABLE
                ? symptom
                : List.of(
                        scenario(failed).outline(),
                        scenario(failed).encoding(),
                        symptom,
                        failed.probe().reducible() ? "" : failed.probe().title());
    }

    private static Scenario scenario(Failed failed) {
        return failed.attempt().probe().scenario();
    }
}
