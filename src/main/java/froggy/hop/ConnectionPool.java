package froggy.hop;

import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.util.List;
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

/** Opens connections, and runs the one I/O thread that serves them all. */
final class ConnectionPool implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ConnectionPool.class.getName());

    private static final Timeout CONNECT_TIMEOUT = Timeout.ofSeconds(5);
    private static final TimeValue SHUTDOWN_TIMEOUT = TimeValue.ofSeconds(2);

    /** Left to itself the kernel takes megabytes, and a body would count as sent that had not left this machine. */
    private static final int SEND_BUFFER_BYTES = 64 * 1024;

    private final IdleConnections idle = new IdleConnections();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final DefaultConnectingIOReactor reactor;

    ConnectionPool() {
        ThreadFactory daemons = new DefaultThreadFactory("froggy-hops", true);
        reactor = new DefaultConnectingIOReactor(
                (session, address) -> new PeerConnection(session, (InetSocketAddress) address, idle::remove),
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

    IdleConnections idle() {
        return idle;
    }

    /** Connects to the very address that was judged; the library never sees a name to look up again. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears of every outcome.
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
        idle.close();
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
