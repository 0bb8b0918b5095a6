package froggy.server.store;

import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;

/** A {@link StayState} as both stores keep it. The names are part of their formats. */
public record StateColumns(String name, long since, int failures, String note, boolean mayHaveArrived) {

    public static StateColumns of(StayState state) {
        if (state instanceof StayState.AtGoto atGoto) {
            RetryState retries = atGoto.retries();
            String name = state instanceof StayState.Waiting
                    ? "WAITING"
                    : state instanceof StayState.Sending
                            ? "SENDING"
                            : state instanceof StayState.Sent ? "SENT" : "STRANDED";
            return new StateColumns(
                    name, retries.since(), retries.failures(), retries.reason(), retries.mayHaveArrived());
        }
        return state instanceof StayState.Ended ended
                ? new StateColumns(ended.how().name(), ended.time(), 0, ended.note(), false)
                : new StateColumns("RUNNING", 0, 0, "", false);
    }

    /** The same state, with its time on another clock. */
    public StateColumns shifted(long nanos) {
        return new StateColumns(name, since + nanos, failures, note, mayHaveArrived);
    }

    public StayState state() {
        RetryState retries = new RetryState(since, failures, note, mayHaveArrived);
        return switch (name) {
            case "RUNNING" -> StayState.RUNNING;
            case "WAITING" -> new StayState.Waiting(retries);
            case "SENDING" -> new StayState.Sending(retries);
            case "SENT" -> new StayState.Sent(retries);
            case "STRANDED" -> new StayState.Stranded(retries);
            default -> new StayState.Ended(since, StayState.Ending.valueOf(name), note);
        };
    }
}
