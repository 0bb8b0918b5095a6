package froggy.server.run;

import froggy.lang.Nanos;
import froggy.server.run.stay.RetryState;
import froggy.server.run.time.Clock;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Random;

/** When to try a hop again, and when to stop trying. */
record Backoff(Duration giveUp, Random random) {
    private static final Duration FIRST = Duration.ofMillis(500);
    private static final Duration MAX = Duration.ofSeconds(30);
    private static final int MAX_DOUBLINGS = 10;

    /** Empty if it is time to give up. The random part spreads out programs that failed together. */
    OptionalLong nextTry(RetryState retries, long now, Duration retryAfter) {
        long giveUpAt = Clock.plus(retries.since(), giveUp);
        if (Clock.plus(now, retryAfter) >= giveUpAt) {
            return OptionalLong.empty();
        }
        long half = Math.min(MAX.toNanos(), FIRST.toNanos() << Math.min(retries.failures() - 1, MAX_DOUBLINGS)) / 2;
        long wait = Nanos.plus(Math.max(retryAfter.toNanos(), half), random.nextLong(half));
        return OptionalLong.of(Math.min(Nanos.plus(now, wait), giveUpAt));
    }
}
