package froggy.course.check.report;

import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Verdict;
import froggy.syntax.json.Json;
import jakarta.json.JsonArrayBuilder;

/** The check's results as Gradescope's results.json, with one point for each probe that passed. */
public final class GradescopeReport {
    private GradescopeReport() {}

    public static String write(CheckResult result) {
        JsonArrayBuilder tests = Json.PROVIDER.createArrayBuilder();
        for (ProbeResult probe : result.probes()) {
            tests.add(Json.PROVIDER
                    .createObjectBuilder()
                    .add("name", probe.title())
                    .add("score", probe.verdict() == Verdict.PASSED ? 1 : 0)
                    .add("max_score", 1)
                    .add("output", output(probe, result.explanation(probe)))
                    .add(
                            "extra_data",
                            Json.PROVIDER
                                    .createObjectBuilder()
                                    .add("result", probe.verdict().word())));
        }
        return Json.PROVIDER
                        .createObjectBuilder()
                        .add("output", result.summary())
                        .add("tests", tests)
                        .build()
                + "\n";
    }

    private static String output(ProbeResult probe, String explanation) {
        return probe.verdict() == Verdict.FAILED ? explanation : (probe.reason() + "\n" + explanation).strip();
    }
}
