package froggy.lang;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Times and durations as nanoseconds in a {@code long}. Whatever does not fit is {@link #NEVER}. */
public final class Nanos {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000 * MILLISECOND;
    public static final long DAY = 86_400 * SECOND;

    /** About 292 years. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final BigDecimal LONGEST = BigDecimal.valueOf(NEVER, 9);

    private Nanos() {}

    /** Rounds up, so that no sleep ends early. */
    public static long ofSeconds(BigDecimal seconds) {
        if (seconds.compareTo(LONGEST) >= 0) {
            return NEVER;
        }
        return seconds.scaleByPowerOfTen(9).setScale(0, RoundingMode.CEILING).longValue();
    }

    /** Adds a duration that is not negative. */
    public static long plus(long time, long duration) {
        return time >= NEVER - duration ? NEVER : time + duration;
    }

    /** Multiplies a duration by a count, neither of them negative. */
    public static long times(long duration, long count) {
        return count != 0 && duration > NEVER / count ? NEVER : duration * count;
    }
}
