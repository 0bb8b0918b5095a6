package froggy.server.web.support;

import froggy.server.FroggyServer;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** A servlet that knows its server, and answers a method that it does not take with 405. */
public abstract class FroggyServlet extends HttpServlet {
    public static final List<String> READ_METHODS = List.of("GET", "HEAD");

    private static final long serialVersionUID = 1;

    protected List<String> methods() {
        return READ_METHODS;
    }

    protected final WebContext web() {
        return WebContext.of(getServletContext());
    }

    protected final FroggyServer server() {
        return web().server();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if (methods().contains(request.getMethod())) {
            super.service(request, response);
        } else {
            wrongMethod(request).writeTo(response);
        }
    }

    /** The relative path from the page at {@code uri} to the application's root. */
    public static String pathToRoot(HttpServletRequest request, String uri) {
        return "../"
                .repeat(Math.max(
                        0, slashes(uri) - slashes(request.getServletContext().getContextPath()) - 1));
    }

    private static int slashes(String path) {
        return (int) path.chars().filter(c -> c == '/').count();
    }

    protected Response wrongMethod(HttpServletRequest request) {
        return Response.wrongMethod(methods(), request.getMethod());
    }
}
