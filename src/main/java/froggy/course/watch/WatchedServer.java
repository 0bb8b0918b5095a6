package froggy.course.watch;

import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** When to poll one server, and which results to accept. It counts the watch's ticks, and is not thread-safe. */
final class WatchedServer {
    private static final int IDLE_TICKS = 10;

    /** At least two whole seconds. */
    private static final int RETRY_TICKS = 3;

    private static final int MAX_KEPT_PROGRAMS = 100;
    private static final int MAX_TEXT_LENGTH = 100;

    private final FroggyClient client;
    private Poll result;
    private boolean polling;
    private int ticksWaited = IDLE_TICKS;

    /** When a failed poll began, until a second poll confirms or clears it. */
    private @Nullable Instant unconfirmedFailure;

    WatchedServer(FroggyClient client) {
        this.client = client;
        this.result = withoutList(null);
    }

    ServerUrl url() {
        return client.url();
    }

    /** Blocks, and may be called from any thread. Keeps the first few programs of a server that is up. */
    Poll fetch() {
        AtomicInteger count = new AtomicInteger();
        Poll poll = Poll.fetch(client, program -> count.incrementAndGet() <= MAX_KEPT_PROGRAMS);
        return ServerState.of(poll) == ServerState.UP
                ? poll.withPrograms(poll.programs().stream()
                        .map(one -> one.shortened(MAX_TEXT_LENGTH))
                        .toList())
                : withoutList(poll.failure());
    }

    private Poll withoutList(@Nullable IOException failure) {
        return new Poll(url(), 0, 0, List.of(), 0, failure);
    }

    /** The last result that was accepted, or an empty one. */
    Poll result() {
        return result;
    }

    /** Counts a tick. If this returns true, the caller must poll and then call {@link #endPoll}. */
    boolean startPollIfDue(boolean hasViewers) {
        // A very long list is costly for its server to make.
        int usualTicks = hasViewers && !result.truncated() ? 1 : IDLE_TICKS;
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
     * Returns the time from which the result holds, or nothing if a second poll must confirm it. It takes two failures
     * in a row to mark a server, so that this server does not mark itself while it starts and stops.
     */
    Optional<Instant> accept(Poll next, Instant pollStart, Instant now) {
        boolean wasFailing = ServerState.of(result) != ServerState.UP;
        Instant since = now;
        if (ServerState.of(next) != ServerState.UP && !wasFailing) {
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
        result = withoutList(null);
        unconfirmedFailure = null;
        ticksWaited = IDLE_TICKS;
    }
}
