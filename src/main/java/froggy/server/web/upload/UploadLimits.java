package froggy.server.web.upload;

import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import java.time.Duration;
import java.util.function.LongFunction;

/**
 * The limits on number, memory and time that the uploads of one kind share.
 *
 * @param reserve takes heap for a body of that many bytes
 * @param overLimitDetail what a request is told when there is no room for it
 */
record UploadLimits(
        ConcurrencyLimiter requests,
        LongFunction<HeapBudget.Reservation> reserve,
        Deadlines deadlines,
        Duration bodyTimeout,
        String overLimitDetail) {}
