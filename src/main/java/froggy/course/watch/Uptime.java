package froggy.course.watch;

import froggy.course.watch.ServerHistory.Period;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The states that one server went through in a range of time. */
public record Uptime(List<Period> periods) {
    private static final int DECIMALS = 4;

    public Duration timeIn(ServerState state) {
        return periods.stream()
                .filter(period -> period.state() == state)
                .map(Period::length)
                .reduce(Duration.ZERO, Duration::plus);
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
