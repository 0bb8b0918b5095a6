package froggy.course.watch.web;

import froggy.server.web.support.HttpStatusException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fields for choosing a {@link TimeRange}. A date without a time stands for its whole day.
 *
 * @param error what is wrong with the request's range, whose fields then hold what was typed; empty if nothing is
 */
public record RangeForm(DateAndTime from, DateAndTime through, String zone, String error) {

    public record DateAndTime(String date, String time) {
        private static final DateAndTime EMPTY = new DateAndTime("", "");
    }

    public static RangeForm of(Function<String, @Nullable String> parameters) {
        try {
            TimeRange range = TimeRange.of(parameters);
            return new RangeForm(
                    fields(range.from(), range, 0),
                    fields(range.to(), range, 1),
                    range.zone().getId(),
                    "");
        } catch (HttpStatusException wrong) {
            return new RangeForm(
                    typed(parameters, "from"),
                    typed(parameters, "through"),
                    TimeRange.text(parameters, "zone"),
                    wrong.detail());
        }
    }

    /** A range that ends at midnight is shown by its last day. */
    private static DateAndTime fields(Optional<Instant> time, TimeRange range, int daysBeforeMidnight) {
        if (time.isEmpty()) {
            return DateAndTime.EMPTY;
        }
        LocalDateTime local = LocalDateTime.ofInstant(time.get(), range.zone());
        LocalDate date = local.toLocalDate();
        return local.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? new DateAndTime(date.minusDays(daysBeforeMidnight).toString(), "")
                : new DateAndTime(date.toString(), local.toLocalTime().toString());
    }

    private static DateAndTime typed(Function<String, @Nullable String> parameters, String name) {
        return new DateAndTime(TimeRange.text(parameters, name), TimeRange.text(parameters, name + "-time"));
    }
}
