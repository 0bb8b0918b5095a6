package froggy.course.check;

import froggy.client.ServerUrl;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The check's results as text for the server's author. It passes the progress on as it prints it. */
final class TextReport {
    private final PrintWriter out;
    private final CheckProgress progress;
    private final Set<Stage> entered = EnumSet.noneOf(Stage.class);
    private boolean saidReducing;

    TextReport(PrintWriter out, CheckProgress progress) {
        this.out = out;
        this.progress = progress;
    }

    void start(ServerUrl server, Exp.Goto callback, long seed) {
        out.println("Checking " + server + ", with gotos to " + callback.authority() + " and the seed " + seed);
    }

    /** Only the first call for a stage has an effect. */
    void enter(Stage stage) {
        if (entered.add(stage)) {
            out.println("Stage " + entered.size() + ": " + stage.title());
            progress.stageStarted(stage);
        }
    }

    /** Probes that did not run are only counted, at the end, so that they do not push the failure off the screen. */
    void progress(ProbeResult result) {
        progress.probeFinished(result);
        String detail = result.detail();
        switch (result.verdict()) {
            case PASSED -> out.println("ok    " + result.title() + (detail.isEmpty() ? "" : " (" + detail + ")"));
            case FAILED -> out.println("FAIL  " + result.title());
            case INCONCLUSIVE -> {
                if (!detail.equals(ProbeRunner.WENT_AWAY)) {
                    out.println("?     " + result.title() + " (inconclusive)");
                }
            }
            case SKIPPED -> {}
        }
    }

    void reducing() {
        if (!saidReducing) {
            out.println("Looking for the smallest programs that fail...");
        }
        saidReducing = true;
    }

    /** Prints the failures with their evidence, the score by stage, why probes were not decided, and the summary. */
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
        check.scoreLines().forEach(out::println);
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

    /** Probes that were reduced to the same forms share one explanation, and so do those that crashed the server. */
    private static Collection<List<ProbeResult>> group(List<ProbeResult> failures) {
        return failures.stream()
                .collect(Collectors.groupingBy(TextReport::groupKey, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Object groupKey(ProbeResult failed) {
        FailedAttempt attempt = failed.attempt().orElseThrow();
        Symptom symptom = attempt.failure().symptom();
        Scenario scenario = attempt.trial().scenario();
        return symptom == Symptom.UNREACHABLE || (symptom.isCrash() && failed.stage() != Stage.SURVIVAL)
                ? symptom
                : List.of(scenario.outline(), symptom, failed.probe().isReducible() ? "" : failed.title());
    }
}
