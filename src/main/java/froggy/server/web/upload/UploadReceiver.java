package froggy.server.web.upload;

import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import froggy.server.web.support.Response;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** Receives request bodies within the limits on number, size, memory and time. {@link Upload} lists the steps. */
public record UploadReceiver(ConcurrencyLimiter requests, HeapBudget heap, Deadlines deadlines, Duration bodyTimeout) {

    /**
     * Reads the body, and sends the handler's response. The handler runs on any thread, and must not use the request.
     *
     * @param onFailure is told if the request is refused without a response from the handler
     */
    public void receive(
            HttpServletRequest request,
            int maxBytes,
            Function<byte[], CompletableFuture<Response>> handler,
            Consumer<FailedUpload> onFailure)
            throws IOException {
        new Upload(
                        this,
                        new BodyReader(request, maxBytes),
                        new AsyncResponder(request.startAsync()),
                        handler,
                        onFailure)
                .begin();
    }

    /** How many requests are being read or stored. */
    public int activeCount() {
        return requests.activeCount();
    }
}
