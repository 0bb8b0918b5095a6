package froggy.server.hop;

import froggy.lang.Nanos;
import froggy.server.hop.HopOutcome.Answered;
import froggy.server.hop.HopOutcome.Unanswered;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Departing;
import froggy.server.run.stay.StayState.Sent;
import froggy.server.run.stay.StayState.Waiting;
import froggy.server.run.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;

/**
 * Decides every step of a hop: send, ask the peer, wait, hand over or strand. Each method is a pure function of what
 * happened and of the hop's history. RetryPolicyTest has the table of cases.
 *
 * <p>Once any try may have arrived, the only way to another is through {@link #afterQuestion}, when the peer has
 * just answered as a Froggy and so will recognise the repeat.
 *
 * @param giveUp how long after its first try a hop is stranded
 */
public record RetryPolicy(Duration giveUp) {
    private static final Duration FIRST_WAIT = Duration.ofMillis(500);
    private static final Duration MAX_WAIT = Duration.ofSeconds(30);
    private static final int MAX_DOUBLINGS = 10;

    /** What a proxy answers in place of the server behind it. */
    private static final Set<Integer> PROXY_STATUSES = Set.of(408, 429, 502, 503, 504);

    private static final String INTERRUPTED = "this server stopped before an answer came";
    private static final String NO_FROGGY =
            "an earlier try may have arrived, and the server there is not a Froggy, so it could not recognise a repeat";
    private static final String REPLACED =
            "an earlier try may have arrived, and then a server that is not a Froggy took it";
    private static final String FULL = ", as a full Froggy does; two full servers cannot take each other's programs";
    private static final String UNANSWERED_BATCH = "it gave no usable answer to a request with several hops";

    /** A program has reached its goto, its wait is over, or a stopped server has left it in this state. */
    public Decision whenDue(StayState state, long now) {
        RetryState stored = state instanceof Departing departing ? departing.retries() : RetryState.first(now);
        // Until a try has failed, the time that this server was down does not count towards giving up.
        RetryState retries = stored.failures() == 0 ? stored.restarted(now) : stored;
        if (state instanceof Sent) {
            boolean recorded = retries.mayHaveArrived() && retries.failures() > 0;
            return new Decision.Ask(new Sent(recorded ? retries : retries.unanswered(INTERRUPTED)));
        }
        return sendOrAsk(state instanceof StayState.Sending ? retries.unanswered(INTERRUPTED) : retries);
    }

    private static Decision sendOrAsk(RetryState retries) {
        return retries.mayHaveArrived() ? new Decision.Ask(new Waiting(retries)) : new Decision.Send(retries);
    }

    /** A try at sending the program has ended. */
    public Decision afterTry(HopOutcome outcome, RetryState retries, long now) {
        if (outcome instanceof HopOutcome.Forbidden forbidden) {
            return new Decision.Strand(retries.failed(forbidden.reason()));
        }
        if (outcome instanceof HopOutcome.NotSent notSent) {
            return waitOrStrand(new Waiting(retries.failed(notSent.reason())), Duration.ZERO, now);
        }
        if (outcome instanceof Unanswered silence) {
            // A Froggy that took the port of a foreign server would not know what that server had been sent.
            String reason = silence.cause().reason();
            return silence.peer() == PeerKind.FOREIGN
                    ? new Decision.LeaveUnconfirmed(reason)
                    : new Decision.Ask(new Sent(retries.unanswered(reason)));
        }
        if (outcome instanceof HopOutcome.BatchFailed batch) {
            // The peer may have been downgraded, or a proxy may pass only run.html. Single hops work in both cases.
            int status = batch.status();
            boolean turnedDown = (status >= 300 && status < 500) || status == 501 || status == 503;
            return turnedDown || !batch.fullySent()
                    ? sendOrAsk(retries)
                    : waitOrStrand(new Waiting(retries.unanswered(UNANSWERED_BATCH)), Duration.ZERO, now);
        }
        return afterAnswer((Answered) outcome, retries, now);
    }

