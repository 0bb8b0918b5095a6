package froggy.web.upload;

import froggy.web.Response;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Answers an asynchronous request from any thread, and does nothing once the container has taken it back. */
final class AsyncResponder implements AsyncListener {
    private static final Logger LOG = Logger.getLogger(AsyncResponder.class.getName());

    /** We keep our own deadlines. With none at all, Tomcat would cut requests off as soon as it began to stop. */
    private static final long CONTAINER_TIMEOUT = TimeUnit.DAYS.toMillis(1);

    private final AsyncContext async;
    private final Consumer<Response> observer;
    private Runnable onGone = () -> {};
    private boolean open = true;
    private int length;

    AsyncResponder(AsyncContext async, Consumer<Response> observer) {
        this.async = async;
        this.observer = observer;
    }

    void watch(Runnable gone) {
        onGone = gone;
        async.setTimeout(CONTAINER_TIMEOUT);
        async.addListener(this);
    }

    /** The container sends it, on a thread of its own, at {@link #flush} or {@link #complete}. */
    synchronized void send(Response response) {
        observer.accept(response);
        runIfOpen(() -> length = response.bufferIn((HttpServletResponse) async.getResponse()));
    }

    void flush() {
        onContainerThread(this::flushNow);
    }

    synchronized void flushNow() {
        runIfOpen(() -> {
            async.getResponse().setContentLength(length);
            async.getResponse().flushBuffer();
        });
    }

    synchronized void onContainerThread(Runnable task) {
        runIfOpen(() -> LeakFreeAsync.start(async, task));
    }

    /** Tomcat takes its own lock here, and holds that one when it calls us. So ours must not be held. */
    void complete() {
        if (close()) {
            try {
                LeakFreeAsync.complete(async);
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
        onGone.run();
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
    public void onStartAsync(AsyncEvent event) {
        // It is started only once.
    }
}
