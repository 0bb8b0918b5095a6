package froggy.host.stay;

/**
 * What has come of a goto so far.
 *
 * @param since when the first try began
 * @param failures how many tries have failed
 * @param reason why the last one failed
 * @param mayHaveArrived whether one of them may have arrived after all
 */
public record RetryState(long since, int failures, String reason, boolean mayHaveArrived) {

    public static RetryState first(long now, boolean mayHaveArrived) {
        return new RetryState(now, 0, "", mayHaveArrived);
    }

    public RetryState failed(String why, boolean thisMayHaveArrived) {
        return new RetryState(since, failures + 1, why, mayHaveArrived || thisMayHaveArrived);
    }
}
