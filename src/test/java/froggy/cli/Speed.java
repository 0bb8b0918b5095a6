package froggy.cli;

import java.util.concurrent.TimeUnit;

/** How long a {@link StudentServer} takes over things. It only waits, so a slow one costs no processor time. */
enum Speed {
    QUICK,

    /** It starts every program later than a quick server may, as if a new interpreter had to load. */
    STARTS_LATE,

    /**
     * A model of a process for each program that spins while it sleeps. Every request, start, wake-up and goto waits
     * while each running program has its turn on the processor.
     */
    SPINS;

    private static final long START_MILLIS = 3500;
    private static final long TURN_MILLIS = 60;

    void awaitStart() throws InterruptedException {
        TimeUnit.MILLISECONDS.sleep(this == STARTS_LATE ? START_MILLIS : 0);
    }

    void awaitProcessor(int programs) throws InterruptedException {
        TimeUnit.MILLISECONDS.sleep(this == SPINS ? TURN_MILLIS * programs : 0);
    }
}
