package froggy.web.view;

import froggy.host.State;
import froggy.lang.Moment;
import java.util.Locale;

/** A stay's state as users see it. The API promises these names. */
public enum Phase {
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

    static Phase of(State state, Moment moment) {
        if (state instanceof State.Ended ended) {
            return switch (ended.how()) {
                case FINISHED -> FINISHED;
                case HANDED_OVER -> HANDED_OVER;
                case UNCONFIRMED -> UNCONFIRMED;
                case CANCELLED -> CANCELLED;
                case DISCARDED -> DISCARDED;
            };
        }
        if (state instanceof State.Stranded) {
            return STRANDED;
        }
        if (state instanceof State.Waiting waiting) {
            return waiting.tries().failures() == 0 ? LEAVING : WAITING;
        }
        if (state instanceof State.Departing) {
            return state instanceof State.Sent ? SENT : SENDING;
        }
        // The clock can be a moment ahead of the alarm.
        return moment instanceof Moment.Asleep ? SLEEPING : moment instanceof Moment.Leaving ? LEAVING : FINISHED;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
