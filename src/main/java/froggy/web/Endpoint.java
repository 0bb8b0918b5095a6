package froggy.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/** A servlet that knows its pond, and answers a method that it does not take with 405. */
public abstract class Endpoint extends HttpServlet {
    public static final List<String> READ = List.of("GET", "HEAD");

    private static final long serialVersionUID = 1;

    protected List<String> methods() {
        return READ;
    }

    protected final Pond pond() {
        return Pond.of(getServletContext());
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if (methods().contains(request.getMethod())) {
            super.service(request, response);
        } else {
            Answer.wrongMethod(methods(), request.getMethod()).writeTo(response);
        }
    }
}
