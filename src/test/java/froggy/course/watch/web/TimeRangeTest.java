package froggy.course.watch.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeRangeTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-03-06T18:00,       2026-03-07T02:00:00Z
            2026-03-09T08:00,       2026-03-09T15:00:00Z
            2026-03-09 08:00,       2026-03-09T15:00:00Z
            2026-03-09,             2026-03-09T07:00:00Z
            2026-03-09T08:00Z,      2026-03-09T08:00:00Z
            2026-03-09T08:00 01:00, 2026-03-09T07:00:00Z
            """)
    void readsATimeInTheZoneOnEitherSideOfAClockChangeUnlessItHasAnOffset(String text, Instant expected) {
        assertThat(TimeRange.of(Map.of("from", text, "zone", "America/Los_Angeles")::get)
                        .from())
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-03-13, to,      2026-03-15,       2026-03-15T07:00:00Z, 1
            2026-03-13, to,      2026-03-15T00:00, 2026-03-15T07:00:00Z, 0
            2026-03-13, through, 2026-03-15,       2026-03-16T07:00:00Z, 0
            2026-03-08, to,      2026-03-08,       2026-03-09T07:00:00Z, 0
            """)
    void saysWhenItLeavesOutTheLastDay(String from, String name, String last, Instant end, int notices) {
        TimeRange range = TimeRange.of(Map.of("from", from, name, last, "zone", "America/Los_Angeles")::get);

        assertThat(range.to()).contains(end);
        assertThat(range.notices()).hasSize(notices);
    }

    @Test
    void theFormShowsARangeByItsLastDay() {
        RangeForm form = RangeForm.of(Map.of("from", "2026-03-13", "from-time", "18:00", "to", "2026-03-16")::get);

        assertThat(form.from()).isEqualTo(new RangeForm.DateAndTime("2026-03-13", "18:00"));
        assertThat(form.through()).isEqualTo(new RangeForm.DateAndTime("2026-03-15", ""));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Friday,     2026-03-09, UTC,  Expected the parameter from to be a time
            0026-03-06, 2026-03-09, UTC,  Expected the parameter from to be a time
            2026-03-06, 2026-02-30, UTC,  Expected the parameter to to be a time
            2026-03-09, 2026-03-06, UTC,  Expected the range to end after
            2026-03-06, 2026-03-09, Mars, Expected a time zone
            """)
    void namesWhatIsWrong(String from, String to, String zone, String message) {
        assertThatThrownBy(() -> TimeRange.of(Map.of("from", from, "to", to, "zone", zone)::get))
                .hasMessageStartingWith(message);
    }
}
