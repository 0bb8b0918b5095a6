package froggy.hop;

import static froggy.lang.Nanos.SECOND;

import froggy.host.Deadlines;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongSupplier;
import org.apache.hc.core5.http.EntityDetails;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.impl.BasicEntityDetails;
import org.apache.hc.core5.http.impl.DefaultConnectionReuseStrategy;
import org.apache.hc.core5.http.nio.AsyncClientExchangeHandler;
import org.apache.hc.core5.http.nio.CapacityChannel;
import org.apache.hc.core5.http.nio.DataStreamChannel;
import org.apache.hc.core5.http.nio.RequestChannel;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/**
 * One request and its reply on an open connection, with a deadline for each part.
 *
 * <p>Writing and giving up share a lock. So a reply that says "not whole" is certain: the last byte has
 * not gone, and never will.
 */
final class Exchange implements AsyncClientExchangeHandler {

    /** Hears how it goes. */
    interface Listener {
        void sent();

        void finished(Reply reply, boolean reusable);
    }

    /** The head says all that we need. The rest is read so that hanging up does not upset the peer. */
    private static final long DRAINING = SECOND;

    private static final int MOST_REPLY_BYTES = 16 * 1024;

    private final Request request;
    private final Deadlines deadlines;
    private final long sendBy;
    private final LongSupplier patience;
    private final Listener listener;
    private Deadlines.@Nullable Deadline deadline;
    private @Nullable HttpResponse response;
    private long replyBytes;
    private boolean keepAlive;
    private boolean whole;
    private boolean over;

    /** {@code patience} says how long to wait for an answer, once the request has gone. */
    Exchange(Request request, Deadlines deadlines, long sendBy, LongSupplier patience, Listener listener) {
        this.request = request;
        this.deadlines = deadlines;
        this.sendBy = sendBy;
        this.patience = patience;
        this.listener = listener;
    }

    void start() {
        allow(Math.max(0, sendBy - deadlines.now()));
    }

    private synchronized void allow(long nanos) {
        cancelDeadline();
        if (!over) {
            deadline = deadlines.after(nanos, () -> finish(Reply.Cause.TIMED_OUT, false));
        }
    }

    private synchronized void cancelDeadline() {
        if (deadline != null) {
            deadlines.cancel(deadline);
        }
    }

    @Override
    public synchronized void produceRequest(RequestChannel channel, HttpContext context)
            throws HttpException, IOException {
        int length = request.body().remaining();
        channel.sendRequest(request.head(), length == 0 ? null : new BasicEntityDetails(length, null), context);
        if (length == 0) {
            sent();
        }
    }

    @Override
    public synchronized int available() {
        return request.body().remaining();
    }

    @Override
    public synchronized void produce(DataStreamChannel channel) throws IOException {
        if (over || whole) {
            return;
        }
        // The deadline is not enough: after the process has been paused, this thread may well wake first.
        if (deadlines.now() >= sendBy) {
            throw new SocketTimeoutException();
        }
        channel.write(request.body());
        if (!request.body().hasRemaining()) {
            sent();
            channel.endStream();
        }
    }

    private void sent() {
        whole = true;
        listener.sent();
        allow(response == null ? patience.getAsLong() : DRAINING);
    }

    @Override
    public void consumeResponse(HttpResponse head, @Nullable EntityDetails entity, HttpContext context) {
        synchronized (this) {
            response = head;
            keepAlive = whole && DefaultConnectionReuseStrategy.INSTANCE.keepAlive(request.head(), head, context);
            if (!isEarlyWelcome()) {
                allow(DRAINING);
            }
        }
        if (entity == null) {
            streamEnd(List.of());
        }
    }

    /** Some servers say 200 first and read afterwards. They must still be sent the rest. */
    private synchronized boolean isEarlyWelcome() {
        return !whole && response != null && response.getCode() < 300;
    }

    @Override
    public void consume(ByteBuffer bytes) {
        replyBytes += bytes.remaining();
        bytes.position(bytes.limit());
        if (replyBytes > MOST_REPLY_BYTES) {
            finish(Reply.Cause.HUNG_UP, false);
        }
    }

    @Override
    public void streamEnd(@Nullable List<? extends Header> trailers) {
        if (!isEarlyWelcome()) {
            finish(Reply.Cause.HUNG_UP, true);
        }
    }

    @Override
    public void failed(Exception cause) {
        boolean notHttp = cause instanceof HttpException || cause instanceof MessageConstraintException;
        finish(notHttp ? Reply.Cause.NOT_HTTP : Reply.Cause.HUNG_UP, false);
    }

    @Override
    public void cancel() {
        finish(Reply.Cause.HUNG_UP, false);
    }

    /** The cause only counts if no answer has come. */
    private void finish(Reply.Cause cause, boolean readToTheEnd) {
        Reply reply;
        boolean reusable;
        synchronized (this) {
            if (over) {
                return;
            }
            over = true;
            cancelDeadline();
            reply = response == null ? new Reply.NoAnswer(cause, whole) : new Reply.Answer(response, whole);
            reusable = readToTheEnd && keepAlive;
        }
        listener.finished(reply, reusable);
    }

    @Override
    public void updateCapacity(CapacityChannel channel) throws IOException {
        channel.update(MOST_REPLY_BYTES);
    }

    @Override
    public void consumeInformation(HttpResponse information, HttpContext context) {
        // A 100 Continue decides nothing.
    }

    @Override
    public void releaseResources() {
        // The listener owns the connection.
    }
}
