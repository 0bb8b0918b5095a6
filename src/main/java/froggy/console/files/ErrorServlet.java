package froggy.console.files;

import froggy.console.admin.AdminLogin;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import froggy.server.web.support.WebContext;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The container's error page. It never shows an error's cause. */
public final class ErrorServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        String uri = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String asked ? asked : "";
        String context = getServletContext().getContextPath();
        if (uri.startsWith(context + "/api/")) {
            Response.problem(status, detail(status)).writeTo(response);
            return;
        }
        Optional<Path> customPage = status == 404
                ? StaticFiles.of(WebContext.of(getServletContext())).find("/404.html")
                : Optional.empty();
        if (customPage.isPresent()) {
            FilesServlet.send(response, customPage.get(), "text/html");
        } else {
            Templates.error(status, detail(status), FroggyServlet.pathToRoot(request, uri))
                    .writeTo(response);
        }
    }

    private static String detail(int status) {
        return switch (status) {
            case 401 -> "Sign in as a user with the role " + AdminLogin.ROLE;
            case 403 -> "This request is not allowed";
            case 404 -> "There is nothing at this address";
            case 405 -> "This address does not take that method";
            default -> status >= 500 ? Response.FAILED : "The request is malformed";
        };
    }
}
