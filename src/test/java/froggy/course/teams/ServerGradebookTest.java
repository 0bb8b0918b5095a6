package froggy.course.teams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.client.ServerUrl;
import froggy.course.grading.CheckSummary;
import froggy.course.grading.Grade;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import froggy.course.teams.ServerGradebook.Standing;
import froggy.course.watch.web.TimeRange;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerGradebookTest {
    private static final BigDecimal POINTS = BigDecimal.valueOf(42);

    private String end = "through";
    private String weights = "check=50,uptime=25,travellers=25";
    private long classmatesTravellers = 1;

    /** On this day of March 2026. A null score is an incomplete check. */
    private static PastCheck check(int day, Integer score) {
        CheckSummary summary =
                new CheckSummary(Grade.FAILED, Optional.ofNullable(score).map(BigDecimal::valueOf), POINTS, "too slow");
        return new PastCheck(day, Instant.parse("2026-03-" + day + "T12:00:00Z"), 1, summary);
    }

    private String row(String uptime, int returned, int faults, PastCheck... checks) throws RosterException {
        Map<ServerUrl, Standing> standings = Map.of(
                ServerUrl.parse("1"),
                new Standing(List.of(checks), Optional.ofNullable(uptime).map(BigDecimal::new), returned, faults),
                ServerUrl.parse("2"),
                new Standing(List.of(), Optional.empty(), classmatesTravellers, 0));
        return new ServerGradebook(
                        standings,
                        GradeWeights.parse(weights),
                        TimeRange.of(Map.of(end, "2026-03-15", "zone", "UTC")::get))
                .of(Roster.parse("name,server\nAl,1\nBo,2".getBytes(UTF_8)), POINTS)
                .csv()
                .lines()
                .toList()
                .get(1)
                .replace("\"", "");
    }

    @Test
    void theTotalWeighsEachPart() throws RosterException {
        assertThat(row("1", 9, 0, check(13, 42))).isEqualTo("Al,42,1,1,100,");
        assertThat(row("0.9", 2, 1, check(13, 21)))
                .isEqualTo("Al,21,0.9,0.6666,64.17,It lost, doubled or damaged 1 of 3 travellers.");
        weights = " Uptime = 2.5 ,check=7.5";
        assertThat(row("0.9", 0, 0, check(13, 21))).startsWith("Al,21,0.9,,6,");
    }

    @Test
    void whatIsUnknownIsEmptyAndNeverZero() throws RosterException {
        assertThat(row("1", 1, 0)).isEqualTo("Al,,1,1,,The server was never checked. So there is no total.");
        assertThat(row("1", 1, 0, check(14, null), check(13, 40)))
                .isEqualTo("Al,,1,1,,The check is incomplete: too slow. The check of Fri 13 Mar 12:00 scored 40 of 42."
                        + " So there is no total.");
        assertThat(row(null, 1, 0, check(13, 42))).startsWith("Al,42,,1,,The server was not watched");
        assertThat(row("1", 0, 0, check(13, 42))).startsWith("Al,42,1,,,No traveller");
    }

    @Test
    void aServerThatWasNeverUpEarnsNothingForTravellers() throws RosterException {
        assertThat(row("0", 0, 0, check(13, 42))).startsWith("Al,42,0,,50,");
    }

    @Test
    void withoutTravellersTheOtherPartsShareTheirPoints() throws RosterException {
        classmatesTravellers = 0;
        assertThat(row("0.4", 0, 0, check(13, 42)))
                .isEqualTo(
                        "Al,42,0.4,,80,The class had no travellers in the range. The other parts share their points.");
        weights = "travellers=1";
        assertThat(row("0.4", 0, 0, check(13, 42))).startsWith("Al,42,0.4,,,");
    }

    @Test
    void aCheckAfterTheRangeCountsOnlyIfThereWasNoneBefore() throws RosterException {
        assertThat(row("1", 1, 0, check(17, 42), check(15, 21), check(14, 30)))
                .isEqualTo("Al,21,1,1,75,The check of Tue 17 Mar 12:00 scored 42 of 42.");
        assertThat(row("1", 1, 0, check(17, 21), check(16, 21)))
                .isEqualTo("Al,21,1,1,75,The check is from Mon 16 Mar 12:00, after the range.");
    }

    @Test
    void aRangeThatLeavesOutItsLastDaySaysSo() throws RosterException {
        end = "to";
        assertThat(row("1", 1, 0, check(13, 42))).contains("leaves that day out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"50,25,25", "ring=1", "check=-1", "check=1e9", "check=0", "check=1,check=2", "check=1,"})
    void badWeightsAreRefused(String text) {
        assertThatThrownBy(() -> GradeWeights.parse(text)).hasMessageStartingWith("expected");
    }
}
