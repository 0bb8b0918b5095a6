package froggy.server.run;

import froggy.server.run.stay.StandingOrder;
import java.util.Optional;

/**
 * The result of cancelling every match of a selector.
 *
 * @param cancelled the matches that were running
 * @param discarded those that were stranded
 * @param sending those that were being sent, and so could not be cancelled
 * @param mayHaveArrived those of the cancelled and discarded that may be running on their next server
 * @param saved as in {@link ActionResult.Done}
 */
public record BulkResult(
        long cancelled,
        long discarded,
        long sending,
        long mayHaveArrived,
        Optional<StandingOrder> order,
        boolean saved) {}
