package froggy.web;

import froggy.config.Settings;
import froggy.hop.HopHeaders;
import froggy.host.AdmissionResult;
import froggy.host.Arrival;
import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import froggy.host.stay.Stay;
import froggy.server.FroggyServer;
import froggy.syntax.BadProgramException;
import froggy.syntax.Reading;
import froggy.syntax.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code POST run.html} starts a program. Whatever type the request claims, its body is read as JSON. A body over
 * {@code max-body-bytes} is refused while it is read, in {@code froggy.web.upload.Upload}.
 */
public final class RunServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    /** Copied on the container's thread, since the body's handler must not use the request. */
    private record Headers(
            Origin origin,
            @Nullable Hop hop,
            @Nullable String key,
            @Nullable String charset) {}

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FroggyServer server = server();
        Headers headers;
        try {
            headers = readHeaders(request, server.settings());
        } catch (IllegalArgumentException badHeader) {
            Response refusal = Response.problem(400, String.valueOf(badHeader.getMessage()));
            server.metrics().recordResponse(refusal.status());
            refusal.writeTo(response);
            return;
        }
        Consumer<Response> count = sent -> server.metrics().recordResponse(sent.status());
        web().uploads().receive(request, server.settings().maxBodyBytes(), body -> run(server, headers, body), count);
    }

    private static Headers readHeaders(HttpServletRequest request, Settings settings) {
        String key = request.getHeader("Idempotency-Key");
        if (key != null && key.isBlank()) {
            throw new IllegalArgumentException("Expected a key in the header Idempotency-Key but it is empty");
        }
        return new Headers(
                Senders.origin(request, settings),
                HopHeaders.hop(request::getHeader).orElse(null),
                key,
                request.getCharacterEncoding());
    }

    private static CompletableFuture<Response> run(FroggyServer server, Headers headers, byte[] body) {
        Reading reading;
        try {
            reading = server.reader().readBody(body, headers.charset());
        } catch (BadProgramException bad) {
            return CompletableFuture.completedFuture(
                    Response.problem(bad.tooLarge() ? 413 : 400, String.valueOf(bad.getMessage())));
        }
        List<String> warnings = reading.warnings();
        return server.runner()
                .admit(new Arrival(reading.program(), headers.origin(), headers.hop(), headers.key()))
                .thenApply(admission -> toResponse(admission, headers.origin(), warnings));
    }

    private static Response toResponse(AdmissionResult admission, Origin origin, List<String> warnings) {
        if (admission instanceof AdmissionResult.Started started) {
            return running(started.id(), origin, warnings);
        }
        if (admission instanceof AdmissionResult.Repeated repeated) {
            return running(repeated.id(), origin, warnings);
        }
        if (admission instanceof AdmissionResult.Full full) {
            return Response.busy(full.reason());
        }
        if (admission instanceof AdmissionResult.Unknown unknown) {
            return Response.problem(500, Response.mayBeStored(origin.home() + Stay.pagePath(unknown.id())));
        }
        return admission instanceof AdmissionResult.KeyReused
                ? Response.problem(422, "Expected a new Idempotency-Key, but this one was used for another program")
                : Response.busy(Response.NOT_STORED);
    }

    private static Response running(long id, Origin origin, List<String> warnings) {
        String url = origin.home() + Stay.pagePath(id);
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.PROVIDER.createGenerator(text)) {
            json.writeStartObject().write("id", Stay.formatId(id)).write("url", url);
            json.writeStartArray("warnings");
            warnings.forEach(json::write);
            json.writeEnd().writeEnd();
        }
        return new Response(200, Response.JSON, Json.ascii(text + "\n"), Map.of(HopHeaders.PAGE, url));
    }
}
