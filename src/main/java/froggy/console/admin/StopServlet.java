package froggy.console.admin;

import froggy.server.run.AdminActions;
import froggy.server.run.BulkResult;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.status.ListParameters;
import froggy.server.status.StayCard;
import froggy.server.status.StaySnapshot;
import froggy.server.status.StopForm;
import froggy.server.store.Store;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;

/**
 * {@code POST stop.html} stops programs by name or by sender, after a confirmation, and lifts standing orders. Even
 * the confirmation is a POST: its count is a scan, so it needs a password, which no link should be able to ask for.
 */
public final class StopServlet extends AdminServlet {
    private static final long serialVersionUID = 1;

    /** How many programs with a like name to look through for the last one that was here. */
    private static final int HISTORY_DEPTH = 200;

    @Override
    Response answer(HttpServletRequest request) {
        String action = parameter(request, "action");
        return switch (action) {
            case "confirm" -> confirm(readForm(request).selector());
            case "stop" -> stop(readForm(request), parameter(request, "shown"));
            case "lift" -> lift(parameter(request, "id"));
            default ->
                throw new HttpStatusException(
                        400, "Expected confirm, stop or lift as action but found " + Printable.quote(action));
        };
    }

    private static CancelRequest readForm(HttpServletRequest request) {
        String name = StopForm.name(request::getParameter).orElse(null);
        return CancelRequest.of(field -> field.equals("name") ? name : request.getParameter(field));
    }

    private Response confirm(Selector selector) {
        long count = runner().admin().count(selector);
        Optional<StayCard> lastSeen = count == 0 ? lastSeen(selector) : Optional.empty();
        return AdminPages.confirmStop(new StopQuestion(selector, count, orderFor(selector), lastSeen, runner().now()));
    }

    /** {@code shown} is the end of the order that the confirmation showed. Only that order may be shortened. */
    private Response stop(CancelRequest request, String shown) {
        Selector selector = request.selector();
        Optional<StandingOrder> before = orderFor(selector);
        boolean keepsOrder = before.filter(
                        order -> !Long.toString(order.until()).equals(shown))
                .filter(order ->
                        order.standsAt(runner().now() + request.orderLength().toNanos()))
                .isPresent();
        BulkResult result = (keepsOrder ? new CancelRequest(selector, Duration.ZERO) : request).apply(runner());
        Optional<StandingOrder> after = orderFor(selector);
        long caught = Math.max(
                0,
                after.map(StandingOrder::caught).orElse(0L)
                        - before.map(StandingOrder::caught).orElse(0L));
        return AdminPages.stopped(new StopReport(selector, result, after, caught, lastSeen(selector), runner().now()));
    }

    private Optional<StandingOrder> orderFor(Selector selector) {
        return runner().admin().standingOrders().stream()
                .filter(order -> order.selector().equals(selector))
                .findFirst();
    }

    /** The newest match in the history, if it may be on another server. */
    private Optional<StayCard> lastSeen(Selector selector) {
        StayQuery query = ListParameters.searchFor(selector, StayList.HISTORY).query(HISTORY_DEPTH);
        Store store = runner().store();
        return store
                .page(query, stay -> Optional.of(stay).filter(selector::matches).map(Stay::id))
                .items()
                .stream()
                .flatMap(Optional::stream)
                .findFirst()
                .flatMap(store::find)
                .map(stay -> new StayCard(view(stay, StaySnapshot::of)))
                .filter(StayCard::mayBeElsewhere);
    }

    /** An order that has run out or was lifted already is no error: it is gone, as was asked. */
    private Response lift(String id) {
        long orderId = Stay.parseId(id)
                .orElseThrow(
                        () -> new HttpStatusException(400, "Expected an order's id but found " + Printable.quote(id)));
        boolean saved =
                runner().admin().lift(orderId).map(AdminActions.Lifted::saved).orElse(true);
        return saved ? Templates.seeOther("status.html") : AdminPages.notSaved("The order is lifted", "");
    }
}
