package froggy.client;

import froggy.server.hop.http.HostHeader;
import froggy.server.run.executor.Scheduler;
import froggy.syntax.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.message.MessageSupport;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/**
 * One request and its response. Unlike the JDK's client it keeps connecting, sending and receiving apart,
 * because run.html need not respond. One thread may send while another receives. Interrupting either closes
 * the connection.
 */
final class Connection implements Closeable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(4);

    /** A short request leaves in one write, and a long one counts as sent only when most of it has left. */
    private static final int SEND_BUFFER_BYTES = 64 << 10;

    /** The least that HttpCore gets for each direction. Hundreds of connections may be open at once. */
    private static final int BUFFER_BYTES = 2 << 10;

    /** How long the message that ends TLS may wait for a server that has stopped reading. */
    private static final Duration TLS_CLOSE_TIMEOUT = Duration.ofSeconds(1);

    private static final int MAX_REASON_LENGTH = 200;

    private final ClassicHttpRequest request;
    private final String pageUrl;
    private final Socket socket;
    private final Duration timeout;
    private final Scheduler timer;
    private final @Nullable SSLSocket tls;
    private final RecordingConnection http;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Closes the socket when time is up. A socket's own timeout would let a response trickle for ever. */
    private final Scheduler.Timer timeoutTask;

    private volatile boolean timedOut;

    /** Connects. The connection closes by itself after {@code timeout}. */
    Connection(
            ServerUrl url,
            ClassicHttpRequest request,
            int maxHeadBytes,
            Duration timeout,
            Scheduler timer,
            Wiretap wiretap)
            throws IOException {
        this.http = new RecordingConnection(config(request), maxHeadBytes, wiretap);
        this.timer = timer;
        this.request = request;
        this.pageUrl = url + request.getPath().substring(url.path().length());
        this.socket = connect(url);
        this.timeout = timeout;
        this.timeoutTask = timer.after(timeout, () -> {
            timedOut = true;
            Closer.closeQuietly(this.socket);
        });
        try {
            this.tls = url.secure() ? handshake(url) : null;
            http.bind(tls == null ? socket : tls);
        } catch (IOException failure) {
            close();
            requireNoInterrupt(url.toString());
            throw handshakeFailed(url, failure);
        }
    }

    private static Http1Config config(ClassicHttpRequest request) {
        long bodyBytes = request.getEntity() == null ? 0 : request.getEntity().getContentLength();
        int bufferBytes = (int) Math.min(BUFFER_BYTES + bodyBytes, SEND_BUFFER_BYTES);
        return Http1Config.custom()
                .setMaxLineLength(-1)
                .setMaxHeaderCount(-1)
                .setBufferSize(bufferBytes)
                .setChunkSizeHint(bufferBytes)
                .build();
    }

    /** An interrupt closes the socket. The failure that follows must not be blamed on the server. */
    private static void requireNoInterrupt(String url) throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("The request to " + url + " was interrupted");
        }
    }

    /** Tries each address, since a server on localhost may listen on only one of IPv4 and IPv6. */
    private static Socket connect(ServerUrl url) throws IOException {
        InetAddress[] addresses;
        try {
            addresses = InetAddress.getAllByName(url.host());
        } catch (UnknownHostException unknown) {
            throw unreachable(url, "no host has that name");
        }
        IOException first = null;
        for (InetAddress address : addresses) {
            try {
                return connect(new InetSocketAddress(address, url.port()));
            } catch (IOException failure) {
                requireNoInterrupt(url.toString());
                first = first == null ? failure : first;
            }
        }
        ConnectException unreachable =
                unreachable(url, reason(Objects.requireNonNull(first)) + ". Is a server running there?");
        unreachable.initCause(first);
        throw unreachable;
    }

    /** The socket is a channel's, because a plain one ignores an interrupt. */
    private static Socket connect(InetSocketAddress address) throws IOException {
        Socket socket = SocketChannel.open().socket();
        try {
            socket.setTcpNoDelay(true);
            socket.setSendBufferSize(SEND_BUFFER_BYTES);
            socket.connect(address, (int) CONNECT_TIMEOUT.toMillis());
            return socket;
        } catch (IOException | UnsupportedAddressTypeException failure) {
            Closer.closeQuietly(socket);
            throw failure instanceof IOException io ? io : new IOException("This machine has no IPv6", failure);
        }
    }

    private static ConnectException unreachable(ServerUrl url, String reason) {
        return new ConnectException("Cannot reach " + url + ": " + reason);
    }

    /** Some exceptions have no message, and some quote a whole line from the server. */
    private static String reason(Exception failure) {
        String message = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        return Printable.shorten(message, MAX_REASON_LENGTH);
    }

    private SSLSocket handshake(ServerUrl url) throws IOException {
        SSLSocketFactory factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket secured = (SSLSocket) factory.createSocket(socket, url.host(), url.port(), true);
        SSLParameters parameters = secured.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secured.setSSLParameters(parameters);
        secured.startHandshake();
        return secured;
    }

    private ConnectException handshakeFailed(ServerUrl url, IOException failure) {
        String late = "the TLS handshake did not finish within " + timeout.toSeconds() + " s";
        ConnectException unreachable = unreachable(url, timedOut ? late : "TLS failed (" + reason(failure) + ")");
        unreachable.initCause(timedOut ? new SocketTimeoutException(late) : failure);
        return unreachable;
    }

    String addressAsHostHeader() {
        return HostHeader.of(socket.getInetAddress(), socket.getPort());
    }

    void send() throws IOException {
        try {
            http.sendRequestHeader(request);
            if (request.getEntity() != null) {
                http.sendRequestEntity(request);
            }
            http.flush();
        } catch (IOException | HttpException failure) {
            requireNoInterrupt(pageUrl);
            String problem = timedOut
                    ? " did not read the whole request within " + timeout.toSeconds() + " s"
                    : " closed the connection before the whole request was sent";
            throw new IOException(pageUrl + problem, failure);
        }
    }

    /** The head of the final response, after any interim ones. */
    ClassicHttpResponse receiveHead() throws IOException {
        try {
            ClassicHttpResponse head;
            do {
                head = http.receiveResponseHeader();
                if (head == null) {
                    throw new NoHttpResponseException("closed");
                }
            } while (head.getCode() < HttpStatus.SC_OK);
            http.noteProgress();
            return head;
        } catch (IOException | HttpException failure) {
            throw explain(failure);
        }
    }

    /** The body as it arrives. Reading past {@code maxBytes} throws {@link AnswerTooLongException}. */
    InputStream receiveBody(ClassicHttpResponse head, long maxBytes) throws IOException {
        try {
            if (MessageSupport.canResponseHaveBody(request.getMethod(), head)) {
                http.receiveResponseEntity(head);
            }
            HttpEntity entity = head.getEntity();
            return entity == null ? InputStream.nullInputStream() : new Body(entity.getContent(), maxBytes);
        } catch (IOException | HttpException failure) {
            throw explain(failure);
        }
    }

    /** Closing it does nothing, whereas HttpCore's stream would first read the rest. */
    private final class Body extends InputStream {
        private final InputStream content;
        private final long maxBytes;
        private long bytesRead;

        Body(InputStream content, long maxBytes) {
            this.content = content;
            this.maxBytes = maxBytes;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count;
            try {
                // At the limit, one more byte tells whether the body goes on.
                count = content.read(bytes, offset, (int) Math.min(length, Math.max(1, maxBytes - bytesRead)));
            } catch (IOException failure) {
                throw explain(failure);
            }
            http.noteProgress();
            bytesRead += Math.max(0, count);
            if (bytesRead > maxBytes) {
                throw new AnswerTooLongException(pageUrl, maxBytes);
            }
            return count;
        }
    }

    private IOException explain(Exception failure) throws InterruptedIOException {
        requireNoInterrupt(pageUrl);
        long received = http.getEndpointDetails().getReceivedBytesCount();
        if (timedOut) {
            SocketTimeoutException late =
                    new SocketTimeoutException(pageUrl + " gave no whole answer within " + timeout.toSeconds() + " s");
            late.bytesTransferred = (int) Math.min(received, Integer.MAX_VALUE);
            return late;
        }
        return received == 0
                ? new IOException(pageUrl + " closed the connection without an answer", failure)
                : new BadAnswerException(pageUrl + " gave an answer that cannot be read: " + reason(failure));
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        timeoutTask.cancel();
        if (tls != null) {
            // Without close_notify, a server cannot tell the end of a connection from an attack, and may log an error.
            Scheduler.Timer limit = timer.after(TLS_CLOSE_TIMEOUT, () -> Closer.closeQuietly(socket));
            Closer.closeQuietly(tls::shutdownOutput);
            limit.cancel();
        }
        Closer.closeQuietly(socket);
        http.showToWiretap();
    }
}
