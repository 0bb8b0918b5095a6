package froggy.hop;

import froggy.lang.Nanos;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;

/** Reads the Retry-After header: seconds, or a date in any of HTTP's three forms (RFC 9110, section 5.6.7). */
public final class RetryAfter {
    /** A two-digit year means the latest such year that is at most 50 ahead. */
    private static final int YEARS_BACK = 49;

    private RetryAfter() {}

    /** The longest wait that the answer asks for. */
    public static Optional<Duration> of(HttpResponse response, Instant now) {
        // A date is by the server's clock, which may differ from ours.
        Instant serversNow = Optional.ofNullable(response.getFirstHeader(HttpHeaders.DATE))
                .flatMap(header -> date(header.getValue(), now))
                .orElse(now);
        return Arrays.stream(response.getHeaders(HttpHeaders.RETRY_AFTER))
                .flatMap(header -> seconds(header.getValue(), serversNow).stream())
                .map(seconds -> Duration.ofNanos(Nanos.ofSeconds(seconds)))
                .max(Duration::compareTo);
    }

    private static Optional<BigDecimal> seconds(String value, Instant now) {
        if (value.matches("\\d{1,100}(\\.\\d{1,9})?")) {
            return Optional.of(new BigDecimal(value));
        }
        return date(value, now)
                .map(then -> Math.max(0, Duration.between(now, then).toMillis()))
                .map(millis -> BigDecimal.valueOf(millis, 3));
    }

    private static Optional<Instant> date(String value, Instant now) {
        String withoutWeekday = value.replaceAll("\\s+", " ").replaceFirst("^\\p{Alpha}+,? ", "");
        for (DateTimeFormatter form : forms(now.atOffset(ZoneOffset.UTC).getYear())) {
            try {
                return Optional.of(form.parse(withoutWeekday, Instant::from));
            } catch (DateTimeException anotherForm) {
                // Try the next.
            }
        }
        return Optional.empty();
    }

    private static List<DateTimeFormatter> forms(int thisYear) {
        return List.of(
                finish(start("d MMM ").appendValue(ChronoField.YEAR, 4).appendPattern(" HH:mm:ss ")),
                finish(start("d-MMM-")
                        .appendValueReduced(ChronoField.YEAR, 2, 4, thisYear - YEARS_BACK)
                        .appendPattern(" HH:mm:ss ")),
                finish(start("MMM d HH:mm:ss ").appendValue(ChronoField.YEAR, 4)));
    }

    private static DateTimeFormatterBuilder start(String pattern) {
        return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    }

    /** Lenient, since HTTP allows a leap second. */
    private static DateTimeFormatter finish(DateTimeFormatterBuilder form) {
        return form.optionalStart()
                .appendOffset("+HHMM", "GMT")
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.LENIENT)
                .withZone(ZoneOffset.UTC);
    }
}
