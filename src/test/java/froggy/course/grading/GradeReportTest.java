package froggy.course.grading;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.check.CheckResults;
import java.time.ZonedDateTime;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class GradeReportTest {
    @Test
    void anInconclusiveCellGivesItsReasonAsOneSentenceOfText() {

        GradeReport.Row row = new GradeReport.Row(
                "Ada",
                ServerUrl.parse("8055"),
                CheckResults.oneInconclusiveProbe("because of <b>"),
                new RingResult(RingResult.Outcome.SKIPPED, "it has stopped"));

        String page = new GradeReport(ZonedDateTime.parse("2026-03-13T18:00Z"), List.of(row)).html();

        assertThat(Jsoup.parse(page).select("#probe-0-0 p").text()).isEqualTo("Inconclusive because of <b>.");
    }
}
