package froggy.web;

import froggy.hop.HopHeaders;
import froggy.host.Admission;
import froggy.host.Arrival;
import froggy.host.Hop;
import froggy.host.Origin;
import froggy.host.Stay;
import froggy.syntax.BadProgramException;
import froggy.syntax.Json;
import froggy.syntax.Reading;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code POST run.html} starts a program. Whatever type the request claims, its body is read as JSON. */
public final class RunServlet extends Endpoint {
    private static final long serialVersionUID = 1;

    /** The headers, read while the request is still ours to touch. */
    private record Envelope(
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
        Pond pond = pond();
        Envelope envelope;
        try {
            envelope = envelope(request, pond.settings());
        } catch (IllegalArgumentException badHeader) {
            Answer refusal = Answer.problem(400, String.valueOf(badHeader.getMessage()));
            pond.metrics().answered(refusal);
            refusal.writeTo(response);
            return;
        }
        pond.intake()
                .receive(
                        request,
                        pond.settings().maxBodyBytes(),
                        body -> run(pond, envelope, body),
                        pond.metrics()::answered);
    }

    private static Envelope envelope(HttpServletRequest request, Settings settings) {
        String key = request.getHeader("Idempotency-Key");
        if (key != null && key.isBlank()) {
            throw new IllegalArgumentException("Expected a key in the header Idempotency-Key but it is empty");
        }
        return new Envelope(
                Senders.origin(request, settings),
                HopHeaders.hop(request::getHeader).orElse(null),
                key,
                request.getCharacterEncoding());
    }

    private static CompletableFuture<Answer> run(Pond pond, Envelope envelope, byte[] body) {
        Reading reading;
        try {
            reading = pond.reader().readBody(body, envelope.charset());
        } catch (BadProgramException bad) {
            return CompletableFuture.completedFuture(
                    Answer.problem(bad.tooLarge() ? 413 : 400, String.valueOf(bad.getMessage())));
        }
        List<String> warnings = reading.warnings();
        return pond.host()
                .admit(new Arrival(reading.program(), envelope.origin(), envelope.hop(), envelope.key()))
                .thenApply(admission -> answer(admission, envelope.origin(), warnings));
    }

    private static Answer answer(Admission admission, Origin origin, List<String> warnings) {
        if (admission instanceof Admission.Started started) {
            return running(started.id(), origin, warnings);
        }
        if (admission instanceof Admission.Repeated repeated) {
            return running(repeated.id(), origin, warnings);
        }
        if (admission instanceof Admission.Full full) {
            return Answer.busy(full.reason());
        }
        if (admission instanceof Admission.Unknown unknown) {
            return Answer.problem(500, Answer.mayBeStored(origin.home() + Stay.page(unknown.id())));
        }
        return admission instanceof Admission.KeyReused
                ? Answer.problem(422, "Expected a new Idempotency-Key, but this one was used for another program")
                : Answer.busy(Answer.NOT_STORED);
    }

    private static Answer running(long id, Origin origin, List<String> warnings) {
        String url = origin.home() + Stay.page(id);
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.PROVIDER.createGenerator(text)) {
            json.writeStartObject().write("id", Stay.label(id)).write("url", url);
            json.writeStartArray("warnings");
            warnings.forEach(json::write);
            json.writeEnd().writeEnd();
        }
        return new Answer(200, Answer.JSON, Json.ascii(text + "\n"), Map.of(HopHeaders.PAGE, url));
    }
}
