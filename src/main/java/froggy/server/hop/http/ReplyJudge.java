package froggy.server.hop.http;

import froggy.server.hop.HopOutcome;
import froggy.server.run.time.Clock;
import java.time.Duration;
import java.util.Locale;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;

/** Decides what a reply means for one hop. More replies are worth another try if the peer is a Froggy. */
record ReplyJudge(boolean knownFroggy, Clock clock) {

    HopOutcome outcome(Reply reply) {
        if (reply instanceof Reply.Answer answer && answer.status() >= 300 && answer.status() != 303) {
            return refusal(answer);
        }
        if (!reply.fullySent()) {
            return new HopOutcome.NotTaken("the connection broke or stalled before the program was sent");
        }
        if (reply instanceof Reply.Answer answer) {
            Header page = answer.isFromFroggy() ? answer.head().getFirstHeader(HopHeaders.PAGE) : null;
            return new HopOutcome.Accepted(
                    page == null ? "" : HopHeaders.page(page.getValue()).orElse(""));
        }
        return new HopOutcome.Unanswered(((Reply.NoAnswer) reply).cause().reason);
    }

    private HopOutcome refusal(Reply.Answer answer) {
        int status = answer.status();
        // The standard phrase, since the peer's own could be anything.
        String phrase = status > 599 ? null : EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT);
        String reason = "it answered " + status + (phrase == null ? "" : " " + phrase);
        boolean isFroggy = knownFroggy || answer.isFromFroggy();
        boolean busy = status == 429 || status == 503;
        // While a Froggy is being redeployed, its Tomcat answers 404 for it.
        boolean redeploying = status == 404 && !answer.isFromFroggy();
        boolean unread = status == 408 || (status >= 500 && !answer.fullySent());
        if (busy || (isFroggy && (redeploying || unread))) {
            return new HopOutcome.NotTaken(
                    reason, RetryAfter.of(answer.head(), clock.wall()).orElse(Duration.ZERO));
        }
        if (isFroggy && status >= 500) {
            return new HopOutcome.Unanswered(reason);
        }
        // A server may start a program and then redirect to its status page, or fail.
        boolean mayHaveArrived = answer.fullySent() && (status < 400 || status >= 500);
        return new HopOutcome.Refused(reason, mayHaveArrived);
    }
}
