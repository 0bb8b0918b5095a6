package froggy.server.run;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.RetryPolicy;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/**
 * Starts a {@link Departure} for each stay that is due at a goto, and has what they all share.
 *
 * @param beingSent the stays that this node has claimed and not yet had a reply for, by journey
 */
record Departures(
        Store store,
        Courier courier,
        Clock clock,
        RetryPolicy policy,
        Random random,
        MetricsRecorder metrics,
        Canceller canceller,
        Map<UUID, Stay> beingSent) {
    /** A stay at its goto, and the program that it sends there. */
    record Outgoing(Stay stay, Exp.Goto to, Program rest) {}

    /** An alarm is late while the store is away. That time does not count towards giving up. */
    void start(Outgoing outgoing, Duration lateness) {
        new Departure(this, outgoing, lateness).start();
    }

    /** For stays that were stored as waiting a moment ago, and so belong to this node already. */
    void startOnArrival(List<Outgoing> group) {
        courier.send(group.stream()
                .<HopAttempt>map(outgoing -> new Departure(this, outgoing, Duration.ZERO))
                .toList());
    }
}
