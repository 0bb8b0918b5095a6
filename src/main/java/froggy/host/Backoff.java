package froggy.host;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.host.stay.RetryState;
import froggy.lang.Nanos;
import java.util.OptionalLong;
import java.util.Random;

/** When to try a hop again, and when to stop trying. */
record Backoff(long giveUp, Random random) {
    private static final long FIRST = 500 * MILLISECOND;
    private static final long LONGEST = 30 * SECOND;
    private static final int MAX_DOUBLINGS = 10;

    /**
     * The time of the next try, unless time is up or the peer wants to be left alone until after that. The
     * jitter spreads out programs that failed together.
     */
    OptionalLong nextTry(RetryState retries, long now, long retryAfter) {
        long last = Nanos.plus(retries.since(), giveUp);
        if (Nanos.plus(now, retryAfter) >= last) {
            return OptionalLong.empty();
        }
        long half = Math.min(LONGEST, FIRST << Math.min(retries.failures() - 1, MAX_DOUBLINGS)) / 2;
        long wait = Nanos.plus(Math.max(retryAfter, half), random.nextLong(half));
        return OptionalLong.of(Math.min(Nanos.plus(now, wait), last));
    }
}
