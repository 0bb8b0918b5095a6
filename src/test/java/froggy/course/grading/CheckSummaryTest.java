package froggy.course.grading;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.check.FailedChecks;
import froggy.course.check.Stage;
import org.junit.jupiter.api.Test;

class CheckSummaryTest {
    private static CheckSummary behindFirewall(Stage... failed) {
        return CheckSummary.allowingForFirewall(FailedChecks.in(failed), "pond.example:9000");
    }

    @Test
    void gotosThatMayHaveMetAFirewallGiveNoScore() {
        CheckSummary summary = behindFirewall(Stage.GOTO, Stage.CLASSMATES);

        assertThat(summary.grade()).isEqualTo(Grade.INCONCLUSIVE);
        assertThat(summary.mark().number()).isEmpty();
        assertThat(summary.mark().note()).contains("has reached pond.example:9000");
    }

    @Test
    void aFirewallExplainsNoOtherFailure() {
        assertThat(behindFirewall(Stage.FORMS)).isEqualTo(CheckSummary.of(FailedChecks.in(Stage.FORMS)));
        assertThat(behindFirewall(Stage.FORMS, Stage.GOTO).grade()).isEqualTo(Grade.FAILED);
        assertThat(behindFirewall(Stage.FORMS, Stage.GOTO).problem()).startsWith("forms: wrong");
    }
}
