package froggy.course.check;

import froggy.course.check.scenario.Scenario;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The check's results as text for the server's author. */
final class TextReport {
    private final PrintWriter out;
    private final CheckProgress progress;
    private final java.util.Set<Stage> started = java.util.EnumSet.noneOf(Stage.class);
    private boolean saidReducing;

    TextReport(PrintWriter out, CheckProgress progress) {
        this.progress = progress;
        this.out = out;
    }

    /** Skipped probes are only counted, at the end, so that they do not push the failure off the screen. */
    void progress(ProbeResult result) {
        if (started.add(result.stage())) {
            progress.stageStarted(result.stage());
        }
        progress.probeFinished(result);
        switch (result.verdict()) {
            case PASSED ->
                out.println(
                        "ok    " + result.title() + (result.detail().isEmpty() ? "" : " (" + result.detail() + ")"));
            case FAILED -> out.println("FAIL  " + result.title());
            case INCONCLUSIVE -> out.println("?     " + result.title() + " (inconclusive)");
            case SKIPPED -> {}
        }
    }

    void reducing() {
        if (!saidReducing) {
            out.println("Looking for the smallest programs that fail...");
        }
        saidReducing = true;
    }

    /** Prints the failures with their evidence, why other probes were not decided, and the summary. */
    void finish(CheckResult check) {
        List<ProbeResult> failures = check.only(Verdict.FAILED);
        List<ProbeResult> inconclusive = check.only(Verdict.INCONCLUSIVE);
        group(failures).forEach(group -> printGroup("FAIL  ", group, check));
        if (failures.isEmpty()) {
            inconclusive.stream()
                    .filter(result -> result.attempt().isPresent())
                    .findFirst()
                    .ifPresent(result -> printGroup("?     ", List.of(result), check));
        }
        out.println();
        printReasons("Inconclusive: ", inconclusive);
        printReasons("Skipped ", check.only(Verdict.SKIPPED));
        if (!inconclusive.isEmpty()) {
            out.println("The next line counts the inconclusive as skipped.");
        }
        out.println(check.summary());
    }

    private void printReasons(String label, List<ProbeResult> results) {
        results.stream()
                .collect(Collectors.groupingBy(ProbeResult::detail, LinkedHashMap::new, Collectors.counting()))
                .forEach((detail, count) -> out.println(label + count + " " + detail + "."));
    }

    private void printGroup(String mark, List<ProbeResult> group, CheckResult check) {
        out.println();
        group.forEach(result -> out.println(mark + result.title()));
        check.explanation(group.get(0)).lines().forEach(line -> out.println("  " + line));
    }

    /** The smallest failure comes first. Probes that were reduced to the same forms share one explanation. */
    private static Collection<List<ProbeResult>> group(List<ProbeResult> failures) {
        return failures.stream()
                .sorted(Comparator.comparingLong(failed -> scenario(failed).formCount()))
                .collect(Collectors.groupingBy(TextReport::groupKey, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Object groupKey(ProbeResult failed) {
        Failure.Symptom symptom = failed.attempt().orElseThrow().failure().symptom();
        return symptom == Failure.Symptom.UNREACHABLE
                ? symptom
                : List.of(
                        scenario(failed).outline(),
                        scenario(failed).encoding(),
                        symptom,
                        failed.probe().reducible() ? "" : failed.title());
    }

    private static Scenario scenario(ProbeResult failed) {
        return failed.attempt().orElseThrow().probe().scenario();
    }
}
