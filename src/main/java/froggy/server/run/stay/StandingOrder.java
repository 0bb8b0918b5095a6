package froggy.server.run.stay;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * An administrator's order to cancel every matching program that arrives before a given time.
 *
 * @param caught how many programs it has cancelled
 */
public record StandingOrder(long id, Selector selector, long until, long caught) {
    public static final Duration MAX_LENGTH = Duration.ofDays(30);

    /** Each arrival is compared with every order, so there may be only a few. */
    public static final int MAX_COUNT = 100;

    public boolean standsAt(long time) {
        return time < until;
    }

    public StandingOrder plusCaught(long more) {
        return new StandingOrder(id, selector, until, caught + more);
    }

    /** What to store for this new order: the one that it renews, or itself, or nothing if there are too many. */
    public Optional<StandingOrder> placedAmong(List<StandingOrder> standing) {
        return standing.stream()
                .filter(other -> other.selector.equals(selector))
                .map(other -> new StandingOrder(other.id, selector, until, other.caught))
                .findFirst()
                .or(() -> standing.size() < MAX_COUNT ? Optional.of(this) : Optional.empty());
    }
}
