package froggy.server.hop.http;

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
import java.util.Locale;
import java.util.Optional;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;

/** Reads the Retry-After header: seconds, or a date in any of HTTP's three forms (RFC 9110, section 5.6.7). */
public final class RetryAfter {
    /** A two-digit year means the latest such year that is at most 50 ahead. */
    private static final int YEARS_BACK = 49;

    private RetryAfter() {}

    /** The longest wait that the response asks for. */
    public static Optional<Duration> of(HttpResponse response, Instant now) {
        // A date is by the server's clock, which may differ from this one.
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
        DateTimeFormatter anyForm = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern("[d MMM ")
                .appendValue(ChronoField.YEAR, 4)
                .appendPattern(" HH:mm:ss ][d-MMM-")
                .appendValueReduced(
                        ChronoField.YEAR, 2, 4, now.atOffset(ZoneOffset.UTC).getYear() - YEARS_BACK)
                .appendPattern(" HH:mm:ss ][MMM d HH:mm:ss ")
                .appendValue(ChronoField.YEAR, 4)
                .appendPattern("][")
                .appendOffset("+HHMM", "GMT")
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.LENIENT) // HTTP allows a leap second.
                .withZone(ZoneOffset.UTC);
        try {
            return Optional.of(anyForm.parse(withoutWeekday, Instant::from));
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }
}
