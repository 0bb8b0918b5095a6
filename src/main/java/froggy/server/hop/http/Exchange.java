package froggy.server.hop.http;

import froggy.server.hop.HopOutcome;
import froggy.server.run.time.Deadlines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.time.Duration;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * One request and its reply on an open connection. It goes through the {@link Stage}s in order, each with a
 * deadline, and may end in any of them. Any thread starts it and writes the first bytes; then the I/O thread and deadlines call it.
 *
 * <p>Writing and timing out share a lock, so a request that is reported as not fully sent never will be.
 */
final class Exchange {

    interface Listener {
        /** The whole request is written. Returns how long to wait for the answer. */
        Duration sent();

        /** The peer has answered a long request, and the exchange goes on only in case a reset follows. */
        void watchingForReset();

        void finished(Reply reply, boolean reusable);
    }

    private enum Stage {
        /** Only an error status stops this, since some servers answer first and read afterwards. */
        SENDING,
        AWAITING_ANSWER,
        /** Mostly only the head matters. The body is read anyway, so that closing causes no error at the peer. */
        DRAINING,
        /** A peer that closes with part of a long request unread resets the connection a moment later. */
        AWAITING_RESET,
        FINISHED
    }

    private static final Duration DRAINING_TIME = Duration.ofSeconds(1);
    private static final Duration RESET_TIME = Duration.ofMillis(250);
    private static final int MAX_DRAINED_BYTES = 16 * 1024;

    /** Room for a peer that echoes a long request as it reads it. */
    private static final int MAX_ECHOED_BYTES = 4 * 1024 * 1024;

    private static final int READ_BYTES = 2 * 1024;
    private static final int WRITE_BYTES = 128 * 1024;

    private final PeerConnection connection;
    private final RequestBytes request;
    private final Deadlines deadlines;
    private final long sendBy;
    private final Listener listener;
    private final ResponseParser parser;
    private final ByteBuffer input;
    private Stage stage = Stage.SENDING;
    private Deadlines.@Nullable Deadline deadline;
    private long drainedBytes;
    private boolean peerClosed;
    private boolean broken;
    private boolean timedOut;

    Exchange(PeerConnection connection, RequestBytes request, Deadlines deadlines, long sendBy, Listener listener) {
        this.connection = connection;
        this.request = request;
        this.deadlines = deadlines;
        this.sendBy = sendBy;
        this.listener = listener;
        this.parser = new ResponseParser(request.method(), request.responseBytes());
        this.input = ByteBuffer.allocate(request.responseBytes() == 0 ? READ_BYTES : MAX_DRAINED_BYTES);
    }

    void start() {
        handle(() -> enter(Stage.SENDING, deadlines.clock().until(sendBy)));
        connection.begin(this);
        // Most requests fit in the socket at once, which spares them the change to the I/O thread.
        writable();
    }

    void writable() {
        handle(this::write);
    }

    void readable() {
        handle(this::read);
    }

    void broken() {
        handle(() -> broken = true);
    }

    /** Runs one event under the lock. If that ends the exchange, the listener is told outside it. */
    private void handle(Runnable event) {
        Reply reply;
        boolean reusable;
        synchronized (this) {
            if (stage == Stage.FINISHED) {
                return;
            }
            event.run();
            if (!advance()) {
                return;
            }
            reply = reply();
            reusable = reply.fullySent() && parser.isKeptAlive() && !peerClosed && !broken;
            stage = Stage.FINISHED;
            cancelDeadline();
        }
        listener.finished(reply, reusable);
    }

    private void write() {
        if (stage != Stage.SENDING) {
            return;
        }
        // The deadline is not enough: after the process has been paused, this thread may wake before it fires.
        if (deadlines.clock().now() >= sendBy) {
            timedOut = true;
            return;
        }
        ByteBuffer bytes = request.bytes();
        try {
            int count = connection.write(bytes.slice(bytes.position(), Math.min(bytes.remaining(), WRITE_BYTES)));
            bytes.position(bytes.position() + count);
        } catch (IOException failure) {
            broken = true;
            // A peer that refuses a body may have said why before it hung up.
            while (parser.head() == null && read()) {
                // Read until the head is complete or nothing is left.
            }
        }
        if (bytes.hasRemaining()) {
            connection.setEvent(SelectionKey.OP_WRITE);
        } else {
            connection.clearEvent(SelectionKey.OP_WRITE);
            enter(Stage.AWAITING_ANSWER, listener.sent());
        }
    }

    /** Returns whether any bytes were read. */
    private boolean read() {
        int count = 0;
        try {
            count = connection.read(input.clear());
        } catch (IOException failure) {
            broken = true;
        }
        if (count > 0) {
            parser.accept(input.flip());
            drainedBytes += stage == Stage.SENDING || parser.head() == null ? 0 : count;
        } else if (count < 0 || broken) {
            peerClosed = true;
            parser.acceptEnd();
        }
        return count > 0;
    }

    /** Moves on to the next stage if it is time, and returns whether the exchange is over. */
    private boolean advance() {
        if (broken || timedOut) {
            return true;
        }
        if (stage == Stage.SENDING) {
            return isRefused();
        }
        if (stage == Stage.AWAITING_RESET) {
            return false;
        }
        boolean reading = mayStillBeReading();
        boolean ended = parser.isComplete()
                || peerClosed
                || drainedBytes > (reading ? MAX_ECHOED_BYTES : MAX_DRAINED_BYTES + request.responseBytes());
        if (reading) {
            if (ended && parser.head() != null) {
                enter(Stage.AWAITING_RESET, RESET_TIME);
                listener.watchingForReset();
                return false;
            }
            return ended;
        }
        if (!ended && stage == Stage.AWAITING_ANSWER && parser.head() != null) {
            enter(Stage.DRAINING, DRAINING_TIME);
        }
        return ended || parser.isNotHttp();
    }

    private boolean isRefused() {
        HttpResponse head = parser.head();
        return head != null && head.getCode() >= HttpStatus.SC_CLIENT_ERROR;
    }

    /** The end of a long request may still be in a buffer. A Froggy only accepts a program that it has read. */
    private boolean mayStillBeReading() {
        HttpResponse head = parser.head();
        return request.isLong() && !isRefused() && (head == null || !head.containsHeader(HopHeaders.SERVER));
    }

    private Reply reply() {
        boolean fullySent = stage != Stage.SENDING;
        HttpResponse head = parser.head();
        if (head == null) {
            HopOutcome.Cause cause = timedOut ? HopOutcome.Cause.TIMED_OUT : HopOutcome.Cause.HUNG_UP;
            return new Reply.NoAnswer(parser.isNotHttp() ? HopOutcome.Cause.NOT_HTTP : cause, fullySent);
        }
        return fullySent && mayStillBeReading() && wasReset()
                ? new Reply.NoAnswer(HopOutcome.Cause.RESET, fullySent)
                : new Reply.Answer(head, fullySent, parser.body());
    }

    /** Once the peer has closed its side, only a write shows a reset. An empty line means nothing to HTTP or JSON. */
    private boolean wasReset() {
        try {
            if (peerClosed && !broken) {
                connection.write(ByteBuffer.wrap(new byte[] {'\r', '\n'}));
            }
            return broken;
        } catch (IOException reset) {
            return true;
        }
    }

    private void enter(Stage next, Duration limit) {
        cancelDeadline();
        stage = next;
        deadline = deadlines.after(limit, () -> handle(() -> timedOut = stage == next));
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadlines.cancel(deadline);
        }
    }
}
