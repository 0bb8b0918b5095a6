package froggy.console.api;

import froggy.server.web.refusals.Refusal;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.syntax.Excerpt;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code GET api/refusals} lists the latest requests that run.html refused. */
public final class RefusalsServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Response.json(new Answer(
                        web().refusals().newestFirst().stream().map(Entry::of).toList()))
                .writeTo(response);
    }

    private record Answer(List<Entry> refusals) {}

    @JsonbPropertyOrder({"time", "count", "sender", "status", "reason", "hint", "excerpt"})
    private record Entry(
            String time,
            long count,
            String sender,
            int status,
            String reason,
            @Nullable String hint,
            @Nullable Excerpt excerpt) {

        static Entry of(Refusal refusal) {
            return new Entry(
                    Instant.EPOCH
                            .plusNanos(refusal.time())
                            .truncatedTo(ChronoUnit.MILLIS)
                            .toString(),
                    refusal.count(),
                    refusal.sender(),
                    refusal.status(),
                    refusal.reason(),
                    refusal.hint().isEmpty() ? null : refusal.hint(),
                    refusal.excerpt().isEmpty() ? null : refusal.excerpt());
        }
    }
}
