package froggy.course.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckResults;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import java.time.ZonedDateTime;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class GradeReportTest {
    private static final ServerUrl SERVER = ServerUrl.parse("8055");

    private final GradeReport report;

    GradeReportTest() throws RosterException {
        CheckResult check = CheckResults.oneInconclusiveProbe("because of <b>");
        report = new GradeReport(
                ZonedDateTime.parse("2026-03-13T18:00Z"),
                Roster.parse("name,server\nAda,8055".getBytes(UTF_8)),
                Map.of(
                        SERVER,
                        new GradeReport.Result(
                                check,
                                CheckSummary.of(check),
                                new RingResult(RingResult.Outcome.SKIPPED, "it has stopped"))));
    }

    @Test
    void anInconclusiveCellGivesItsReasonAsOneSentenceOfText() {
        Document page = Jsoup.parse(report.html());
        assertThat(page.select("#probe-0-0 p").text()).isEqualTo("Inconclusive because of <b>.");
    }

    @Test
    void everyReportSaysThatACheckIsIncomplete() {
        assertThat(Jsoup.parse(report.html()).select(".score").text()).isEqualTo("incomplete");
        assertThat(GradeTables.text(report)).contains("  score: incomplete");
        assertThat(GradeTables.csv(report)).contains("the check is incomplete");
        assertThat(report.gradebook().csv()).contains("\r\nAda,,skipped,\"The check is incomplete: ");
    }
}
