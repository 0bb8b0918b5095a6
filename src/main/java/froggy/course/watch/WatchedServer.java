package froggy.course.watch;

import froggy.client.AnswerTooLongException;
import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.travel.Travellers;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** When to poll one server, and which results to accept. It counts the watch's ticks, and is not thread-safe. */
final class WatchedServer {
    private static final int IDLE_TICKS = 10;

    /** At least two whole seconds. */
    private static final int RETRY_TICKS = 3;

    private static final int MAX_KEPT_PROGRAMS = 100;
    private static final int PROGRAM_OVERHEAD_BYTES = 40;
    private static final int MAX_TEXT_LENGTH = 100;
    private static final int MAX_TRAVELLERS = 200;

    /** A longer list is costly to make and to read, and so is one that takes longer than {@link #SLOW}. */
    private static final int LONG_LIST = 500;

    private static final Duration SLOW = Duration.ofSeconds(2);

    /** A poll, and the tags of the travellers that it listed. */
    record Listing(Poll poll, Set<String> travellers) {}

    private final FroggyClient client;
    private Poll result;
    private boolean polling;
    private boolean costly;
    private boolean hasAnswered;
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
    Listing fetch(int roomBytes) {
        AtomicInteger roomLeft = new AtomicInteger(roomBytes);
        AtomicInteger count = new AtomicInteger();
        Set<String> travellers = new HashSet<>();
        Poll poll = Poll.fetch(client, MAX_TEXT_LENGTH, program -> {
            if (travellers.size() < MAX_TRAVELLERS) {
                Travellers.findTag(program.name()).ifPresent(travellers::add);
            }
            int bytes = PROGRAM_OVERHEAD_BYTES
                    + 2 * (program.name().length() + program.mood().length());
            return count.incrementAndGet() <= MAX_KEPT_PROGRAMS && roomLeft.addAndGet(-bytes) >= 0;
        });
        return new Listing(ServerState.of(poll) == ServerState.UP ? poll : withoutList(poll.failure()), travellers);
    }

    /** Whether the last poll found it up, with no second one awaited. */
    boolean isUp() {
        return hasAnswered && unconfirmedFailure == null && ServerState.of(result) == ServerState.UP;
    }

    private Poll withoutList(@Nullable IOException failure) {
        return new Poll(url(), 0, 0, List.of(), 0, failure);
    }

    /** The last result that was accepted, or an empty one. */
    Poll result() {
        return result;
    }

    /** Counts a tick, and says whether a poll is due. */
    boolean tick(boolean often) {
        int usualTicks = often && !costly ? 1 : IDLE_TICKS;
        ticksWaited++;
        return !polling && ticksWaited >= (unconfirmedFailure == null ? usualTicks : RETRY_TICKS);
    }

    int ticksWaited() {
        return ticksWaited;
    }

    /** The caller must poll and then call {@link #endPoll}. */
    void beginPoll() {
        polling = true;
        ticksWaited = 0;
    }

    void endPoll() {
        polling = false;
    }

    /**
     * Returns the time from which the result holds, or nothing if a second poll must confirm it. It takes two failures
     * in a row to mark a server, so that this server does not mark itself while it starts and stops.
     */
    Optional<Instant> accept(Poll next, Instant pollStart, Instant now) {
        costly = next.count() > LONG_LIST
                || next.failure() instanceof AnswerTooLongException
                || Duration.between(pollStart, now).compareTo(SLOW) > 0;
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
        hasAnswered = true;
        return Optional.of(since);
    }

    /** Forgets what was seen, and makes a poll due. */
    void reset() {
        result = withoutList(null);
        hasAnswered = false;
        unconfirmedFailure = null;
        ticksWaited = IDLE_TICKS;
    }
}
