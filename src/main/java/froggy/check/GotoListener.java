package froggy.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.lang.Exp;
import froggy.syntax.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadFactory;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/** Records the gotos of the server under test, even broken ones. Each is read on its own thread. */
final class GotoListener implements AutoCloseable {
    private static final int BACKLOG = 128;
    private static final Duration READ_TIMEOUT = Duration.ofMillis(1500);
    private static final ThreadFactory THREADS = new DefaultThreadFactory("froggy-goto", true);
    private static final Http1Config HEAD_LIMITS =
            Http1Config.custom().setMaxLineLength(8192).setMaxHeaderCount(100).build();
    private static final String CONTINUE = "HTTP/1.1 100 Continue\r\n\r\n";
    private static final String OK =
            "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 2\r\nConnection: close\r\n\r\n{}";

    /** The body has one character for each byte. The fault says why this was not a valid POST to run.html. */
    record ReceivedGoto(long time, String body, @Nullable String fault) {}

    private final ServerSocket listener;
    private final Exp.Goto address;
    private final Queue<ReceivedGoto> gotos = new ConcurrentLinkedQueue<>();

    /** Listens for gotos to this host and port; port 0 is any free one. */
    GotoListener(String host, int port) throws IOException {
        try {
            listener = new ServerSocket(port, BACKLOG, bindAddress(host));
        } catch (IOException failure) {
            throw new IOException("Cannot listen for gotos on port " + port + ": " + failure.getMessage(), failure);
        }
        address = new Exp.Goto(host, listener.getLocalPort());
        THREADS.newThread(this::accept).start();
    }

    /** Null (every address) if the host is not a local address, as behind a router or in a container. */
    private static @Nullable InetAddress bindAddress(String host) throws IOException {
        try {
            InetAddress named = InetAddress.getAllByName(host)[0];
            return named.isLoopbackAddress() || NetworkInterface.getByInetAddress(named) != null ? named : null;
        } catch (UnknownHostException unresolved) {
            return null;
        }
    }

    Exp.Goto address() {
        return address;
    }

    boolean isLoopback() {
        return listener.getInetAddress().isLoopbackAddress();
    }

    List<ReceivedGoto> gotos() {
        return List.copyOf(gotos);
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = listener.accept();
                THREADS.newThread(() -> receive(socket)).start();
            }
        } catch (IOException closed) {
            close();
        }
    }

    private void receive(Socket socket) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String fault;
        try {
            socket.setSoTimeout((int) READ_TIMEOUT.toMillis());
            fault = read(socket, body);
        } catch (IOException | HttpException broken) {
            fault = "a request that is not HTTP, or is shorter than its Content-Length (" + broken.getMessage() + ")";
        }
        gotos.add(new ReceivedGoto(System.nanoTime(), body.toString(ISO_8859_1), fault));
        Closer.closeQuietly(() -> socket.getOutputStream().write(OK.getBytes(ISO_8859_1)));
        Closer.closeQuietly(socket);
    }

    private static @Nullable String read(Socket socket, ByteArrayOutputStream body) throws IOException, HttpException {
        DefaultBHttpServerConnection http = new DefaultBHttpServerConnection("http", HEAD_LIMITS);
        http.bind(socket);
        ClassicHttpRequest request = http.receiveRequestHeader();
        if (request == null) {
            return "a connection with no request";
        }
        if (request.containsHeader("Expect")) {
            socket.getOutputStream().write(CONTINUE.getBytes(ISO_8859_1));
        }
        http.receiveRequestEntity(request);
        if (request.getEntity() != null) {
            InputStream in = request.getEntity().getContent();
            for (int next = in.read(); next >= 0 && body.size() <= Limits.BODY_BYTES; next = in.read()) {
                body.write(next);
            }
        }
        String line = request.getMethod() + " " + request.getPath();
        if (!line.equals("POST /run.html")) {
            return line;
        }
        return request.getEntity() == null ? "a request with neither Content-Length nor chunks" : null;
    }

    @Override
    public void close() {
        Closer.closeQuietly(listener);
    }
}
