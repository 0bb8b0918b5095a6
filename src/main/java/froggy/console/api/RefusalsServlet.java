package froggy.console.api;

import static froggy.syntax.json.Json.PROVIDER;

import froggy.server.web.refusals.BodyExcerpt;
import froggy.server.web.refusals.Refusal;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** {@code GET api/refusals} lists the latest requests that run.html refused. */
public final class RefusalsServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        JsonArrayBuilder refusals = PROVIDER.createArrayBuilder();
        web().refusals().newestFirst().forEach(refusal -> refusals.add(toJson(refusal)));
        Response.json(PROVIDER.createObjectBuilder().add("refusals", refusals).build())
                .writeTo(response);
    }

    private static JsonObjectBuilder toJson(Refusal refusal) {
        Instant time = Instant.EPOCH.plusNanos(refusal.time()).truncatedTo(ChronoUnit.MILLIS);
        return PROVIDER.createObjectBuilder()
                .add("time", time.toString())
                .add("count", refusal.count())
                .add("sender", refusal.sender())
                .add("status", refusal.status())
                .add("reason", refusal.reason())
                .add("hint", refusal.hint().isEmpty() ? JsonValue.NULL : PROVIDER.createValue(refusal.hint()))
                .add("excerpt", refusal.excerpt().isEmpty() ? JsonValue.NULL : toJson(refusal.excerpt()));
    }

    private static JsonValue toJson(BodyExcerpt excerpt) {
        String marked = excerpt.marked();
        return PROVIDER.createObjectBuilder()
                .add("before", excerpt.before())
                .add("marked", marked == null ? JsonValue.NULL : PROVIDER.createValue(marked))
                .add("after", excerpt.after())
                .build();
    }
}
