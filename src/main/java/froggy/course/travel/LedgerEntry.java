package froggy.course.travel;

import froggy.client.ServerUrl;
import java.util.List;
import java.util.Optional;

/**
 * A traveller, and whose fault it was if it has one.
 *
 * @param reason why it counts against the culprit, or against nobody; empty if there is no fault
 */
public record LedgerEntry(Traveller traveller, Optional<ServerUrl> culprit, String reason) {

    static LedgerEntry unjudged(Traveller traveller) {
        return new LedgerEntry(traveller, Optional.empty(), "");
    }

    /** The servers in whose counts its outcome appears. */
    public List<ServerUrl> countsFor() {
        return switch (traveller.outcome()) {
            case OUT -> traveller.currentLeg().servers();
            case RETURNED -> traveller.visited();
            case LOST, DOUBLED, DAMAGED -> culprit.stream().toList();
            case UNSENT -> List.of();
        };
    }
}
