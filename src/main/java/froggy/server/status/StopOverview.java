package froggy.server.status;

import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.StayList;
import froggy.server.status.BusyNameFinder.BusyName;
import java.util.List;
import java.util.Optional;

/** What status.html shows of programs that may need stopping, and of the standing orders that stop them. */
public record StopOverview(
        Optional<BusyName> busyName, List<SenderCount> topSenders, List<StandingOrder> orders, long now) {
    public static final int TOP_SENDERS = 5;

    public String timeLeft(StandingOrder order) {
        return Formats.countdown(order.until() - now);
    }

    public String caughtLink(StandingOrder order) {
        return ListParameters.searchFor(order.selector(), StayList.HISTORY).link("status.html");
    }

    /** A sender's bar, as a length in SVG. The first sender's is full. */
    public String barLength(SenderCount sender) {
        return Formats.percent(100.0 * sender.programs() / topSenders.get(0).programs());
    }
}
