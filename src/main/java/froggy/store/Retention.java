package froggy.store;

import froggy.lang.Nanos;

/** How long both stores keep receipts. Without a bound, journeys through foreign servers would fill the disk. */
public final class Retention {
    public static final long RECEIPT_LIFE = 30 * Nanos.DAY;
    public static final long MAX_RECEIPTS = 1_000_000;
    public static final long SWEEP_INTERVAL = 600 * Nanos.SECOND;

    private Retention() {}
}
