package froggy.server.status;

import froggy.lang.Moment;
import froggy.server.run.stay.StayState;

/** A stay's state as users see it. The API promises these names. */
public enum StayPhase {
    SLEEPING,
    LEAVING,
    WAITING,
    SENDING,
    SENT,
    STRANDED,
    FINISHED,
    HANDED_OVER,
    UNCONFIRMED,
    CANCELLED,
    DISCARDED;

    static StayPhase of(StayState state, Moment moment) {
        if (state instanceof StayState.Ended ended) {
            return switch (ended.how()) {
                case FINISHED -> FINISHED;
                case HANDED_OVER -> HANDED_OVER;
                case UNCONFIRMED -> UNCONFIRMED;
                case CANCELLED -> CANCELLED;
                case DISCARDED -> DISCARDED;
            };
        }
        if (state instanceof StayState.Stranded) {
            return STRANDED;
        }
        if (state instanceof StayState.Waiting waiting) {
            return waiting.retries().failures() == 0 ? LEAVING : WAITING;
        }
        if (state instanceof StayState.Departing) {
            return state instanceof StayState.Sent ? SENT : SENDING;
        }
        // The program can reach its goto or its end just before the alarm updates its state.
        return moment instanceof Moment.Asleep ? SLEEPING : moment instanceof Moment.Leaving ? LEAVING : FINISHED;
    }
}
