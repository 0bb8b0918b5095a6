package froggy.console.monitoring;

import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET health}: 200 while programs can be stored, and 503 while they cannot. */
public final class HealthServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    private record Health(String status) {}

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Response health = server().countsIfWritable().isPresent()
                ? Response.json(new Health("ok"))
                : Response.busy("Programs cannot be stored just now; the server's log says why");
        health.writeTo(response);
    }
}