    private Decision afterAnswer(Answered answer, RetryState retries, long now) {
        int status = answer.status();
        if (status < 300 || status == 303) {
            boolean mayBeDoubled = retries.mayHaveArrived() && answer.peer() != PeerKind.FROGGY;
            return mayBeDoubled ? new Decision.LeaveUnconfirmed(REPLACED) : new Decision.HandOver(answer.page());
        }
        String reason = describe(status) + (status == 503 && answer.peer() == PeerKind.FROGGY ? FULL : "");
        boolean froggy = answer.peer() == PeerKind.FROGGY || answer.peer() == PeerKind.FORMER_FROGGY;
        boolean busy = status == 429 || status == 503;
        // While a Froggy is being redeployed, its Tomcat answers 404 for it.
        boolean redeploying = status == 404 && answer.peer() != PeerKind.FROGGY;
        boolean unread = status == 408 || (status >= 500 && !answer.fullySent());
        if (busy || (froggy && (redeploying || unread))) {
            return waitOrStrand(new Waiting(retries.failed(reason)), answer.retryAfter(), now);
        }
        if (froggy && status >= 500) {
            return new Decision.Ask(new Sent(retries.unanswered(reason)));
        }
        // A server may start a program and then redirect to its status page, or fail.
        boolean mayHaveArrived = answer.fullySent() && (status < 400 || status >= 500);
        return new Decision.Strand(mayHaveArrived ? retries.unanswered(reason) : retries.failed(reason));
    }

    /**
     * The peer has been asked whether it is a Froggy: as {@link Sent} straight after a try that got no answer, or as
     * {@link Waiting} before a repeat.
     */
    public Decision afterQuestion(HopOutcome outcome, Departing state, long now) {
        RetryState retries = state.retries();
        boolean beforeRepeat = state instanceof Waiting;
        if (outcome instanceof Answered answer && answer.peer() == PeerKind.FROGGY) {
            return beforeRepeat ? new Decision.Send(retries) : waitOrStrand(new Waiting(retries), Duration.ZERO, now);
        }
        if (showsForeignServer(outcome, beforeRepeat)) {
            return new Decision.LeaveUnconfirmed(beforeRepeat ? NO_FROGGY : retries.reason());
        }
        if (outcome instanceof HopOutcome.Forbidden forbidden) {
            return new Decision.Strand(retries.failed(forbidden.reason()));
        }
        String reason = outcome instanceof HopOutcome.NotSent notSent
                ? notSent.reason()
                : "it has not shown whether it is a Froggy";
        return waitOrStrand(
                beforeRepeat ? new Waiting(retries.failed(reason)) : new Sent(retries.failed(retries.reason())),
                Duration.ZERO,
                now);
    }

    private static boolean showsForeignServer(HopOutcome outcome, boolean mayHaveBeenFroggy) {
        if (outcome instanceof Answered answer) {
            boolean froggyIsAway = (mayHaveBeenFroggy || answer.peer() == PeerKind.FORMER_FROGGY)
                    && (answer.status() == 404 || answer.status() >= 500);
            return !froggyIsAway && !PROXY_STATUSES.contains(answer.status());
        }
        return outcome instanceof Unanswered silence && silence.cause() == HopOutcome.Cause.NOT_HTTP;
    }

    /** The wait doubles with each failure, and is never shorter than the peer asked for. */
    private Decision waitOrStrand(Departing state, Duration retryAfter, long now) {
        long giveUpAt = Clock.plus(state.retries().since(), giveUp);
        if (Clock.plus(now, retryAfter) >= giveUpAt) {
            return new Decision.Strand(state.retries());
        }
        int doublings = Math.min(state.retries().failures() - 1, MAX_DOUBLINGS);
        long half = Math.min(MAX_WAIT.toNanos(), FIRST_WAIT.toNanos() << doublings) / 2;
        long earliest = Nanos.plus(now, Math.max(retryAfter.toNanos(), half));
        return new Decision.Wait(state, Math.min(earliest, giveUpAt), Math.min(Nanos.plus(earliest, half), giveUpAt));
    }

    /** Uses the standard phrase, since the peer's own could be anything. */
    private static String describe(int status) {
        String phrase = status > 599 ? null : EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT);
        return "it answered " + status + (phrase == null ? "" : " " + phrase);
    }
}
