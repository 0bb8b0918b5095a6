package froggy.store;

import java.time.Duration;

/** How long both stores keep receipts. Without a bound, journeys through foreign servers would fill the disk. */
public final class Retention {
    public static final Duration RECEIPT_MAX_AGE = Duration.ofDays(30);
    public static final long MAX_RECEIPTS = 1_000_000;
    public static final Duration SWEEP_INTERVAL = Duration.ofMinutes(10);

    private Retention() {}
}
