package froggy.course.watch.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import java.net.URLEncoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parameters {@code from}, {@code to} and {@code zone}. Times without an offset are read in that zone. */
public record TimeRange(Optional<Instant> from, Optional<Instant> to, ZoneId zone) {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2200;
    private static final DateTimeFormatter READABLE = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.US);

    static TimeRange of(Function<String, @Nullable String> parameters) {
        Function<String, String> text =
                name -> Objects.requireNonNullElse(parameters.apply(name), "").strip();
        ZoneId zone = parseZone(text.apply("zone"));
        Optional<Instant> from = parseTime("from", text.apply("from"), zone);
        Optional<Instant> to = parseTime("to", text.apply("to"), zone);
        if (from.isPresent() && to.isPresent() && !from.get().isBefore(to.get())) {
            throw new HttpStatusException(400, "Expected the range to end after it begins");
        }
        return new TimeRange(from, to, zone);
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

    /** As a datetime-local field holds it. */
    public String fieldValue(Optional<Instant> time) {
        return time.map(instant -> LocalDateTime.ofInstant(instant, zone).toString())
                .orElse("");
    }

    /** Such as {@code Fri 13 Mar 18:00}. */
    public String readable(Instant time) {
        return READABLE.format(time.atZone(zone));
    }

    String withOffset(Instant time) {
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
        return path + "?from=" + from.map(Instant::toString).orElse("") + "&to="
                + to.map(Instant::toString).orElse("") + "&zone=" + URLEncoder.encode(zone.getId(), UTF_8);
    }
}
