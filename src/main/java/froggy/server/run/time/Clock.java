package froggy.server.run.time;

import froggy.lang.Nanos;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;

/**
 * The one source of time, in nanoseconds since 1970. It reads the wall clock once and then counts steady
 * ticks, so a step of the wall clock wakes nothing early and stalls nothing.
 */
public final class Clock {

    /** A reading for the next start to carry on from. The skew is how far the wall clock had stepped ahead. */
    public record Checkpoint(long time, long skew) {}

    private final LongSupplier wall;
    private final LongSupplier ticks;
    private volatile long offset;

    public Clock(LongSupplier wall, LongSupplier ticks) {
        this.wall = wall;
        this.ticks = ticks;
        this.offset = wall.getAsLong() - ticks.getAsLong();
    }

    public static Clock system() {
        return new Clock(
                () -> {
                    Instant now = Instant.now();
                    return now.getEpochSecond() * Nanos.SECOND + now.getNano();
                },
                System::nanoTime);
    }

    public long now() {
        return ticks.getAsLong() + offset;
    }

    /** The instant that is this long from now. */
    public long after(Duration delay) {
        return plus(now(), delay);
    }

    /** An instant too late to represent is {@link Nanos#NEVER}. */
    public static long plus(long instant, Duration delay) {
        return Nanos.plus(instant, delay.toNanos());
    }

    public Duration since(long instant) {
        return Duration.ofNanos(now() - instant);
    }

    /** Zero if the instant has passed. */
    public Duration until(long instant) {
        return Duration.ofNanos(Math.max(0, instant - now()));
    }

    /** What the wall clock says now, for dates that go to or come from other machines. */
    public Instant wall() {
        return Instant.ofEpochSecond(0, wall.getAsLong());
    }

    public Checkpoint checkpoint() {
        long now = now();
        return new Checkpoint(now, wall.getAsLong() - now);
    }

    /** For a cluster, whose nodes follow one clock. */
    public synchronized void shift(Duration correction) {
        offset += correction.toNanos();
    }

    /** Adds the time spent down, which only the wall clock knows, and never goes back. */
    public void resume(Checkpoint checkpoint) {
        offset = Math.max(checkpoint.time(), wall.getAsLong() - checkpoint.skew()) - ticks.getAsLong();
    }
}
