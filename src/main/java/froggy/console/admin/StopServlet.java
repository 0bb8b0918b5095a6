package froggy.console.admin;

import froggy.server.run.AdminActions;
import froggy.server.run.BulkResult;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Stay;
import froggy.server.status.Formats;
import froggy.server.status.StopForm;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.syntax.Printable;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * {@code POST stop.html} stops programs by name or by sender, after a confirmation, and lifts standing orders. Even
 * the confirmation is a POST: its count is a scan, so it needs a password, which no link should be able to ask for.
 */
public final class StopServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (AdminLogin.signIn(request, response)) {
            String action = parameter(request, "action");
            Response answer = switch (action) {
                case "confirm" -> confirm(readForm(request).selector());
                case "stop" -> stop(readForm(request));
                case "lift" -> lift(parameter(request, "id"));
                default ->
                    throw new HttpStatusException(
                            400, "Expected confirm, stop or lift as action but found " + Printable.quote(action));
            };
            answer.writeTo(response);
        }
    }

    private static String parameter(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }

    private static CancelRequest readForm(HttpServletRequest request) {
        String name = StopForm.name(request::getParameter).orElse(null);
        return CancelRequest.of(field -> field.equals("name") ? name : request.getParameter(field));
    }

    private Response confirm(Selector selector) {
        return AdminPages.confirmStop(selector, runner().admin().count(selector));
    }

    private Response stop(CancelRequest request) {
        return response(request.apply(runner()), request.orderLength());
    }

    static Response response(BulkResult result, Duration orderLength) {
        StringJoiner detail = new StringJoiner(". ");
        detail.add("Cancelled " + Formats.count(result.cancelled(), "running program") + " and discarded "
                + Formats.count(result.discarded(), "stranded one"));
        if (result.mayHaveArrived() > 0) {
            detail.add(Formats.number(result.mayHaveArrived())
                    + " of them may have arrived at the next server on an earlier try, and may run on there");
        }
        if (result.sending() > 0) {
            detail.add("It was too late for " + Formats.count(result.sending(), "program") + " already being sent");
        }
        if (result.order().isPresent()) {
            detail.add(
                    "A standing order cancels any that arrive in the next " + Formats.duration(orderLength.toNanos()));
        }
        boolean gotAway = result.sending() > 0 && result.order().isEmpty();
        if (gotAway) {
            detail.add("Only a standing order catches a program that keeps hopping");
        }
        return result.saved()
                ? Templates.notice(
                        200,
                        gotAway ? "Not all stopped" : result.mayHaveArrived() > 0 ? "Stopped here" : "Stopped",
                        detail.toString(),
                        "")
                : AdminPages.notSaved(detail.toString(), "");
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
