package froggy.web.pages;

import froggy.web.view.ProgramPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET program.html?id=} shows one stay. */
public final class ProgramServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Templates.program(view(find(request.getParameter("id")), ProgramPage::of))
                .writeTo(response);
    }
}
