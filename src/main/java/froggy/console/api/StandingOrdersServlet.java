package froggy.console.api;

import froggy.console.admin.AdminLogin;
import froggy.server.run.AdminActions;
import froggy.server.run.stay.Stay;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import froggy.syntax.Printable;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code GET api/standing-orders} and {@code POST api/standing-orders/ID/lift}. */
public final class StandingOrdersServlet extends ViewServlet {
    private static final long serialVersionUID = 1;
    private static final Pattern PATH = Pattern.compile("(?:/([^/]+)/lift)?");

    private record Answer(List<OrderAnswer> orders) {}

    @Override
    protected void route(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Matcher path = PATH.matcher(Objects.requireNonNullElse(request.getPathInfo(), ""));
        if (!path.matches()) {
            throw new HttpStatusException(404, "Expected api/standing-orders or api/standing-orders/ID/lift");
        }
        String id = path.group(1);
        List<String> methods = id == null ? READ_METHODS : List.of("POST");
        if (!methods.contains(request.getMethod())) {
            Response.wrongMethod(methods, request.getMethod()).writeTo(response);
        } else if (id == null) {
            List<OrderAnswer> orders = runner().admin().standingOrders().stream()
                    .map(order -> OrderAnswer.of(order, runner().now(), null))
                    .toList();
            Response.json(new Answer(orders)).writeTo(response);
        } else if (AdminLogin.signIn(request, response)) {
            AdminActions.Lifted lifted = lift(id);
            Response.json(OrderAnswer.of(lifted.order(), runner().now(), lifted.saved()))
                    .writeTo(response);
        }
    }

    private AdminActions.Lifted lift(String id) {
        return runner().admin()
                .lift(Stay.parseId(id).orElseThrow(() -> noOrder(id)))
                .orElseThrow(() -> noOrder(id));
    }

    private static HttpStatusException noOrder(String id) {
        return new HttpStatusException(
                404, "No standing order has the id " + Printable.quote(id) + ". It may have expired or been lifted");
    }
}
