package froggy.server.web.upload;

import froggy.server.run.executor.Futures;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import froggy.server.web.support.Response;
import froggy.syntax.Limits;
import jakarta.servlet.ReadListener;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One request whose body is read without holding a thread. Its life, by {@link Stage}:
 *
 * <ol>
 *   <li>QUEUED. {@link #begin} refuses a Content-Length over {@code max-body-bytes} with {@link #tooLarge} (413).
 *       Then it asks the {@link ConcurrencyLimiter} for a permit (503 if none comes in time).
 *   <li>READING. {@link #read} takes the bytes as they come, and pauses a large body until the {@link HeapBudget} has
 *       room. The body may still turn out too large (413), too slow (408) or cut off (400), or be evicted (503).
 *   <li>HANDLING. {@link #handle} gives the body to the handler, and {@link #respond} sends the result. A form is
 *       DISPATCHED instead, and answered by its page.
 *   <li>LINGERING, in place of HANDLING. {@link #refuse} has answered, and discards the rest of the body for a moment:
 *       closing on unread bytes would reset the connection, and the client could lose the response.
 *   <li>FINISHED. {@link #finish} gives the request back to the container.
 * </ol>
 *
 * <p>The container, other uploads, the deadlines and the store all call in on their own threads. Each call goes
 * through {@link #events}, so the private methods run one at a time and need no lock.
 */
final class Upload implements ReadListener, ConcurrencyLimiter.Request {

    private enum Stage {
        QUEUED,
        READING,
        /** Waiting for {@link #onError}, the only place where Tomcat lets a failed read be answered. */
        READ_FAILED,
        HANDLING,
        DISPATCHED,
        LINGERING,
        FINISHED
    }

    private record Problem(int status, String detail) {}

    private static final Logger LOG = Logger.getLogger(Upload.class.getName());
    private static final int UNRESERVED_BYTES = 16 * 1024;
    private static final Duration QUEUE_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration LINGER = Duration.ofSeconds(2);
    private static final Duration ON_ERROR_TIMEOUT = Duration.ofSeconds(1);

    private final UploadLimits limits;
    private final BodyReader body;
    private final AsyncResponder responder;
    private final BiConsumer<byte[], Upload> handler;
    private final Consumer<FailedUpload> onFailure;
    private final SerialExecutor events = new SerialExecutor();
    private Stage stage = Stage.QUEUED;
    private Deadlines.@Nullable Deadline deadline;

    /** Heap for a large body. Until it is granted, the rest of the body waits in the socket. */
    private HeapBudget.@Nullable Reservation reservation;

    Upload(
            UploadLimits limits,
            BodyReader body,
            AsyncResponder responder,
            BiConsumer<byte[], Upload> handler,
            Consumer<FailedUpload> onFailure) {
        this.limits = limits;
        this.body = body;
        this.responder = responder;
        this.handler = handler;
        this.onFailure = onFailure;
    }

    void begin() throws IOException {
        responder.watch(() -> events.execute(this::finishUnlessHandling));
        body.listenIfNeeded(this);
        events.execute(() -> {
            if (body.isDeclaredTooLarge()) {
                refuse(tooLarge());
                return;
            }
            switch (limits.requests().acquire(this)) {
                case ADMITTED -> startReadingUnlessListening();
                case QUEUED -> setDeadline(QUEUE_TIMEOUT, () -> refuse(overLimit()));
                case REFUSED -> refuse(overLimit());
            }
        });
    }

    @Override
    public void admitted() {
        responder.onContainerThread(() -> events.execute(this::startReading));
    }

    @Override
    public void evicted() {
        events.execute(() ->
                refuse(new Problem(503, "This upload was the oldest, and made way for a newer one (over-limit)")));
    }

    @Override
    public void onDataAvailable() {
        events.execute(this::read);
    }

    @Override
    public void onAllDataRead() {
        events.execute(this::read);
    }

    @Override
    public void onError(Throwable failure) {
        events.execute(() -> abort(failure));
    }

    private void startReading() {
        if (stage == Stage.QUEUED) {
            stage = Stage.READING;
            cancelDeadline();
            read();
            if (stage == Stage.READING) {
                setBodyDeadline();
            }
        }
    }

    /** A listener's first read is left to the container's callback, where a failure can still be answered. */
    private void startReadingUnlessListening() {
        if (body.isListening()) {
            stage = Stage.READING;
            setBodyDeadline();
        } else {
            startReading();
        }
    }

    private void setBodyDeadline() {
        setDeadline(limits.bodyTimeout(), () -> refuse(reservation != null && !hasHeap() ? overLimit() : tooSlow()));
    }

    private void read() {
        try {
            if (stage == Stage.LINGERING && body.discard()) {
                finish();
            } else if (stage == Stage.READING) {
                switch (body.read(hasHeap() ? Integer.MAX_VALUE : UNRESERVED_BYTES)) {
                    case COMPLETE -> handle();
                    case TOO_LARGE -> refuse(tooLarge());
                    case PAUSED -> reserveHeap();
                    case WAITING -> {}
                }
            }
        } catch (IOException failure) {
            readFailed(failure);
        } catch (IllegalStateException failure) {
            abort(failure);
        }
    }

    /**
     * After a failed read Tomcat discards whatever is written, until it calls {@link #onError}. It only calls that
     * if the read was made from one of its callbacks, so the wait has a deadline.
     */
    private void readFailed(IOException failure) {
        if (stage == Stage.READING) {
            stage = Stage.READ_FAILED;
            release();
            setDeadline(ON_ERROR_TIMEOUT, () -> abort(failure));
        } else {
            finish();
        }
    }

    private void reserveHeap() {
        if (reservation == null) {
            reservation = limits.reserve().apply(body.maxLength());
            if (hasHeap()) {
                read();
            } else {
                Futures.then(reservation.granted(), granted -> responder.onContainerThread(this::onDataAvailable));
            }
        }
    }

    private boolean hasHeap() {
        return reservation != null && reservation.granted().isDone();
    }

    private void handle() {
        if (limits.requests().beginStoring(this)) {
            stage = Stage.HANDLING;
            cancelDeadline();
            handler.accept(body.take(), this);
        }
    }

    /** For the handler: sends this response when it is ready. */
    void respondWith(CompletableFuture<Response> handled) {
        Futures.then(
                handled.exceptionally(bug -> report(failed(bug))), response -> events.execute(() -> respond(response)));
    }

    /** For the handler: has the container call the servlet again, to answer for itself. */
    void dispatch() {
        stage = Stage.DISPATCHED;
        responder.dispatch();
    }

    /** After {@link #dispatch}: the servlet has no more use for the body. */
    void releaseBody() {
        events.execute(this::finish);
    }

    /** The permit is released first, or the client's next request could find it still taken. */
    private void respond(Response response) {
        release();
        responder.send(response);
        finish();
    }

    private void refuse(Problem problem) {
        if (stage == Stage.QUEUED || stage == Stage.READING) {
            stage = Stage.LINGERING;
            release();
            responder.send(report(problem).with("Connection", "close"));
            responder.onContainerThread(responder::flush);
            setDeadline(LINGER, this::finish);
            read();
        }
    }

    private void abort(Throwable failure) {
        if (stage == Stage.QUEUED || stage == Stage.READING || stage == Stage.READ_FAILED) {
            responder.send(report(failure instanceof SocketTimeoutException ? tooSlow() : cutOff()));
            // Tomcat closes the connection as soon as onError returns.
            responder.flush();
        }
        finishUnlessHandling();
    }

    /** A program that has been read goes on being stored, whether or not its sender waits. */
    private void finishUnlessHandling() {
        if (stage != Stage.HANDLING) {
            finish();
        }
    }

    private void finish() {
        if (stage != Stage.FINISHED) {
            stage = Stage.FINISHED;
            release();
            responder.complete();
        }
    }

    private void release() {
        cancelDeadline();
        limits.requests().release(this);
        if (reservation != null) {
            reservation.close();
        }
    }

    /** The task is skipped if the upload has moved to another stage by then. */
    private void setDeadline(Duration timeout, Runnable task) {
        Stage stageWhenSet = stage;
        Runnable expire = () -> {
            if (stage == stageWhenSet) {
                task.run();
            }
        };
        deadline = limits.deadlines().after(timeout, () -> events.execute(expire));
    }

    private void cancelDeadline() {
        if (deadline != null) {
            limits.deadlines().cancel(deadline);
            deadline = null;
        }
    }

    /** Tells {@link #onFailure}, and returns the response to send. */
    private Response report(Problem problem) {
        onFailure.accept(body.failure(problem.status(), problem.detail()));
        return problem.status() == 503
                ? Response.busy(problem.detail())
                : Response.problem(problem.status(), problem.detail());
    }

    private Problem tooLarge() {
        return new Problem(413, Limits.bodyTooLarge(body.maxBytes()).problem());
    }

    private Problem tooSlow() {
        String seconds = BigDecimal.valueOf(limits.bodyTimeout().toNanos(), 9)
                .stripTrailingZeros()
                .toPlainString();
        return new Problem(408, "Expected the whole body within " + seconds + " s (body-timeout)");
    }

    private static Problem cutOff() {
        return new Problem(400, "Expected the rest of the body but it is cut off or badly chunked");
    }

    private Problem overLimit() {
        return new Problem(503, limits.overLimitDetail());
    }

    private static Problem failed(Throwable bug) {
        LOG.log(Level.SEVERE, "A request failed, and got 500", bug);
        return new Problem(500, Response.FAILED);
    }
}
