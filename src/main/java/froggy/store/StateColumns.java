package froggy.store;

import froggy.host.State;
import froggy.host.Tries;

/** A {@link State} as both stores keep it. The names are part of their formats. */
public record StateColumns(String name, long since, int failures, String note, boolean doubt) {

    public static StateColumns of(State state) {
        if (state instanceof State.Departing departing) {
            String name = state instanceof State.Sent ? "SENT" : state instanceof State.Sending ? "SENDING" : "WAITING";
            return of(name, departing.tries());
        }
        if (state instanceof State.Stranded stranded) {
            return of("STRANDED", stranded.tries());
        }
        return state instanceof State.Ended ended
                ? new StateColumns(ended.how().name(), ended.time(), 0, ended.note(), false)
                : new StateColumns("RUNNING", 0, 0, "", false);
    }

    private static StateColumns of(String name, Tries tries) {
        return new StateColumns(name, tries.since(), tries.failures(), tries.reason(), tries.doubt());
    }

    /** The same state, with its time on another clock. */
    public StateColumns shifted(long nanos) {
        return new StateColumns(name, since + nanos, failures, note, doubt);
    }

    public State state() {
        Tries tries = new Tries(since, failures, note, doubt);
        return switch (name) {
            case "RUNNING" -> State.RUNNING;
            case "WAITING" -> new State.Waiting(tries);
            case "SENDING" -> new State.Sending(tries);
            case "SENT" -> new State.Sent(tries);
            case "STRANDED" -> new State.Stranded(tries);
            default -> new State.Ended(since, State.Ending.valueOf(name), note);
        };
    }
}
