package froggy.course.watch;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One server's states over time. It is immutable. If the clock was set back, some time has been watched twice, and
 * the later watch counts.
 */
public final class ServerHistory {
    static final ServerHistory EMPTY = new ServerHistory(new long[0], null);

    private static final ServerState[] STATES = ServerState.values();

    public record Period(ServerState state, Instant from, Instant to) {
        public Duration length() {
            return Duration.between(from, to);
        }
    }

    /** Takes times in milliseconds since 1970, because a page goes through a term's periods. */
    public interface PeriodHandler {
        void handle(ServerState state, long from, long to);
    }

    /** The start and the state of each period that has ended, packed in one number, in order of time. */
    private final long[] starts;

    private final @Nullable StateChange last;

    private ServerHistory(long[] starts, @Nullable StateChange last) {
        this.starts = starts;
        this.last = last;
    }

    private static long pack(long time, ServerState state) {
        return time * STATES.length + Arrays.binarySearch(STATES, state);
    }

    private static long timeOf(long packed) {
        return Math.floorDiv(packed, STATES.length);
    }

    private static ServerState stateOf(long packed) {
        return STATES[Math.floorMod(packed, STATES.length)];
    }

    /** How many of the first {@code size} periods start before this time. */
    private static int countBefore(long[] starts, int size, long time) {
        int found = Arrays.binarySearch(starts, 0, size, pack(time, STATES[0]));
        return found >= 0 ? found : -found - 1;
    }

    public ServerState state() {
        return last == null ? ServerState.UNKNOWN : last.state();
    }

    /** When the present state began. A time when nobody watched does not interrupt a failure. */
    public Optional<Instant> since() {
        if (last == null) {
            return Optional.empty();
        }
        long since = last.time().toEpochMilli();
        boolean failing = state() == ServerState.DOWN || state() == ServerState.WRONG;
        for (int i = countBefore(starts, starts.length, since) - 1; failing && i >= 0; i--) {
            ServerState earlier = stateOf(starts[i]);
            if (earlier != state() && earlier != ServerState.UNKNOWN) {
                break;
            }
            since = earlier == state() ? timeOf(starts[i]) : since;
        }
        return Optional.of(Instant.ofEpochMilli(since));
    }

    public Optional<Instant> firstWatched() {
        return Optional.ofNullable(last)
                .map(change ->
                        Math.min(change.time().toEpochMilli(), starts.length == 0 ? Long.MAX_VALUE : timeOf(starts[0])))
                .map(Instant::ofEpochMilli);
    }

    /** The present state is taken to last until {@code to}, so that must not be in the future. */
    public Uptime between(Instant from, Instant to) {
        return new Uptime(this, from, to);
    }

    /** The periods fill the range, in order. */
    void forEachPeriod(long from, long to, PeriodHandler handler) {
        long presentStart = last == null || last.state() == ServerState.UNKNOWN
                ? to
                : Math.max(from, Math.min(to, last.time().toEpochMilli()));
        int next = countBefore(starts, starts.length, from + 1);
        for (long start = from; start < presentStart; next++) {
            long end = next == starts.length ? presentStart : Math.min(presentStart, timeOf(starts[next]));
            handler.handle(next == 0 ? ServerState.UNKNOWN : stateOf(starts[next - 1]), start, end);
            start = end;
        }
        if (presentStart < to) {
            handler.handle(state(), presentStart, to);
        }
    }

    Builder toBuilder() {
        return new Builder(this);
    }

    /** Takes changes in the order in which they were recorded. */
    static final class Builder {
        private long[] starts;
        private int size;
        private @Nullable StateChange last;

        private Builder(ServerHistory history) {
            starts = history.starts.clone();
            size = starts.length;
            last = history.last;
        }

        Optional<StateChange> last() {
            return Optional.ofNullable(last);
        }

        Builder add(StateChange change) {
            long end = change.time().toEpochMilli();
            if (last != null
                    && last.state() != ServerState.UNKNOWN
                    && last.time().toEpochMilli() < end) {
                overwrite(last.state(), last.time().toEpochMilli(), end);
            }
            last = change;
            return this;
        }

        /** Replaces the starts from {@code from} to {@code to} with two: this period's, and that of what follows it. */
        private void overwrite(ServerState state, long from, long to) {
            int first = countBefore(starts, size, from);
            int after = countBefore(starts, size, to + 1);
            ServerState following = after == 0 ? ServerState.UNKNOWN : stateOf(starts[after - 1]);
            if (size + 2 > starts.length) {
                starts = Arrays.copyOf(starts, size + size / 2 + 2);
            }
            System.arraycopy(starts, after, starts, first + 2, size - after);
            size += first + 2 - after;
            starts[first] = pack(from, state);
            starts[first + 1] = pack(to, following);
        }

        ServerHistory build() {
            return new ServerHistory(Arrays.copyOf(starts, size), last);
        }
    }
}
