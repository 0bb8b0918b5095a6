package froggy.server.web;

import froggy.server.hop.http.HopHeaders;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Stay;
import froggy.server.web.support.ArrivalHook;
import froggy.server.web.support.Response;
import froggy.server.web.support.WebContext;
import froggy.syntax.BadProgramException;
import froggy.syntax.Reading;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads one posted program, starts it, records its refusal or its warnings, and makes the response. Its components
 * are copied from the request's headers beforehand, because the body may arrive on a thread that must not read them.
 */
public record ProgramReceiver(
        WebContext web,
        Origin origin,
        @Nullable Hop hop,
        @Nullable String idempotencyKey,
        @Nullable String charset) {

    private static final String NOT_STORED = "The program could not be written to disk, so it was not started";

    /** What run.html answers. */
    @JsonbPropertyOrder({"id", "url", "warnings"})
    private record Running(String id, String url, List<String> warnings) {}

    CompletableFuture<Response> receive(byte[] body) {
        return receive(body, web.server().runner()::admit);
    }

    CompletableFuture<Response> receive(byte[] body, Function<Arrival, CompletableFuture<AdmissionResult>> admit) {
        Optional<ArrivalHook.Taken> taken = web.arrivalHook().handler().take(body, hop, idempotencyKey);
        if (taken.isPresent()) {
            String url = origin.home() + taken.get().page();
            return CompletableFuture.completedFuture(
                    Response.json(new Running(taken.get().id(), url, List.of())));
        }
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
        return start(reading, admit, id -> running(id, warnings), (status, reason) -> failed(status, reason, name));
    }

    /**
     * Starts a program that has been read. The caller makes the response: {@code running} from the program's id, or
     * {@code failed} from a status and its reason.
     */
    public CompletableFuture<Response> start(
            Reading reading,
            Function<Arrival, CompletableFuture<AdmissionResult>> admit,
            LongFunction<Response> running,
            BiFunction<Integer, String, Response> failed) {
        List<String> warnings = reading.warnings();
        return admit.apply(new Arrival(reading.program(), origin, hop, idempotencyKey))
                .thenApply(admission -> {
                    if (admission instanceof AdmissionResult.Started started) {
                        web.warnings().record(origin.sender(), started.id(), warnings);
                        return running.apply(started.id());
                    }
                    if (admission instanceof AdmissionResult.Repeated repeated) {
                        return running.apply(repeated.id());
                    }
                    if (admission instanceof AdmissionResult.Unknown unknown) {
                        return failed.apply(
                                500,
                                "The database did not say whether it stored the program, so it may run. Once the"
                                        + " database is back, see " + pageUrl(unknown.id())
                                        + " before sending it again");
                    }
                    if (admission instanceof AdmissionResult.KeyReused) {
                        return failed.apply(
                                422, "Expected a new Idempotency-Key, but this one was used for another program");
                    }
                    if (admission instanceof AdmissionResult.SenderFull full) {
                        return failed.apply(429, full.reason()).with("Retry-After", "1");
                    }
                    String reason = admission instanceof AdmissionResult.Full full ? full.reason() : NOT_STORED;
                    return failed.apply(503, reason).with("Retry-After", "1");
                });
    }

    private Response running(long id, List<String> warnings) {
        String url = pageUrl(id);
        return Response.json(new Running(Stay.formatId(id), url, warnings)).with(HopHeaders.PAGE, url);
    }

    private Response failed(int status, String reason, String name) {
        if (status == 500) {
            // It may be running, so it is not listed as refused.
            web.server().metrics().recordResponse(status);
        } else {
            web.refusals().recordNotStarted(origin.sender(), status, reason, name);
        }
        return Response.problem(status, reason);
    }

    private String pageUrl(long id) {
        return origin.home() + Stay.pagePath(id);
    }
}
