package froggy.server.web;

import froggy.server.hop.http.HopHeaders;
import froggy.server.web.refusals.RefusalLog;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Senders;
import froggy.syntax.Printable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;

/**
 * {@code POST run.html} starts a program. Whatever type the request claims, its body is read as JSON. A body over
 * {@code max-body-bytes} is refused while it is read, in {@code froggy.server.web.upload.Upload}.
 */
public final class RunServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected Response wrongMethod(HttpServletRequest request) {
        web().refusals()
                .recordWrongMethod(
                        request.getRemoteAddr(), "Expected POST but found " + Printable.quote(request.getMethod()));
        return super.wrongMethod(request);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        RefusalLog refusals = web().refusals();
        String sender = request.getRemoteAddr();
        ProgramReceiver receiver;
        try {
            receiver = readHeaders(request);
        } catch (IllegalArgumentException badHeader) {
            String reason = String.valueOf(badHeader.getMessage());
            refusals.recordBadHeader(sender, reason);
            Response.problem(400, reason).writeTo(response);
            return;
        }
        int maxBytes = server().settings().maxBodyBytes();
        web().uploads()
                .receive(request, maxBytes, receiver::receive, failed -> refusals.recordFailedUpload(sender, failed));
    }

    private ProgramReceiver readHeaders(HttpServletRequest request) {
        String key = request.getHeader("Idempotency-Key");
        if (key != null && key.isBlank()) {
            throw new IllegalArgumentException("Expected a key in the header Idempotency-Key but it is empty");
        }
        return new ProgramReceiver(
                web(),
                Senders.origin(request, server().settings()),
                HopHeaders.hop(request::getHeader).orElse(null),
                key,
                request.getCharacterEncoding());
    }
}
