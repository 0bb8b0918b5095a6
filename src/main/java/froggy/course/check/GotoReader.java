package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.course.check.GotoListener.ReceivedGoto;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/** Reads one goto from a connection, even a broken one. */
final class GotoReader {
    private static final int MAX_BODY_BYTES = 128 << 10;

    private static final Http1Config HEAD_LIMITS =
            Http1Config.custom().setMaxLineLength(2048).setMaxHeaderCount(50).build();
    private static final String CONTINUE = "HTTP/1.1 100 Continue\r\n\r\n";
    private static final String OK =
            "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 2\r\nConnection: close\r\n\r\n{}";

    private final Socket socket;
    private final Duration maxPause;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private String head = "";

    /** A body that has begun and then pauses for {@code maxPause} is taken to be shorter than its Content-Length. */
    GotoReader(Socket socket, Duration maxPause) {
        this.maxPause = maxPause;
        this.socket = socket;
    }

    ReceivedGoto read() {
        String fault;
        try {
            fault = readRequest();
        } catch (IOException | HttpException broken) {
            fault = "a request that is not HTTP, or is shorter than its Content-Length (" + broken.getMessage() + ")";
        }
        return new ReceivedGoto(System.nanoTime(), head, body.toString(ISO_8859_1), fault);
    }

    void acknowledge() {
        Closer.closeQuietly(() -> socket.getOutputStream().write(OK.getBytes(ISO_8859_1)));
    }

    /** Returns what is wrong with the request, if anything is. */
    private @Nullable String readRequest() throws IOException, HttpException {
        DefaultBHttpServerConnection http = new DefaultBHttpServerConnection("http", HEAD_LIMITS);
        http.bind(socket);
        ClassicHttpRequest request = http.receiveRequestHeader();
        if (request == null) {
            return "a connection with no request";
        }
        String line = request.getMethod() + " " + request.getPath();
        head = Arrays.stream(request.getHeaders())
                .map(header -> header + "\r\n")
                .collect(Collectors.joining("", line + " " + request.getVersion() + "\r\n", "\r\n"));
        if (request.containsHeader("Expect")) {
            socket.getOutputStream().write(CONTINUE.getBytes(ISO_8859_1));
        }
        http.receiveRequestEntity(request);
        if (request.getEntity() != null) {
            readBody(request.getEntity().getContent());
        }
        if (!line.equals("POST /run.html")) {
            return line;
        }
        if (body.size() > MAX_BODY_BYTES) {
            return "a body of over " + MAX_BODY_BYTES + " bytes";
        }
        return request.getEntity() == null ? "a request with neither Content-Length nor chunks" : null;
    }

    private void readBody(InputStream in) throws IOException {
        byte[] buffer = new byte[4096];
        for (int count = in.read(buffer); count >= 0 && body.size() <= MAX_BODY_BYTES; count = in.read(buffer)) {
            body.write(buffer, 0, count);
            socket.setSoTimeout((int) maxPause.toMillis());
        }
    }
}
