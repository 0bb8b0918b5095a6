package froggy.server.hop;

import java.time.Duration;

/** How one try at a hop ended. */
public sealed interface HopOutcome {

    /** The peer has the program. Its page there is empty unless the peer is a Froggy. */
    record Accepted(String page) implements HopOutcome {}

    /** The peer certainly does not have it, and a later try may work. */
    record NotTaken(String reason, Duration retryAfter) implements HopOutcome {
        public NotTaken(String reason) {
            this(reason, Duration.ZERO);
        }
    }

    /** Trying again would not help. */
    record Refused(String reason, boolean mayHaveArrived) implements HopOutcome {}

    /** The whole body went, and the peer may or may not have taken it. An unknown peer is asked what it is. */
    record Unanswered(String reason, Courier.PeerKind peer) implements HopOutcome {
        public Unanswered(String reason) {
            this(reason, Courier.PeerKind.UNKNOWN);
        }
    }
}
