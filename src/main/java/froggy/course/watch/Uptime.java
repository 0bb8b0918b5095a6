package froggy.course.watch;

import froggy.course.watch.ServerHistory.Period;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The states that one server went through in a range of time. */
public final class Uptime {
    private static final int DECIMALS = 4;

    private final ServerHistory history;
    private final Instant from;
    private final Instant to;
    private final Map<ServerState, Long> millis = new EnumMap<>(ServerState.class);

    Uptime(ServerHistory history, Instant from, Instant to) {
        this.history = history;
        this.from = from;
        this.to = to;
        forEachPeriod((state, start, end) -> millis.merge(state, end - start, Long::sum));
    }

    public void forEachPeriod(ServerHistory.PeriodHandler handler) {
        history.forEachPeriod(from.toEpochMilli(), to.toEpochMilli(), handler);
    }

    public List<Period> periods() {
        List<Period> periods = new ArrayList<>();
        forEachPeriod((state, start, end) ->
                periods.add(new Period(state, Instant.ofEpochMilli(start), Instant.ofEpochMilli(end))));
        return periods;
    }

    public Duration timeIn(ServerState state) {
        return Duration.ofMillis(millis.getOrDefault(state, 0L));
    }

    public Duration timeWatched() {
        return timeIn(ServerState.UP).plus(timeIn(ServerState.WRONG)).plus(timeIn(ServerState.DOWN));
    }

    /** The share of the watched time that it was up, rounded down so that 1 means always. Empty if never watched. */
    public Optional<BigDecimal> share() {
        BigDecimal watched = BigDecimal.valueOf(timeWatched().toMillis());
        BigDecimal up = BigDecimal.valueOf(timeIn(ServerState.UP).toMillis());
        return watched.signum() == 0
                ? Optional.empty()
                : Optional.of(up.divide(watched, DECIMALS, RoundingMode.DOWN).stripTrailingZeros());
    }
}
