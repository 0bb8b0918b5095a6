package froggy.course.watch;

import froggy.client.FroggyClient;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When to poll one server, and which results to believe. It counts the watch's ticks, and is not thread-safe. */
final class WatchedServer {
    private static final int IDLE_TICKS = 10;

    /** At least two whole seconds. */
    private static final int RETRY_TICKS = 3;

    private final FroggyClient client;
    private PollResult result = PollResult.NONE;
    private boolean polling;
    private int ticksWaited = IDLE_TICKS;

    /** When a failed poll began, until a second poll confirms or clears it. */
    private @Nullable Instant unconfirmedFailure;

    WatchedServer(FroggyClient client) {
        this.client = client;
    }

    FroggyClient client() {
        return client;
    }

    /** The last result that was believed. */
    PollResult result() {
        return result;
    }

    /** Counts a tick. If this returns true, the caller must poll and then call {@link #endPoll}. */
    boolean startPollIfDue(boolean someoneIsLooking) {
        // A very long list is costly for its server to make.
        int usualTicks = someoneIsLooking && !result.truncated() ? 1 : IDLE_TICKS;
        ticksWaited++;
        if (polling || ticksWaited < (unconfirmedFailure == null ? usualTicks : RETRY_TICKS)) {
            return false;
        }
        polling = true;
        ticksWaited = 0;
        return true;
    }

    void endPoll() {
        polling = false;
    }

    /**
     * Returns the time from which the result holds, or nothing if it is not believed yet. It takes two failures in a
     * row to mark a server, which also spares this server itself while it starts and stops.
     */
    Optional<Instant> accept(PollResult next, Instant pollStart, Instant now) {
        boolean wasFailing = result.state() == ServerState.DOWN || result.state() == ServerState.WRONG;
        Instant since = now;
        if (next.state() != ServerState.UP && !wasFailing) {
            if (unconfirmedFailure == null) {
                unconfirmedFailure = pollStart;
                ticksWaited = 0;
                return Optional.empty();
            }
            since = unconfirmedFailure;
        }
        unconfirmedFailure = null;
        result = next;
        return Optional.of(since);
    }

    /** Forgets what was seen, and makes a poll due. */
    void reset() {
        result = PollResult.NONE;
        unconfirmedFailure = null;
        ticksWaited = IDLE_TICKS;
    }
}
