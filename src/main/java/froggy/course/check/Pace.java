package froggy.course.check;

import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/**
 * How slow the server has been seen to be, and how far to stretch a scenario for that. A stretch of 3 makes every
 * sleep and every allowance three times as long, so it finds the same faults and tolerates three times the delay.
 *
 * <p>Delays are in nanoseconds, by this machine's clock, so its own stalls count too. Any thread may call it.
 */
final class Pace {
    /** How late a quick server may be with anything. */
    static final long GRACE = 2 * Nanos.SECOND;

    static final int MAX_STRETCH = 20;

    /** The least stretch that can show a fault before the server's lateness for such a scenario has been measured. */
    private static final int CAUTIOUS_STRETCH = 3;

    /** What must be seen has to last this many times as long as the delay. */
    private static final double HEADROOM = 1.5;

    private static final int POLL_SAMPLES = 15;
    private static final int LATENESS_SAMPLES = 7;
    private static final long NOTICEABLE = 300 * Nanos.MILLISECOND;

    private final Deque<Long> pollGaps = new ArrayDeque<>();
    private final Deque<Long> listingLateness = new ArrayDeque<>();
    private final Deque<Long> gotoLateness = new ArrayDeque<>();
    private long shortestPollGap = Long.MAX_VALUE;

    /** Records the time from one poll's request to the next one's response. */
    synchronized void recordPollGap(long nanos) {
        add(pollGaps, nanos, POLL_SAMPLES);
        shortestPollGap = Math.min(shortestPollGap, nanos);
    }

    /** Whether polls have become much slower than they can be, as when too many programs share a processor. */
    synchronized boolean hasSlowedDown() {
        return usualPollGap() - NOTICEABLE > shortestPollGap;
    }

    synchronized long shortestPollGap() {
        return shortestPollGap;
    }

    synchronized long usualPollGap() {
        return pollGaps.stream().sorted().skip(pollGaps.size() / 2).findFirst().orElse(0L);
    }

    /** Records how late the server was in a run that passed. In one that failed, it may have been a fault. */
    synchronized void recordLateness(Scenario scenario, long nanos) {
        add(samplesFor(scenario), nanos, LATENESS_SAMPLES);
    }

    private Deque<Long> samplesFor(Scenario scenario) {
        return scenario.leaves() ? gotoLateness : listingLateness;
    }

    private static void add(Deque<Long> samples, long nanos, int kept) {
        if (samples.size() == kept) {
            samples.removeFirst();
        }
        samples.addLast(nanos);
    }

    /** The latest that the server has recently been. */
    synchronized long lateness(Scenario scenario) {
        return Stream.concat(listingLateness.stream(), samplesFor(scenario).stream())
                .reduce(0L, Math::max);
    }

    /**
     * The stretch that suits the recent gaps between polls. A mood must outlast the second longest, since the longest
     * may be chance. A goto needs no polls, and its own sleeps may cause the gaps, so it goes by the median.
     */
    synchronized int usualStretch(Scenario scenario) {
        long recurring = pollGaps.stream()
                .sorted()
                .skip(Math.max(0, pollGaps.size() - 2))
                .findFirst()
                .orElse(0L);
        return Math.min(
                MAX_STRETCH, stretchFor(scenario.leaves() ? usualPollGap() : recurring, scenario.shortestMood()));
    }

    /** The least stretch at which this delay could not have caused this symptom. */
    synchronized int requiredStretch(Trial trial, Symptom symptom, long delay) {
        if (!symptom.dependsOnTiming()) {
            return 1;
        }
        if (symptom == Symptom.BLOCKED) {
            // The delay is the fault itself. Chance is ruled out by its coming again with another length.
            return CAUTIOUS_STRETCH;
        }
        Scenario scenario = trial.scenario();
        int stretch = Math.max(
                trial.probe().patience(),
                stretchFor(delay, symptom == Symptom.UNSEEN ? scenario.shortestMood() : GRACE));
        return samplesFor(scenario).isEmpty() ? Math.max(stretch, CAUTIOUS_STRETCH) : stretch;
    }

    private static int stretchFor(long delay, long window) {
        return (int) Math.max(1, Math.ceil(HEADROOM * delay / Math.min(window, GRACE / 2)));
    }
}
