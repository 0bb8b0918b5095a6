package froggy.course.watch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import java.net.URLEncoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A range from a request's parameters. It begins at {@code from}, and ends at {@code to} or after {@code through}: a
 * date in the one means the start of that day, and in the other its end. A form gives the times of day apart, in {@code
 * from-time} and {@code through-time}. Times without an offset are read in {@code zone}.
 *
 * @param notices what the range leaves out that may have been meant
 */
public record TimeRange(Optional<Instant> from, Optional<Instant> to, ZoneId zone, List<String> notices) {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final DateTimeFormatter EXACT = DateTimeFormatter.ofPattern("EEE d MMM HH:mm:ss", Locale.US);
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2200;
    private static final DateTimeFormatter READABLE = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.US);

    /** Refuses the request with 400 if they make no range. */
    public static TimeRange of(Function<String, @Nullable String> parameters) {
        ZoneId zone = parseZone(text(parameters, "zone"));
        String start = dateAndTime(parameters, "from");
        String through = dateAndTime(parameters, "through");
        String end = through.isEmpty() ? text(parameters, "to") : through;
        Optional<Instant> from = parseTime("from", start, zone);
        Optional<Instant> to = parseTime(through.isEmpty() ? "to" : "through", end, zone);
        List<String> notices = List.of();
        if (DATE.matcher(end).matches() && (!through.isEmpty() || end.equals(start))) {
            to = Optional.of(LocalDate.parse(end).plusDays(1).atStartOfDay(zone).toInstant());
        } else if (DATE.matcher(end).matches()) {
            notices = List.of("The range ends as " + end + " begins, and leaves that day out. To include it, give"
                    + " through=" + end + " in place of to");
        }
        if (from.isPresent() && to.isPresent() && !from.get().isBefore(to.get())) {
            throw new HttpStatusException(400, "Expected the range to end after it begins");
        }
        return new TimeRange(from, to, zone, notices);
    }

    static String text(Function<String, @Nullable String> parameters, String name) {
        return Objects.requireNonNullElse(parameters.apply(name), "").strip();
    }

    private static String dateAndTime(Function<String, @Nullable String> parameters, String name) {
        String date = text(parameters, name);
        String time = text(parameters, name + "-time");
        if (date.isEmpty() && !time.isEmpty()) {
            throw new HttpStatusException(
                    400, "Expected a date in " + name + " to go with the time " + Printable.quote(time));
        }
        return time.isEmpty() ? date : date + "T" + time;
    }

    private static ZoneId parseZone(String text) {
        try {
            return text.isEmpty() ? ZoneId.systemDefault() : ZoneId.of(text);
        } catch (DateTimeException unknown) {
            throw new HttpStatusException(
                    400, "Expected a time zone such as Europe/Paris but found " + Printable.quote(text));
        }
    }

    private static Optional<Instant> parseTime(String name, String text, ZoneId zone) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        // A plus that was typed into a URL arrives as a space.
        String iso = text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    iso.contains("T") ? iso : iso + "T00:00", OffsetDateTime::from, LocalDateTime::from);
            Instant time = Instant.from(parsed instanceof LocalDateTime local ? local.atZone(zone) : parsed);
            int year = time.atOffset(ZoneOffset.UTC).getYear();
            if (year < FIRST_YEAR || year > LAST_YEAR) {
                throw notATime(name, text);
            }
            return Optional.of(time.truncatedTo(ChronoUnit.MILLIS));
        } catch (DateTimeException malformed) {
            throw notATime(name, text);
        }
    }

    private static HttpStatusException notATime(String name, String text) {
        return new HttpStatusException(
                400,
                "Expected the parameter " + name + " to be a time such as 2026-03-13T18:00, in the years " + FIRST_YEAR
                        + " to " + LAST_YEAR + ", but found " + Printable.quote(text));
    }

    /** Such as {@code Fri 13 Mar 18:00}. */
    public String readable(Instant time) {
        return READABLE.format(time.atZone(zone));
    }

    /** The same with seconds. */
    String exact(Instant time) {
        return EXACT.format(time.atZone(zone));
    }

    /** The part of this range that comes before a time. */
    TimeRange until(Instant end) {
        return new TimeRange(from, Optional.of(end), zone, List.of());
    }

    public String withOffset(Instant time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
    }

    public boolean isWholeRecord() {
        return from.isEmpty() && to.isEmpty();
    }

    /** A link to another route with the same range. */
    public String link(String path) {
        if (isWholeRecord() && zone.equals(ZoneId.systemDefault())) {
            return path;
        }
        return path + (path.contains("?") ? "&" : "?") + "from="
                + from.map(Instant::toString).orElse("") + "&to="
                + to.map(Instant::toString).orElse("") + "&zone=" + URLEncoder.encode(zone.getId(), UTF_8);
    }
}
