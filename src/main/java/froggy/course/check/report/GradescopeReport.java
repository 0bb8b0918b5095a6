package froggy.course.check.report;

import froggy.course.check.CheckResult;
import froggy.course.check.ProbeResult;
import froggy.course.check.Verdict;
import froggy.syntax.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.util.List;

/** The check's results as Gradescope's results.json, with a test for each probe. */
public final class GradescopeReport {
    private GradescopeReport() {}

    public static String write(CheckResult result) {
        JsonArrayBuilder tests = Json.PROVIDER.createArrayBuilder();
        List<BigDecimal> worth = result.worthOfEachProbe();
        for (int i = 0; i < worth.size(); i++) {
            ProbeResult probe = result.probes().get(i);
            tests.add(object().add("name", probe.title())
                    .add("score", probe.isPass() ? worth.get(i) : BigDecimal.ZERO)
                    .add("max_score", worth.get(i))
                    .add(
                            "tags",
                            Json.PROVIDER.createArrayBuilder().add(probe.stage().title()))
                    .add("output", output(probe, result.explanation(probe)))
                    .add("extra_data", object().add("result", probe.verdict().word())));
        }
        String output = String.join("\n", result.scoreLines()) + "\n" + result.summary();
        return report(
                result.score(),
                output,
                tests,
                object().add("incomplete", result.isIncomplete()).add("seed", result.seed()));
    }

    /** For a check that could not run. Gradescope requires a score even then. */
    public static String writeError(String message) {
        return report(
                BigDecimal.ZERO,
                "Incomplete: the check could not run.\n" + message,
                Json.PROVIDER.createArrayBuilder(),
                object().add("incomplete", true).add("error", message));
    }

    private static String report(BigDecimal score, String output, JsonArrayBuilder tests, JsonObjectBuilder extra) {
        return object().add("score", score)
                        .add("output", output)
                        .add("extra_data", extra)
                        .add("tests", tests)
                        .build()
                + "\n";
    }

    private static JsonObjectBuilder object() {
        return Json.PROVIDER.createObjectBuilder();
    }

    private static String output(ProbeResult probe, String explanation) {
        return probe.verdict() == Verdict.FAILED ? explanation : (probe.reason() + "\n" + explanation).strip();
    }
}
