package froggy.course.watch.web;

import froggy.course.watch.ServerState;
import froggy.course.watch.Uptime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A server's states as bars. Each cell takes the worst state in it, so that even a short outage shows. */
public record UptimeStrip(List<Bar> bars) {
    public static final int CELLS = 300;

    public record Bar(ServerState state, int firstCell, int cells) {}

    static UptimeStrip of(Uptime uptime, Instant from, Instant to) {
        ServerState[] cells = new ServerState[CELLS];
        Arrays.fill(cells, ServerState.UNKNOWN);
        double cellMillis = (double) Duration.between(from, to).toMillis() / CELLS;
        long origin = from.toEpochMilli();
        uptime.forEachPeriod((state, periodStart, periodEnd) -> {
            double end = Math.min(CELLS, (periodEnd - origin) / cellMillis);
            for (int i = (int) ((periodStart - origin) / cellMillis); i < end; i++) {
                cells[i] = state.compareTo(cells[i]) > 0 ? state : cells[i];
            }
        });
        List<Bar> bars = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= CELLS; i++) {
            if (i == CELLS || cells[i] != cells[start]) {
                bars.add(new Bar(cells[start], start, i - start));
                start = i;
            }
        }
        return new UptimeStrip(bars);
    }
}
