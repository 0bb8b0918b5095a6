package froggy.hop;

import java.net.ConnectException;
import java.net.InetAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.bootstrap.AsyncRequesterBootstrap;
import org.apache.hc.core5.http.impl.bootstrap.HttpAsyncRequester;
import org.apache.hc.core5.http.nio.AsyncClientEndpoint;
import org.apache.hc.core5.http.protocol.HttpProcessorBuilder;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** Opens connections, all on one thread. The library adds no headers, and neither retries nor redirects. */
final class Sockets implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Sockets.class.getName());

    private static final Timeout CONNECTING = Timeout.ofSeconds(5);

    /** Under Tomcat's 20 seconds, so that we are the ones to close an idle connection. */
    private static final Timeout IDLE = Timeout.ofSeconds(15);

    private static final TimeValue STOPPING = TimeValue.ofSeconds(2);

    private final HttpAsyncRequester requester;
    private final List<Thread> threads;

    Sockets() {
        requester = AsyncRequesterBootstrap.bootstrap()
                .setIOReactorConfig(IOReactorConfig.custom()
                        .setIoThreadCount(1)
                        .setSoTimeout(IDLE)
                        .setTcpNoDelay(true)
                        .build())
                .setHttp1Config(Http1Config.custom()
                        .setMaxLineLength(4096)
                        .setMaxHeaderCount(64)
                        .setMaxEmptyLineCount(8)
                        .build())
                .setHttpProcessor(HttpProcessorBuilder.create().build())
                // Otherwise an early answer would close the connection under a body that is still going out.
                .setConnectionReuseStrategy((request, response, context) -> true)
                .setMaxTotal(Lanes.ALL_SLOTS)
                .setDefaultMaxPerRoute(Lanes.ALL_SLOTS)
                .setExceptionCallback(failure -> LOG.log(Level.FINE, "A connection to a peer failed", failure))
                .create();
        Set<Thread> before = new HashSet<>(Thread.getAllStackTraces().keySet());
        requester.start();
        threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("requester-") && !before.contains(thread))
                .toList();
    }

    /** Connects to the very address that was judged; the library never sees a name to look up again. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears of every outcome.
    void connect(InetAddress address, int port, Consumer<AsyncClientEndpoint> connected, Consumer<String> failed) {
        HttpHost target = new HttpHost("http", address, address.getHostAddress(), port);
        requester.connect(target, CONNECTING, null, new FutureCallback<>() {
            @Override
            public void completed(AsyncClientEndpoint endpoint) {
                connected.accept(endpoint);
            }

            @Override
            public void failed(Exception failure) {
                failed.accept(explain(failure));
            }

            @Override
            public void cancelled() {
                failed.accept("the connection was called off");
            }
        });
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
        requester.closeIdle(TimeValue.ZERO_MILLISECONDS);
        requester.initiateShutdown();
        try {
            requester.awaitShutdown(STOPPING);
            requester.close(CloseMode.IMMEDIATE);
            for (Thread thread : threads) {
                thread.join(STOPPING.toMilliseconds());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
