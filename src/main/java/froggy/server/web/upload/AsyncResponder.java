package froggy.server.web.upload;

import froggy.server.web.support.Response;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Answers an asynchronous request from any thread, and does nothing once the container has taken it back. */
final class AsyncResponder implements AsyncListener {
    private static final Logger LOG = Logger.getLogger(AsyncResponder.class.getName());

    /** {@link Upload} has its own deadlines, but Tomcat cuts off requests with no timeout when it begins to stop. */
    private static final Duration CONTAINER_TIMEOUT = Duration.ofDays(1);

    private final AsyncContext async;
    private Runnable onEnd = () -> {};
    private boolean open = true;
    private int length;

    AsyncResponder(AsyncContext async) {
        this.async = async;
    }

    void watch(Runnable onEnd) {
        this.onEnd = onEnd;
        async.setTimeout(CONTAINER_TIMEOUT.toMillis());
        async.addListener(this);
    }

    /** Only buffers the response. It goes out at {@link #flush} or {@link #complete}. */
    synchronized void send(Response response) {
        runIfOpen(() -> length = response.bufferIn((HttpServletResponse) async.getResponse()));
    }

    synchronized void flush() {
        runIfOpen(() -> {
            async.getResponse().setContentLength(length);
            async.getResponse().flushBuffer();
        });
    }

    synchronized void onContainerThread(Runnable task) {
        runIfOpen(() -> LeakFreeAsync.start(async, task));
    }

    /** Not synchronized, to avoid a deadlock: Tomcat takes a lock here that it holds when it calls this listener. */
    void complete() {
        giveBack(LeakFreeAsync::complete);
    }

    /** As {@link #complete}, but the container calls the servlet again. */
    void dispatch() {
        giveBack(LeakFreeAsync::dispatch);
    }

    private void giveBack(Consumer<AsyncContext> how) {
        if (close()) {
            try {
                how.accept(async);
            } catch (IllegalStateException gone) {
                LOG.log(Level.FINE, "The client had gone", gone);
            }
        }
    }

    private synchronized boolean close() {
        boolean wasOpen = open;
        open = false;
        return wasOpen;
    }

    private interface Step {
        void run() throws IOException;
    }

    private void runIfOpen(Step step) {
        try {
            if (open) {
                step.run();
            }
        } catch (IOException | IllegalStateException gone) {
            LOG.log(Level.FINE, "The client did not wait for its answer", gone);
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        close();
        onEnd.run();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        complete();
    }

    @Override
    public void onError(AsyncEvent event) {
        complete();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
