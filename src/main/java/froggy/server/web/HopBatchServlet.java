package froggy.server.web;

import froggy.server.hop.http.HopBatch;
import froggy.server.hop.http.HopHeaders;
import froggy.server.run.ArrivalGroup;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.server.web.support.Senders;
import froggy.server.web.support.WebContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** {@code POST froggy-hops} takes a {@link HopBatch} from another Froggy. Each hop is treated as run.html would. */
public final class HopBatchServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected List<String> methods() {
        return List.of("POST");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        WebContext web = web();
        Origin origin = Senders.origin(request, server().settings());
        web.uploads()
                .receive(
                        request,
                        HopBatch.MAX_BYTES,
                        body -> receiveAll(web, origin, body),
                        failed -> web.refusals().recordFailedBatch(origin.sender(), failed));
    }

    private static CompletableFuture<Response> receiveAll(WebContext web, Origin origin, byte[] body) {
        List<HopBatch.Entry> entries = HopBatch.readRequest(body);
        if (entries.size() > HopBatch.MAX_HOPS) {
            return CompletableFuture.completedFuture(
                    Response.problem(413, "Expected at most " + HopBatch.MAX_HOPS + " hops but found more"));
        }
        List<CompletableFuture<Response>> results = new ArrayList<>(entries.size());
        try (ArrivalGroup group = web.server().runner().newArrivalGroup()) {
            entries.forEach(entry -> results.add(receive(web, origin, entry, group)));
        }
        return Futures.all(results).thenApply(responses -> {
            StringBuilder lines = new StringBuilder();
            responses.forEach(response -> lines.append(HopBatch.writeResult(response.status(), response.headers())));
            return new Response(200, HopBatch.CONTENT_TYPE, lines.toString(), Map.of());
        });
    }

    private static CompletableFuture<Response> receive(
            WebContext web, Origin sender, HopBatch.Entry entry, ArrivalGroup group) {
        Hop hop;
        try {
            hop = HopHeaders.hop(entry.headers()::get).orElseThrow();
        } catch (IllegalArgumentException malformed) {
            String reason = String.valueOf(malformed.getMessage());
            web.refusals().recordBadHeader(sender.sender(), reason);
            return CompletableFuture.completedFuture(Response.problem(400, reason));
        }
        Origin origin = new Origin(
                sender.reach().atMost(HopHeaders.reach(entry.headers()::get)), sender.sender(), sender.home());
        return new ProgramReceiver(web, origin, hop, null, null).receive(entry.body(), group::admit);
    }
}
