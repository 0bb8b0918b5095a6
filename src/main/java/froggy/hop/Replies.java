package froggy.hop;

import froggy.host.Courier.Kind;
import froggy.host.Outcome;
import froggy.lang.Nanos;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;
import org.jspecify.annotations.Nullable;

/** What a reply means. {@code wasOurs} says that the peer is known to have been one of ours. */
final class Replies {
    private static final int HIGHEST_STATUS = 599;

    private Replies() {}

    static Outcome toProgram(Reply reply, boolean wasOurs, Instant now) {
        if (reply instanceof Reply.Answer answer && answer.head().getCode() >= 300) {
            return refusal(answer, wasOurs, now);
        }
        if (!reply.whole()) {
            return new Outcome.NotTaken("the connection broke or stalled before the program was sent", 0);
        }
        if (reply instanceof Reply.Answer answer) {
            String page = answer.isOurs() ? header(answer.head(), HopHeaders.PAGE) : null;
            return new Outcome.Accepted(HopHeaders.page(page).orElse(""));
        }
        return new Outcome.Unanswered(((Reply.NoAnswer) reply).cause().words());
    }

    private static Outcome refusal(Reply.Answer answer, boolean wasOurs, Instant now) {
        int status = answer.head().getCode();
        String reason = "it answered " + describe(status);
        boolean busy = status == 429 || status == 503;
        // While one of ours is being redeployed, its Tomcat answers 404 for it.
        boolean away = status == 404 && wasOurs && !answer.isOurs();
        if (busy || away || (status == 408 && answer.isOurs())) {
            return new Outcome.NotTaken(reason, retryAfter(header(answer.head(), HttpHeaders.RETRY_AFTER), now));
        }
        if (status >= 500 && answer.whole() && (answer.isOurs() || wasOurs)) {
            return new Outcome.Unanswered(reason);
        }
        return new Outcome.Refused(reason, status >= 500 && answer.whole());
    }

    static Kind toInquiry(Reply reply, boolean wasOurs) {
        if (reply instanceof Reply.Answer answer) {
            int status = answer.head().getCode();
            boolean standIn = status == 502 || status == 503 || status == 504 || (status == 404 && wasOurs);
            return answer.isOurs() ? Kind.OURS : standIn ? Kind.UNKNOWN : Kind.FOREIGN;
        }
        return ((Reply.NoAnswer) reply).cause() == Reply.Cause.NOT_HTTP ? Kind.FOREIGN : Kind.UNKNOWN;
    }

    /** In our words, since the peer's own reason phrase could be anything. */
    private static String describe(int status) {
        String phrase =
                status > HIGHEST_STATUS ? null : EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT);
        return (status + " " + Objects.requireNonNullElse(phrase, "")).strip();
    }

    /** Seconds or a date. What is neither asks for no wait. */
    private static long retryAfter(@Nullable String value, Instant now) {
        if (value == null) {
            return 0;
        }
        if (value.matches("\\d{1,30}(\\.\\d{1,9})?")) {
            return Nanos.ofSeconds(new BigDecimal(value));
        }
        try {
            Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            long millis = Math.max(0, Duration.between(now, then).toMillis());
            return Nanos.ofSeconds(BigDecimal.valueOf(millis, 3));
        } catch (DateTimeParseException malformed) {
            return 0;
        }
    }

    private static @Nullable String header(HttpResponse head, String name) {
        Header header = head.getFirstHeader(name);
        return header == null ? null : header.getValue();
    }
}
