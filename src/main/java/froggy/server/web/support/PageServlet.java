package froggy.server.web.support;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** A servlet that shows its errors as HTML pages. Their links are relative, so it must be mapped at the root. */
public abstract class PageServlet extends ViewServlet {
    private static final long serialVersionUID = 1;

    /**
     * The whole of a {@code doPost} that takes a form: answers with what the handler makes of the body. The handler
     * runs on the request's thread, as {@code doGet} does. The servlet must be {@code async-supported} in web.xml.
     */
    protected final void answerForm(
            HttpServletRequest request, HttpServletResponse response, int maxBytes, Function<byte[], Response> handler)
            throws IOException {
        Optional<Response> answer = web().forms().receive(request, maxBytes, handler);
        if (answer.isPresent()) {
            answer.get().writeTo(response);
        }
    }

    @Override
    protected final Response refused(HttpStatusException refusal) {
        return Templates.error(refusal.status(), refusal.detail(), "");
    }
}
