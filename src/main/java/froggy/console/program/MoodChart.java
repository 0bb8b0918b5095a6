package froggy.console.program;

import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.lang.analysis.Timeline;
import froggy.lang.analysis.Timeline.Span;
import froggy.server.status.Formats;
import froggy.server.status.StaySnapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A stay's moods along a bar. Where there are too many to draw, it shows the stretch that holds the present.
 *
 * @param time the present, or when the stay ended, in nanoseconds since its arrival
 * @param moods the first few different moods of the whole stay, if only a stretch of it is shown
 */
public record MoodChart(Timeline timeline, long time, List<String> moods) {
    private static final int MAX_SPANS = 24;

    /** With an endless sleep, the bar is this many times as long as its finite part. */
    private static final double ENDLESS_SCALE = 1.4;

    /** Shares no factor with the number of colours, so that stepping by it reaches them all. */
    private static final int HUE_STRIDE = 3;

    static MoodChart of(Program program, StaySnapshot stay) {
        long time = Math.min(stay.elapsed(), stay.length());
        Timeline start = Timeline.of(program, 0, MAX_SPANS);
        if (!start.truncated()) {
            return new MoodChart(start, time, List.of());
        }
        // Stretches begin at fixed times, so that the bar stands still while the marker crosses it.
        long shown = Math.min(time, stay.length() - 1);
        Timeline stretch = Timeline.of(program, shown - shown % start.end(), MAX_SPANS);
        return new MoodChart(
                stretch.covers(shown) ? stretch : Timeline.of(program, shown, MAX_SPANS),
                time,
                Timeline.moods(program));
    }

    public boolean isPartial() {
        return !moods.isEmpty();
    }

    /** The CSS class that colours a mood here. No two moods share one until the colours run out. */
    public String hue(String mood) {
        return Formats.hue(hues().getOrDefault(mood, Formats.hashIndex(mood, Formats.HUES)));
    }

    /** The colour of the span's mood, or another if the span before it has that one. */
    public String hue(Span span) {
        Map<String, Integer> hues = hues();
        int hue = -1;
        for (Span next : timeline.spans().subList(0, timeline.spans().indexOf(span) + 1)) {
            int wanted = hues.getOrDefault(next.mood(), 0);
            hue = wanted == hue ? nextHue(wanted) : wanted;
        }
        return Formats.hue(hue);
    }

    /** Each mood keeps the colour that it has on other pages, unless an earlier one has taken it. */
    private Map<String, Integer> hues() {
        Map<String, Integer> hues = new HashMap<>();
        Stream.concat(moods.stream(), timeline.spans().stream().map(Span::mood))
                .distinct()
                .forEachOrdered(mood -> {
                    int hue = Formats.hashIndex(mood, Formats.HUES);
                    while (hues.size() < Formats.HUES && hues.containsValue(hue)) {
                        hue = nextHue(hue);
                    }
                    hues.put(mood, hue);
                });
        return hues;
    }

    private static int nextHue(int hue) {
        return (hue + HUE_STRIDE) % Formats.HUES;
    }

    public boolean isCurrent(Span span) {
        return span.start() <= time && time < span.end();
    }

    public String x(long at) {
        return Formats.percent(percent(at));
    }

    public String width(Span span) {
        return Formats.percent(percent(span.end()) - percent(span.start()));
    }

    public String length(Span span) {
        return Formats.duration(span.end() == Nanos.NEVER ? Nanos.NEVER : span.end() - span.start());
    }

    public String endLabel() {
        return timeline.end() == Nanos.NEVER
                ? "for ever"
                : Formats.duration(timeline.end() - timeline.start()) + " later";
    }

    private double percent(long at) {
        long start = timeline.start();
        double whole = (double) (timeline.end() - start);
        if (timeline.end() == Nanos.NEVER) {
            long last = timeline.spans().get(timeline.spans().size() - 1).start();
            whole = ENDLESS_SCALE * (double) Math.max(1, Math.max(last, time) - start);
        }
        return Math.min(100, 100 * (double) (at - start) / whole);
    }
}
