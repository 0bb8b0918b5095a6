package froggy.course.watch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One server's changes of state, in the order that they were recorded. */
public final class ServerHistory {

    public record Period(ServerState state, Instant from, Instant to) {
        public Duration length() {
            return Duration.between(from, to);
        }
    }

    private final List<StateChange> changes;

    ServerHistory(List<StateChange> changes) {
        this.changes = changes;
    }

    public ServerState state() {
        return last().map(StateChange::state).orElse(ServerState.UNKNOWN);
    }

    /** When the present state began. */
    public Optional<Instant> since() {
        return last().map(StateChange::time);
    }

    public Optional<Instant> firstWatched() {
        return changes.stream().findFirst().map(StateChange::time);
    }

    private Optional<StateChange> last() {
        return changes.isEmpty() ? Optional.empty() : Optional.of(changes.get(changes.size() - 1));
    }

    /** The present state is taken to last until {@code to}, so that must not be in the future. */
    public Uptime between(Instant from, Instant to) {
        List<Period> periods = new ArrayList<>();
        ServerState state = ServerState.UNKNOWN;
        Instant start = from;
        for (StateChange change : changes) {
            addIfNotEmpty(periods, state, start, change.time().isBefore(to) ? change.time() : to);
            state = change.state();
            start = change.time().isAfter(from) ? change.time() : from;
        }
        addIfNotEmpty(periods, state, start, to);
        return new Uptime(periods);
    }

    private static void addIfNotEmpty(List<Period> periods, ServerState state, Instant from, Instant to) {
        if (from.isBefore(to)) {
            periods.add(new Period(state, from, to));
        }
    }
}
