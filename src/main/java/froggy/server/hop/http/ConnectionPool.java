package froggy.server.hop.http;

import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.net.Host;
import org.apache.hc.core5.reactor.DefaultConnectingIOReactor;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.reactor.IOReactorShutdownException;
import org.apache.hc.core5.reactor.IOSession;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Opens connections, keeps idle ones for reuse, and runs the one I/O thread. Any thread may call it. */
final class ConnectionPool implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ConnectionPool.class.getName());

    private static final Timeout CONNECT_TIMEOUT = Timeout.ofSeconds(5);
    private static final TimeValue SHUTDOWN_TIMEOUT = TimeValue.ofSeconds(2);

    /** By default the kernel buffers megabytes, and a body would count as sent that had not left this machine. */
    private static final int SEND_BUFFER_BYTES = 64 * 1024;

    private static final int MAX_IDLE = PeerDispatcher.MAX_SLOTS / 2;

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final DefaultConnectingIOReactor reactor;
    private final Map<InetSocketAddress, Deque<PeerConnection>> idle = new HashMap<>();
    private int idleCount;
    private boolean closed;

    ConnectionPool() {
        ThreadFactory daemons = new DefaultThreadFactory("froggy-hops", true);
        reactor = new DefaultConnectingIOReactor(
                (session, address) -> new PeerConnection(session, (InetSocketAddress) address, this::removeIdle),
                IOReactorConfig.custom()
                        .setIoThreadCount(1)
                        .setTcpNoDelay(true)
                        .setSndBufSize(SEND_BUFFER_BYTES)
                        .build(),
                task -> {
                    Thread thread = daemons.newThread(task);
                    threads.add(thread);
                    return thread;
                },
                null,
                failure -> LOG.log(Level.FINE, "A connection to a peer failed", failure),
                null,
                null);
        reactor.start();
    }

    /** Keeps the connection, or closes it if there is no room. */
    synchronized void addIdle(PeerConnection connection) {
        if (closed || idleCount == MAX_IDLE) {
            connection.close();
            return;
        }
        connection.becomeIdle();
        idle.computeIfAbsent(connection.address(), any -> new ArrayDeque<>()).addFirst(connection);
        idleCount++;
    }

    /** Takes the newest, so that spare connections time out. */
    synchronized @Nullable PeerConnection takeIdle(InetSocketAddress address) {
        Deque<PeerConnection> connections = idle.get(address);
        if (connections == null) {
            return null;
        }
        PeerConnection newest = connections.getFirst();
        removeIdle(newest);
        return newest;
    }

    private synchronized void removeIdle(PeerConnection connection) {
        Deque<PeerConnection> connections = idle.get(connection.address());
        if (connections != null && connections.remove(connection)) {
            idleCount--;
            if (connections.isEmpty()) {
                idle.remove(connection.address());
            }
        }
    }

    /** Connects to the address that the policy checked. HttpCore gets no name that it could look up again. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback receives every outcome.
    void connect(InetSocketAddress address, Consumer<PeerConnection> connected, Consumer<String> failed) {
        FutureCallback<IOSession> callback = new FutureCallback<>() {
            @Override
            public void completed(IOSession session) {
                connected.accept((PeerConnection) session.getHandler());
            }

            @Override
            public void failed(Exception failure) {
                failed.accept(explain(failure));
            }

            @Override
            public void cancelled() {
                failed.accept("the connection was called off");
            }
        };
        Host label = new Host(address.getAddress().getHostAddress(), address.getPort());
        try {
            reactor.connect(label, address, null, CONNECT_TIMEOUT, address, callback);
        } catch (IOReactorShutdownException stopped) {
            callback.cancelled();
        }
    }

    private static String explain(Exception failure) {
        if (failure instanceof SocketTimeoutException) {
            return "the connection timed out";
        }
        if (failure instanceof NoRouteToHostException) {
            return "there is no route to it";
        }
        return failure instanceof ConnectException
                ? "the connection was refused"
                : "the connection failed: " + failure.getMessage();
    }

    /** Returns once the threads are gone, since Tomcat would take them for a leak. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            idle.values().forEach(connections -> connections.forEach(PeerConnection::close));
        }
        reactor.initiateShutdown();
        try {
            reactor.awaitShutdown(SHUTDOWN_TIMEOUT);
            reactor.close(CloseMode.IMMEDIATE);
            for (Thread thread : threads) {
                thread.join(SHUTDOWN_TIMEOUT.toMilliseconds());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
