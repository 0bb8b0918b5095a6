package froggy.web;

import froggy.hop.HopHeaders;
import froggy.server.FroggyServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * {@code POST run.html} starts a program. Whatever type the request claims, its body is read as JSON. A body over
 * {@code max-body-bytes} is refused while it is read, in {@code froggy.web.upload.Upload}.
 */
public final class RunServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FroggyServer server = server();
        ProgramReceiver receiver;
        try {
            receiver = readHeaders(request);
        } catch (IllegalArgumentException badHeader) {
            Response refusal = Response.problem(400, String.valueOf(badHeader.getMessage()));
            server.metrics().recordResponse(refusal.status());
            refusal.writeTo(response);
            return;
        }
        Consumer<Response> count = sent -> server.metrics().recordResponse(sent.status());
        web().uploads().receive(request, server.settings().maxBodyBytes(), receiver::receive, count);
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
