package froggy.client;

import froggy.server.hop.http.HostHeader;
import froggy.server.run.executor.Scheduler;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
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

/**
 * One request and its response. Unlike the JDK's client it keeps connecting, sending and receiving apart,
 * because run.html need not respond. One thread may send while another receives. Interrupting either closes
 * the connection.
 */
final class Connection implements Closeable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(4);

    /** A short request leaves in one write, and a long one counts as sent only when most of it has left. */
    private static final int SEND_BUFFER_BYTES = 64 << 10;

    private static final Http1Config CONFIG = Http1Config.custom()
            .setMaxLineLength(256 << 10)
            .setMaxHeaderCount(2000)
            .setBufferSize(SEND_BUFFER_BYTES)
            .setChunkSizeHint(SEND_BUFFER_BYTES)
            .build();

    private final ClassicHttpRequest request;
    private final String pageUrl;
    private final Socket socket;
    private final Duration timeout;
    private final Wiretap wiretap;
    private final RecordingConnection http = new RecordingConnection(CONFIG);
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Closes the socket when time is up. A socket's own timeout would let a response trickle for ever. */
    private final Scheduler.Timer timeoutTask;

    private volatile boolean timedOut;

    /** Connects. The connection closes by itself after {@code timeout}. */
    Connection(ServerUrl url, ClassicHttpRequest request, Duration timeout, Scheduler timer, Wiretap wiretap)
            throws ConnectException {
        this.wiretap = wiretap;
        this.request = request;
        this.pageUrl = url + request.getPath().substring(url.path().length());
        this.socket = connect(url);
        this.timeout = timeout;
        this.timeoutTask = timer.after(timeout, () -> {
            timedOut = true;
            Closer.closeQuietly(this.socket);
        });
        try {
            http.bind(url.secure() ? handshake(url) : socket);
        } catch (IOException failure) {
            close();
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
        IOException first = null;
        for (InetAddress address : addresses) {
            try {
                return connect(new InetSocketAddress(address, url.port()));
            } catch (IOException failure) {
                first = first == null ? failure : first;
            }
        }
        ConnectException unreachable =
                unreachable(url, Objects.requireNonNull(first).getMessage() + ". Is a server running there?");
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

    private SSLSocket handshake(ServerUrl url) throws IOException {
        SSLSocketFactory factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket tls = (SSLSocket) factory.createSocket(socket, url.host(), url.port(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return tls;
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
            bytesRead += Math.max(0, count);
            if (bytesRead > maxBytes) {
                throw new AnswerTooLongException(pageUrl, maxBytes);
            }
            return count;
        }
    }

    private IOException explain(Exception failure) {
        long received = http.getEndpointDetails().getReceivedBytesCount();
        if (timedOut) {
            SocketTimeoutException late =
                    new SocketTimeoutException(pageUrl + " gave no whole answer within " + timeout.toSeconds() + " s");
            late.bytesTransferred = (int) Math.min(received, Integer.MAX_VALUE);
            return late;
        }
        return received == 0
                ? new IOException(pageUrl + " closed the connection without an answer", failure)
                : new BadAnswerException(
                        pageUrl + " gave an answer that cannot be read: " + failure.getMessage(), failure);
    }

    @Override
    public void close() {
        timeoutTask.cancel();
        Closer.closeQuietly(socket);
        if (!closed.getAndSet(true)) {
            http.showTo(wiretap);
        }
    }
}
