package froggy.client;

import froggy.hop.BodyLength;
import froggy.hop.HostHeader;
import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParserFactory;
import org.apache.hc.core5.http.message.MessageSupport;
import org.apache.hc.core5.io.Closer;

/**
 * One request and its answer. Unlike the JDK's client it keeps connecting, sending and receiving apart,
 * which matters when silence after a request is no error.
 */
final class Connection implements Closeable {
    private static final int CONNECT_MILLIS = 4000;

    /** A short request leaves in one write, and a long one counts as sent only when little of it is left here. */
    private static final int SEND_BUFFER_BYTES = 64 << 10;

    private static final Http1Config CONFIG = Http1Config.custom()
            .setMaxLineLength(256 << 10)
            .setMaxHeaderCount(2000)
            .setBufferSize(SEND_BUFFER_BYTES)
            .setChunkSizeHint(SEND_BUFFER_BYTES)
            .build();

    private static final ScheduledExecutorService TIMER =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("froggy-deadline", true));

    private final ServerUrl url;
    private final Socket socket;
    private final Duration timeout;
    private final DefaultBHttpClientConnection http = new DefaultBHttpClientConnection(
            CONFIG, null, null, BodyLength::of, null, null, new DefaultHttpResponseParserFactory(CONFIG));

    /** Closes the socket when time is up. A socket's own timeout would let an answer trickle for ever. */
    private final ScheduledFuture<?> timeoutTask;

    private String host;

    private Connection(ServerUrl url, Socket socket, Duration timeout) {
        this.url = url;
        this.socket = socket;
        this.timeout = timeout;
        this.host = url.authority();
        this.timeoutTask = TIMER.schedule(() -> Closer.closeQuietly(socket), timeout.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Connects. The connection ends by itself after {@code limit}. */
    static Connection open(ServerUrl url, Duration timeout) throws ConnectException {
        Connection connection = new Connection(url, connect(url), timeout);
        try {
            connection.http.bind(url.secure() ? connection.handshake() : connection.socket);
            return connection;
        } catch (IOException failure) {
            connection.close();
            throw unreachable(url, "TLS failed (" + failure.getMessage() + ")");
        }
    }

    /** Tries each address, since a server on localhost may listen on only one of IPv4 and IPv6. */
    private static Socket connect(ServerUrl url) throws ConnectException {
        InetAddress[] addresses;
        try {
            addresses = InetAddress.getAllByName(url.host());
        } catch (UnknownHostException unknown) {
            throw unreachable(url, "no host has that name");
        }
        String reason = "";
        for (InetAddress address : addresses) {
            Socket socket = new Socket();
            try {
                socket.setTcpNoDelay(true);
                socket.setSendBufferSize(SEND_BUFFER_BYTES);
                socket.connect(new InetSocketAddress(address, url.port()), CONNECT_MILLIS);
                return socket;
            } catch (IOException failure) {
                Closer.closeQuietly(socket);
                reason = reason.isEmpty() ? failure.getMessage() + ". Is a server running there?" : reason;
            }
        }
        throw unreachable(url, reason);
    }

    private static ConnectException unreachable(ServerUrl url, String reason) {
        return new ConnectException("Cannot reach " + url + ": " + reason);
    }

    private SSLSocket handshake() throws IOException {
        SSLSocketFactory factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket tls = (SSLSocket) factory.createSocket(socket, url.host(), url.port(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return tls;
    }

    void useAddressAsHost() {
        host = HostHeader.of(socket.getInetAddress(), url.port());
    }

    void send(ClassicHttpRequest request) throws IOException {
        request.setHeader("Host", host);
        try {
            http.sendRequestHeader(request);
            if (request.getEntity() != null) {
                http.sendRequestEntity(request);
            }
            http.flush();
        } catch (IOException | HttpException failure) {
            throw new IOException(
                    page(request)
                            + (timedOut()
                                    ? " did not read the whole request within " + timeout.toSeconds() + " s"
                                    : " closed the connection before the whole request was sent"),
                    failure);
        }
    }

    /** The head of the final answer, after any interim ones. */
    ClassicHttpResponse receiveHead(ClassicHttpRequest request) throws IOException {
        try {
            ClassicHttpResponse head;
            do {
                head = http.receiveResponseHeader();
                if (head == null) {
                    throw new NoHttpResponseException("closed");
                }
            } while (head.getCode() < HttpStatus.SC_OK);
            return head;
        } catch (IOException | HttpException failure) {
            throw explain(failure, request);
        }
    }

    /** The body, or its first {@code mostBytes}. */
    byte[] receiveBody(ClassicHttpRequest request, ClassicHttpResponse head, int maxBytes) throws IOException {
        try {
            if (MessageSupport.canResponseHaveBody(request.getMethod(), head)) {
                http.receiveResponseEntity(head);
            }
            HttpEntity entity = head.getEntity();
            return entity == null ? new byte[0] : entity.getContent().readNBytes(maxBytes);
        } catch (IOException | HttpException failure) {
            throw explain(failure, request);
        }
    }

    private String page(ClassicHttpRequest request) {
        return url + request.getPath().substring(url.path().length());
    }

    private boolean timedOut() {
        return timeoutTask.getDelay(TimeUnit.NANOSECONDS) <= 0;
    }

    private IOException explain(Exception failure, ClassicHttpRequest request) {
        String page = page(request);
        if (timedOut()) {
            return new SocketTimeoutException(page + " gave no whole answer within " + timeout.toSeconds() + " s");
        }
        return new IOException(
                failure instanceof NoHttpResponseException
                        ? page + " closed the connection without an answer"
                        : page + " gave an answer that cannot be read: " + failure.getMessage(),
                failure);
    }

    @Override
    public void close() {
        timeoutTask.cancel(false);
        Closer.closeQuietly(socket);
    }
}
