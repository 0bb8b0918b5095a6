package froggy.web;

import froggy.hop.HopBatch;
import froggy.hop.HopHeaders;
import froggy.host.stay.Hop;
import froggy.host.stay.Origin;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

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
                        failed -> web.refusals().recordFailedUpload(origin.sender(), failed));
    }

    private static CompletableFuture<Response> receiveAll(WebContext web, Origin origin, byte[] body) {
        List<HopBatch.Entry> entries = HopBatch.readRequest(body);
        if (entries.size() > HopBatch.MAX_HOPS) {
            return CompletableFuture.completedFuture(
                    Response.problem(413, "Expected at most " + HopBatch.MAX_HOPS + " hops but found more"));
        }
        List<CompletableFuture<Response>> results =
                entries.stream().map(entry -> receive(web, origin, entry)).toList();
        return CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> {
                    String lines = results.stream()
                            .map(CompletableFuture::join)
                            .map(result -> HopBatch.writeResult(result.status(), result.headers()))
                            .collect(Collectors.joining());
                    return new Response(200, HopBatch.CONTENT_TYPE, lines, Map.of());
                });
    }

    private static CompletableFuture<Response> receive(WebContext web, Origin sender, HopBatch.Entry entry) {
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
        return new ProgramReceiver(web, origin, hop, null, null).receive(entry.body());
    }
}
