package froggy.console.api;

import froggy.console.admin.AdminLogin;
import froggy.console.admin.CancelRequest;
import froggy.server.run.BulkResult;
import froggy.server.web.support.HttpStatusException;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import froggy.syntax.Printable;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code POST api/programs/cancel} cancels every program with a name, from a sender, or both. */
public final class CancelServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    /** Tomcat 10 skips a parameter that it cannot decode, and sets this attribute. Tomcat 11 answers 400 itself. */
    private static final String PARSE_FAILED = "org.apache.catalina.parameter_parse_failed";

    @JsonbPropertyOrder({"cancelled", "discarded", "sending", "mayHaveArrived", "saved", "order"})
    private record Answer(
            long cancelled,
            long discarded,
            long sending,
            long mayHaveArrived,
            boolean saved,
            @Nullable OrderAnswer order) {}

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (request.getCharacterEncoding() == null) {
            request.setCharacterEncoding("UTF-8");
        }
        if (AdminLogin.signIn(request, response)) {
            checkParameters(request);
            BulkResult result = CancelRequest.of(request::getParameter).apply(runner());
            OrderAnswer order = result.order()
                    .map(it -> OrderAnswer.of(it, runner().now(), null))
                    .orElse(null);
            Response.json(new Answer(
                            result.cancelled(),
                            result.discarded(),
                            result.sending(),
                            result.mayHaveArrived(),
                            result.saved(),
                            order))
                    .writeTo(response);
        }
    }

    /** Ignoring a mistyped name beside a sender would cancel far more than was meant. */
    private static void checkParameters(HttpServletRequest request) {
        request.getParameterMap().forEach((name, values) -> {
            if (!CancelRequest.PARAMETERS.contains(name)) {
                throw new HttpStatusException(
                        400, "Expected the parameter name, sender or for but found " + Printable.quote(name));
            }
            if (values.length > 1) {
                throw new HttpStatusException(
                        400, "Expected the parameter " + name + " once but found it " + values.length + " times");
            }
        });
        if (request.getAttribute(PARSE_FAILED) != null) {
            throw new HttpStatusException(400, "Expected URL-encoded parameters, but one could not be decoded");
        }
    }
}
