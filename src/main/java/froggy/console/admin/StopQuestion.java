package froggy.console.admin;

import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.status.Formats;
import froggy.server.status.StayCard;
import froggy.server.status.StopForm;
import java.time.Duration;
import java.util.Optional;

/**
 * What the confirmation of a stop shows.
 *
 * @param count how many programs match now
 * @param order the one that already stands against them
 * @param lastSeen the last match to have ended its stay, if it may be on another server
 */
public record StopQuestion(
        Selector selector, long count, Optional<StandingOrder> order, Optional<StayCard> lastSeen, long now) {

    /** The shortest length on offer, or zero if the order that stands is longer and so is best left alone. */
    public Duration suggestedLength() {
        Duration shortest = StopForm.ORDER_LENGTHS.get(0);
        return order.filter(it -> it.standsAt(now + shortest.toNanos())).isPresent() ? Duration.ZERO : shortest;
    }

    public String timeLeft() {
        return Formats.countdown(order.orElseThrow().until() - now);
    }
}
