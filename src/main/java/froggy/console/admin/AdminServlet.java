package froggy.console.admin;

import froggy.server.web.support.PageServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Takes an administrator's forms. One that has the field {@code key} acts once, even on a double click. */
abstract class AdminServlet extends PageServlet {
    private static final long serialVersionUID = 1;

    private final transient RecentAnswers recent = new RecentAnswers(() -> runner().now());

    /** Carries out the form of a signed-in administrator. */
    abstract Response answer(HttpServletRequest request);

    @Override
    protected final List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected final void doPost(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (AdminLogin.signIn(request, response)) {
            Response answer = request.getParameter("key") == null
                    ? answer(request)
                    : recent.answerOnce(request.getParameterMap(), () -> answer(request));
            answer.writeTo(response);
        }
    }

    /** The address stays in the browser's bar and history after a button is pressed, so people open it. */
    @Override
    protected final Response wrongMethod(HttpServletRequest request) {
        String detail = "This address only answers buttons such as Cancel and Stop, so opening it changed nothing."
                + " The buttons are on the status page and on each program's page";
        return Templates.notice(405, "Nothing to see here", detail, "").with("Allow", "POST");
    }

    static String parameter(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }
}
