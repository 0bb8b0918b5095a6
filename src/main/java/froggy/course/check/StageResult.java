package froggy.course.check;

import java.math.BigDecimal;

/** How many of a stage's probes passed, and the points for them. */
public record StageResult(Stage stage, int passed, int probes, BigDecimal score, BigDecimal maxScore) {
    public boolean allPassed() {
        return passed == probes;
    }
}
