package froggy.server.hop.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.util.function.Consumer;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.reactor.IOEventHandler;
import org.apache.hc.core5.reactor.IOSession;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * An open socket to a peer. The I/O thread reports its events, which go on to the current {@link Exchange}. The
 * other methods may be called from any thread.
 */
final class PeerConnection implements IOEventHandler {

    /** Under Tomcat's 20 seconds, so that this side closes an idle connection. */
    private static final Timeout IDLE_TIMEOUT = Timeout.ofSeconds(15);

    private final IOSession session;
    private final InetSocketAddress address;
    private final Consumer<PeerConnection> onClosed;
    private volatile @Nullable Exchange exchange;

    PeerConnection(IOSession session, InetSocketAddress address, Consumer<PeerConnection> onClosed) {
        this.session = session;
        this.address = address;
        this.onClosed = onClosed;
        session.setSocketTimeout(IDLE_TIMEOUT);
        // A peer may answer as soon as it accepts. That waits in the socket until there is an exchange.
        session.clearEvent(SelectionKey.OP_READ);
    }

    InetSocketAddress address() {
        return address;
    }

    /** The exchange keeps its own deadlines. */
    void begin(Exchange next) {
        exchange = next;
        session.setSocketTimeout(Timeout.DISABLED);
        setEvent(SelectionKey.OP_READ);
        if (!session.isOpen()) {
            next.broken();
        }
    }

    void becomeIdle() {
        exchange = null;
        session.setSocketTimeout(IDLE_TIMEOUT);
    }

    int read(ByteBuffer bytes) throws IOException {
        int count = session.read(bytes);
        if (count < 0) {
            clearEvent(SelectionKey.OP_READ);
        }
        return count;
    }

    int write(ByteBuffer bytes) throws IOException {
        return session.write(bytes);
    }

    /** A change wakes the I/O thread, so none is made needlessly. If the socket has closed, that thread reports it. */
    void setEvent(int operation) {
        try {
            if ((session.getEventMask() & operation) == 0) {
                session.setEvent(operation);
            }
        } catch (CancelledKeyException closedMeanwhile) {
            close();
        }
    }

    void clearEvent(int operation) {
        try {
            if ((session.getEventMask() & operation) != 0) {
                session.clearEvent(operation);
            }
        } catch (CancelledKeyException closedMeanwhile) {
            close();
        }
    }

    /** What was written is still delivered. */
    void close() {
        session.close(CloseMode.GRACEFUL);
    }

    /** Resets the connection, so that the peer cannot take part of a request for all of it. */
    void abort() {
        session.close(CloseMode.IMMEDIATE);
    }

    @Override
    public void connected(IOSession session) {
        // ConnectionPool has its own callback for this.
    }

    @Override
    public void inputReady(IOSession session, @Nullable ByteBuffer unused) {
        Exchange current = exchange;
        if (current == null) {
            // On an idle connection, this is the peer hanging up.
            close();
        } else {
            current.readable();
        }
    }

    @Override
    public void outputReady(IOSession session) {
        Exchange current = exchange;
        if (current != null) {
            current.writable();
        }
    }

    @Override
    public void timeout(IOSession session, Timeout idle) {
        close();
    }

    @Override
    public void exception(IOSession session, Exception failure) {
        disconnected(session);
    }

    @Override
    public void disconnected(IOSession session) {
        onClosed.accept(this);
        Exchange current = exchange;
        if (current != null) {
            current.broken();
        }
    }
}
