package froggy.console.admin;

import froggy.server.run.BulkResult;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.StayList;
import froggy.server.status.Formats;
import froggy.server.status.ListParameters;
import froggy.server.status.StayCard;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What a stop did, in words.
 *
 * @param order the one that stands now, whether or not this stop placed it
 * @param caught how many programs that order has caught during this stop
 * @param lastSeen as in {@link StopQuestion}
 */
public record StopReport(
        Selector selector,
        BulkResult result,
        Optional<StandingOrder> order,
        long caught,
        Optional<StayCard> lastSeen,
        long now) {

    public String title() {
        if (!result.saved()) {
            return AdminPages.NOT_SAVED_TITLE;
        }
        if (result.cancelled() + result.discarded() + caught == 0) {
            return order.isPresent() ? "Nothing stopped yet" : "Nothing was stopped";
        }
        if (result.sending() > caught) {
            return "Not all stopped";
        }
        return result.mayHaveArrived() > 0 ? "Stopped here" : "Stopped";
    }

    public String detail() {
        StringJoiner detail = new StringJoiner(". ");
        if (result.cancelled() + result.discarded() > 0) {
            detail.add("Cancelled " + Formats.count(result.cancelled(), "running program") + " and discarded "
                    + Formats.count(result.discarded(), "stranded one"));
        } else if (result.sending() == 0) {
            detail.add("No such program was running or stranded here");
        }
        if (result.mayHaveArrived() > 0) {
            detail.add(Formats.number(result.mayHaveArrived())
                    + " of them may have arrived at the next server on an earlier try, and may run on there");
        }
        if (result.sending() > 0) {
            detail.add("It was too late for " + Formats.count(result.sending(), "program") + " already being sent");
        }
        if (order.isPresent()) {
            detail.add("A standing order cancels any that arrive in the next "
                    + Formats.countdown(order.get().until() - now)
                    + (caught > 0 ? ", and has just caught " + Formats.number(caught) : ""));
        } else if (result.sending() > 0) {
            detail.add("Only a standing order catches a program that keeps hopping");
        }
        if (!result.saved()) {
            detail.add(AdminPages.NOT_SAVED);
        }
        return detail.toString();
    }

    public String historyLink() {
        return ListParameters.searchFor(selector, StayList.HISTORY).link("status.html");
    }
}
