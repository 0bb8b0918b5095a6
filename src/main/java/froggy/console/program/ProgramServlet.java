package froggy.console.program;

import froggy.server.run.stay.Stay;
import froggy.server.web.support.PageServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET program.html?id=} shows one stay. */
public final class ProgramServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Stay stay = find(request.getParameter("id"));
        view(stay, ProgramPage::of).render(web().warnings().find(stay.id())).writeTo(response);
    }
}
