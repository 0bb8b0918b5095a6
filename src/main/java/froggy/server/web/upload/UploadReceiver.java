package froggy.server.web.upload;

import froggy.server.config.Settings;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import froggy.server.web.support.Response;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Receives programs within the limits on number, size, memory and time. {@link Upload} lists the steps. */
public final class UploadReceiver {
    private final HeapBudget heap;
    private final UploadLimits limits;

    public UploadReceiver(Settings settings, HeapBudget heap, Deadlines deadlines) {
        this.heap = heap;
        this.limits = new UploadLimits(
                new ConcurrencyLimiter(settings.maxConcurrentRequests(), settings.overLimit()),
                heap::reserveUpload,
                deadlines,
                settings.bodyTimeout(),
                "This server is reading as many programs as it can (max-concurrent-requests)");
    }

    /**
     * Reads the body, and sends the handler's response. The handler runs on any thread, and must not use the request.
     *
     * @param onFailure is told if the request is refused without a response from the handler
     */
    @SuppressWarnings("FutureReturnValueIgnored") // thenCompose takes up the inner future.
    public void receive(
            HttpServletRequest request,
            int maxBytes,
            Function<byte[], CompletableFuture<Response>> handler,
            Consumer<FailedUpload> onFailure)
            throws IOException {
        BiConsumer<byte[], Upload> respond = (body, upload) -> upload.respondWith(
                heap.submit(body.length, () -> handler.apply(body)).thenCompose(response -> response));
        new Upload(
                        limits,
                        new BodyReader(request, maxBytes),
                        new AsyncResponder(request.startAsync()),
                        respond,
                        onFailure)
                .begin();
    }

    /** How many requests are being read or stored. */
    public int activeCount() {
        return limits.requests().activeCount();
    }
}
