package froggy.course.teams;

import froggy.course.check.ProbeResult;
import froggy.course.check.Stage;
import froggy.course.check.Verdict;
import froggy.syntax.Printable;

/**
 * A probe's result as text, which can be stored and shown.
 *
 * @param explanation the smallest failing program, what was expected and what was found; or empty
 */
public record ProbeReport(Stage stage, String title, Verdict verdict, String reason, String explanation) {
    private static final int MAX_REASON_LENGTH = 1000;
    private static final int MAX_EXPLANATION_LENGTH = 8000;

    static ProbeReport of(ProbeResult probe, String explanation) {
        return new ProbeReport(
                probe.stage(),
                probe.title(),
                probe.verdict(),
                Printable.shorten(probe.reason(), MAX_REASON_LENGTH),
                Printable.shorten(explanation, MAX_EXPLANATION_LENGTH));
    }
}
