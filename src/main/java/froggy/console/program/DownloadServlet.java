package froggy.console.program;

import froggy.server.run.stay.Stay;
import froggy.server.web.support.Response;
import froggy.server.web.support.ViewServlet;
import froggy.syntax.ProgramReader;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** {@code GET program.json?id=} gives a stay's remaining work as a program that run.html accepts. */
public final class DownloadServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Stay stay = find(request.getParameter("id"));
        ProgramReader reader = server().reader();
        // The remaining work of even a small program can be as large as the limit.
        String json = server().heap().call(reader.maxBytes(), () -> RemainingWork.json(stay, runner().now(), reader));
        String disposition = "attachment; filename=\"" + Stay.formatId(stay.id()) + ".json\"";
        new Response(200, Response.JSON, json, Map.of("Content-Disposition", disposition)).writeTo(response);
    }
}
