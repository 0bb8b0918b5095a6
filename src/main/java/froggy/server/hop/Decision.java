package froggy.server.hop;

import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StayState;

/** The next step of a hop, as {@link RetryPolicy} gives it. */
public sealed interface Decision {
    /** Send the program now. */
    record Send(RetryState retries) implements Decision {}

    /** Ask the peer now whether it is a Froggy, and be in this state meanwhile. */
    record Ask(StayState.Departing state) implements Decision {}

    /** Wait in this state until a random instant between the two, which spreads out hops that failed together. */
    record Wait(StayState.Departing state, long earliest, long latest) implements Decision {}

    /** The peer has the program. Its page there is empty unless the peer is a Froggy. */
    record HandOver(String page) implements Decision {}

    /** The peer may have the program, and could not recognise a repeat. It is never sent again. */
    record LeaveUnconfirmed(String reason) implements Decision {}

    /** Keep the program, and stop trying until an administrator acts. */
    record Strand(RetryState retries) implements Decision {}
}
