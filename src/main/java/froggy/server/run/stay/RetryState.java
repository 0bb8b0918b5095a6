package froggy.server.run.stay;

import java.time.Duration;

/**
 * The tries at a goto so far.
 *
 * @param since when the first try began
 * @param reason why the last one failed
 * @param mayHaveArrived whether the peer may have got the program from one that failed
 */
public record RetryState(long since, int failures, String reason, boolean mayHaveArrived) {

    public static RetryState first(long now) {
        return new RetryState(now, 0, "", false);
    }

    /** After a try that the peer certainly did not take. */
    public RetryState failed(String why) {
        return new RetryState(since, failures + 1, why, mayHaveArrived);
    }

    /** After a try that the peer may have taken. */
    public RetryState unanswered(String why) {
        return new RetryState(since, failures + 1, why, true);
    }

    public RetryState restarted(long now) {
        return new RetryState(now, 0, "", mayHaveArrived);
    }

    public RetryState postponed(Duration delay) {
        return new RetryState(since + delay.toNanos(), failures, reason, mayHaveArrived);
    }

    public RetryState withReason(String why) {
        return new RetryState(since, failures, why, mayHaveArrived);
    }
}
