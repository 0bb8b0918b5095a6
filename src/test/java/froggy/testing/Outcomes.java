package froggy.testing;

import froggy.server.hop.HopOutcome;
import froggy.server.hop.PeerKind;
import java.time.Duration;

/** What a courier may report, for tests that carry programs by hand. */
public final class Outcomes {
    public static final HopOutcome DOWN = new HopOutcome.NotSent("down");
    public static final HopOutcome SILENCE = new HopOutcome.Unanswered(HopOutcome.Cause.TIMED_OUT, PeerKind.UNKNOWN);
    public static final HopOutcome FOREIGN_OK = answer(200, PeerKind.FOREIGN);
    public static final HopOutcome FROGGY_OK = takenByFroggy("http://localhost:8055/there");
    public static final HopOutcome FORBIDDEN = new HopOutcome.Forbidden("no");

    private Outcomes() {}

    public static HopOutcome answer(int status, PeerKind peer) {
        return new HopOutcome.Answered(status, peer, true, Duration.ZERO, "");
    }

    public static HopOutcome takenByFroggy(String page) {
        return new HopOutcome.Answered(200, PeerKind.FROGGY, true, Duration.ZERO, page);
    }

    public static HopOutcome busy(Duration retryAfter) {
        return new HopOutcome.Answered(503, PeerKind.UNKNOWN, true, retryAfter, "");
    }
}
