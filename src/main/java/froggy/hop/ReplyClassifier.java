package froggy.hop;

import froggy.host.Courier.PeerKind;
import froggy.host.HopOutcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;

/** What a reply means. {@code wasFroggy} says that the peer is known to have been one of ours. */
final class ReplyClassifier {
    private static final int HIGHEST_STATUS = 599;

    /** What a proxy answers in place of the server behind it. */
    private static final Set<Integer> PROXY_STATUSES = Set.of(408, 429, 502, 503, 504);

    private ReplyClassifier() {}

    static HopOutcome toProgram(Reply reply, boolean wasFroggy, Instant now) {
        if (reply instanceof Reply.Answer answer && !isTaken(answer.head().getCode())) {
            return refusal(answer, wasFroggy, now);
        }
        if (!reply.fullySent()) {
            return new HopOutcome.NotTaken("the connection broke or stalled before the program was sent");
        }
        if (reply instanceof Reply.Answer answer) {
            Header page = answer.isFromFroggy() ? answer.head().getFirstHeader(HopHeaders.PAGE) : null;
            return new HopOutcome.Accepted(
                    HopHeaders.page(page == null ? null : page.getValue()).orElse(""));
        }
        return new HopOutcome.Unanswered(((Reply.NoAnswer) reply).cause().words());
    }

    private static boolean isTaken(int status) {
        return status < 300 || status == 303;
    }

    private static HopOutcome refusal(Reply.Answer answer, boolean wasFroggy, Instant now) {
        int status = answer.head().getCode();
        String reason = "it answered " + describe(status);
        boolean ours = wasFroggy || answer.isFromFroggy();
        boolean busy = status == 429 || status == 503;
        // While one of ours is being redeployed, its Tomcat answers 404 for it.
        boolean away = status == 404 && wasFroggy && !answer.isFromFroggy();
        boolean unread = status == 408 || (status >= 500 && !answer.fullySent());
        if (busy || away || (ours && unread)) {
            return new HopOutcome.NotTaken(
                    reason, RetryAfter.of(answer.head(), now).orElse(Duration.ZERO));
        }
        if (ours && status >= 500) {
            return new HopOutcome.Unanswered(reason);
        }
        // A server may start a program and then redirect to its status page, or fail.
        return new HopOutcome.Refused(reason, answer.fullySent() && (status < 400 || status >= 500));
    }

    static PeerKind toInquiry(Reply reply, boolean wasFroggy) {
        if (reply instanceof Reply.Answer answer) {
            int status = answer.head().getCode();
            boolean standIn = PROXY_STATUSES.contains(status) || (wasFroggy && (status == 404 || status >= 500));
            return answer.isFromFroggy() ? PeerKind.FROGGY : standIn ? PeerKind.UNKNOWN : PeerKind.FOREIGN;
        }
        return ((Reply.NoAnswer) reply).cause() == Reply.Cause.NOT_HTTP ? PeerKind.FOREIGN : PeerKind.UNKNOWN;
    }

    /** In our words, since the peer's own reason phrase could be anything. */
    private static String describe(int status) {
        String phrase =
                status > HIGHEST_STATUS ? null : EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT);
        return (status + " " + Objects.requireNonNullElse(phrase, "")).strip();
    }
}
