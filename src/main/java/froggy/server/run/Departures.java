package froggy.server.run;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.RetryPolicy;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Starts a {@link Departure} for each stay that is due at a goto, and has what they all share. */
record Departures(
        Store store,
        Courier courier,
        Clock clock,
        RetryPolicy policy,
        Random random,
        MetricsRecorder metrics,
        Canceller canceller,
        Set<UUID> journeysBeingSent) {

    private static final String HELD = "held until this server can write to its disk again";

    /** A stay at its goto, and the program that it sends there. */
    record Outgoing(Stay stay, Exp.Goto to, Program rest) {}

    /** Makes the first try, the next one after a wait, or goes on where a stopped server left off. */
    void start(Outgoing outgoing) {
        new Departure(this, outgoing).carryOut(policy.whenDue(outgoing.stay().state(), clock.now()));
    }

    /** For stays that were stored as waiting a moment ago, and so belong to this node already. */
    void startOnArrival(List<Outgoing> group) {
        courier.send(group.stream()
                .<HopAttempt>map(outgoing -> new Departure(this, outgoing))
                .toList());
    }

    /**
     * Holds the goto while the store cannot be written, since a restart would repeat a hop that was not recorded.
     * Returns whether it did. A held goto has no alarm.
     */
    boolean holdIfUnwritable(Stay stay, RetryState retries) {
        CompletableFuture<Void> writable = store.whenWritable();
        if (writable.isDone()) {
            return false;
        }
        long heldAt = clock.now();
        Stay held = stay.with(new StayState.Waiting(retries.withReason(HELD)));
        Futures.ifTrue(
                store.replaceUnsynced(stay, held),
                () -> Futures.then(writable, ready -> release(held, retries, heldAt)));
        return true;
    }

    /** The time spent held does not count towards giving up. Gotos fall due in the order that they were held. */
    private void release(Stay held, RetryState retries, long heldAt) {
        Stay due = held.with(new StayState.Waiting(retries.postponed(clock.since(heldAt))), heldAt);
        // After a failed try the old start is on disk, where a restart would find it.
        Futures.logFailure(retries.failures() > 0 ? store.replace(held, due) : store.replaceUnsynced(held, due));
    }
}
