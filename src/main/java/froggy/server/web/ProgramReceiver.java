package froggy.server.web;

import froggy.server.hop.http.HopHeaders;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.ArrivalGroup;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Stay;
import froggy.server.web.support.Response;
import froggy.server.web.support.WebContext;
import froggy.syntax.BadProgramException;
import froggy.syntax.Reading;
import froggy.syntax.json.Json;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Reads one posted program, starts it, records its refusal or its warnings, and makes the response. Its components
 * are copied from the request's headers beforehand, because the body may arrive on a thread that must not read them.
 */
record ProgramReceiver(
        WebContext web,
        Origin origin,
        @Nullable Hop hop,
        @Nullable String idempotencyKey,
        @Nullable String charset) {

    CompletableFuture<Response> receive(byte[] body) {
        try (ArrivalGroup alone = web.server().runner().newArrivalGroup()) {
            return receive(body, alone);
        }
    }

    CompletableFuture<Response> receive(byte[] body, ArrivalGroup group) {
        Reading reading;
        try {
            reading = web.server().reader().readBody(body, charset);
        } catch (BadProgramException bad) {
            int status = bad.tooLarge() ? 413 : 400;
            web.refusals().recordBadProgram(origin.sender(), status, bad, body, charset);
            return CompletableFuture.completedFuture(Response.problem(status, String.valueOf(bad.getMessage())));
        }
        String name = reading.program().name();
        List<String> warnings = reading.warnings();
        return group.admit(new Arrival(reading.program(), origin, hop, idempotencyKey))
                .thenApply(admission -> toResponse(admission, name, warnings));
    }

    private Response toResponse(AdmissionResult admission, String name, List<String> warnings) {
        if (admission instanceof AdmissionResult.Started started) {
            web.warnings().record(origin.sender(), started.id(), warnings);
            return running(started.id(), warnings);
        }
        if (admission instanceof AdmissionResult.Repeated repeated) {
            return running(repeated.id(), warnings);
        }
        if (admission instanceof AdmissionResult.Unknown unknown) {
            // It may be running, so it is not listed as refused.
            web.server().metrics().recordResponse(500);
            return Response.problem(500, Response.mayBeStored(origin.home() + Stay.pagePath(unknown.id())));
        }
        if (admission instanceof AdmissionResult.KeyReused) {
            return refuse(422, "Expected a new Idempotency-Key, but this one was used for another program", name);
        }
        if (admission instanceof AdmissionResult.SenderFull full) {
            return refuse(429, full.reason(), name).with("Retry-After", "1");
        }
        String reason = admission instanceof AdmissionResult.Full full ? full.reason() : Response.NOT_STORED;
        return refuse(503, reason, name).with("Retry-After", "1");
    }

    private Response refuse(int status, String reason, String name) {
        web.refusals().recordNotStarted(origin.sender(), status, reason, name);
        return Response.problem(status, reason);
    }

    private Response running(long id, List<String> warnings) {
        String url = origin.home() + Stay.pagePath(id);
        JsonValue body = Json.PROVIDER
                .createObjectBuilder()
                .add("id", Stay.formatId(id))
                .add("url", url)
                .add("warnings", Json.PROVIDER.createArrayBuilder(warnings))
                .build();
        return new Response(200, Response.JSON, Json.write(body) + "\n", Map.of(HopHeaders.PAGE, url));
    }
}
