package froggy.course.check;

import static froggy.course.check.scenario.Samples.MAX_BODY_BYTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.server.web.refusals.Hints;
import froggy.syntax.Printable;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.hc.core5.io.Closer;

/**
 * Reads one goto from a connection, even a broken one. It uses no HTTP library, since those mend the very mistakes
 * that must be reported.
 */
final class GotoReader {
    private static final int MAX_HEAD_BYTES = 16 << 10;

    /** How long to wait for bytes that the headers did not announce. */
    private static final Duration LINGER = Duration.ofMillis(100);

    private static final String CONTINUE = "HTTP/1.1 100 Continue\r\n\r\n";

    private final Socket socket;
    private final InputStream in;
    private final Duration maxPause;
    private final StringBuilder head = new StringBuilder();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    /** A request that has begun and then pauses for {@code maxPause} is taken to be cut off. */
    GotoReader(Socket socket, Duration maxPause) throws IOException {
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
        this.maxPause = maxPause;
    }

    ReceivedGoto read() {
        Optional<String> fault;
        try {
            fault = readRequest();
        } catch (IOException broken) {
            fault = Optional.of(
                    head.isEmpty()
                            ? "a connection with no request"
                            : "a request that is not HTTP, or has no blank line after its headers");
        }
        return new ReceivedGoto(System.nanoTime(), head.toString(), body.toString(ISO_8859_1), fault.orElse(null));
    }

    /** Returns what is wrong with the request, if anything is. */
    private Optional<String> readRequest() throws IOException {
        do {
            readLine(head);
        } while (!endsWithBlankLine());
        RequestHead request = new RequestHead(head.toString());
        if (request.has("Expect")) {
            socket.getOutputStream().write(CONTINUE.getBytes(ISO_8859_1));
        }
        Optional<String> fault = readBody(request);
        if (!request.requestLine().matches("POST +(http://[^/ ]*)?/run\\.html( .*)?")) {
            return Optional.of(Printable.shorten(request.requestLine().replaceFirst(" HTTP/\\S*$", ""), 200));
        }
        return body.size() > MAX_BODY_BYTES ? Optional.of("a body of over " + MAX_BODY_BYTES + " bytes") : fault;
    }

    private boolean endsWithBlankLine() {
        String end = head.substring(Math.max(0, head.length() - 3));
        return end.endsWith("\n\n") || end.equals("\n\r\n");
    }

    private Optional<String> readBody(RequestHead request) {
        if (request.values("Transfer-Encoding").stream().anyMatch(value -> value.matches("(?i).*chunked"))) {
            return readChunks();
        }
        List<String> lengths = request.values("Content-Length");
        if (lengths.isEmpty() || !lengths.get(0).matches("\\d{1,18}")) {
            readWhatFollows();
            return Optional.of(
                    lengths.isEmpty()
                            ? "a request with neither Content-Length nor chunks, which has no body for a server"
                            : "the Content-Length " + Printable.quote(lengths.get(0))
                                    + ", which is not a whole number");
        }
        long length = Long.parseLong(lengths.get(0));
        Closer.closeQuietly(() -> copy(length));
        if (body.size() < length) {
            return Optional.of("a body that is shorter than its Content-Length. " + hint(length));
        }
        if (!body.toString(ISO_8859_1).stripTrailing().endsWith("}") || hasMore()) {
            readWhatFollows();
        }
        // Servers skip a line break between two requests.
        return body.toString(ISO_8859_1).substring((int) length).matches("[\r\n]*")
                ? Optional.empty()
                : Optional.of("a body that is longer than its Content-Length. " + hint(length));
    }

    private String hint(long contentLength) {
        return body.size() > MAX_BODY_BYTES
                ? ""
                : Hints.explain(body.toByteArray(), contentLength).orElse("");
    }

    private Optional<String> readChunks() {
        try {
            for (int size = readChunkSize(); size > 0; size = readChunkSize()) {
                copy(size);
                if (!readLine(new StringBuilder()).equals("\r\n")) {
                    return Optional.of("a chunk that does not end with \\r\\n after as many bytes as its size says."
                            + " The size is in hexadecimal, and counts bytes rather than characters.");
                }
            }
            StringBuilder trailers = new StringBuilder();
            while (!trailers.toString().equals("\r\n") && !trailers.toString().endsWith("\r\n\r\n")) {
                readLine(trailers);
            }
            return Optional.empty();
        } catch (IOException broken) {
            int received = body.size();
            readWhatFollows();
            return Optional.of("a body that is badly chunked. " + Hints.explainUnfinishedChunks(received));
        }
    }

    private int readChunkSize() throws IOException {
        StringBuilder line = new StringBuilder();
        try {
            if (!readLine(line).matches("\\p{XDigit}{1,7}(;.*)?\r\n")) {
                throw new IOException("not the size of a chunk");
            }
        } catch (IOException bad) {
            // It may be the body itself, whose tag tells whose goto this is.
            body.writeBytes(line.toString().getBytes(ISO_8859_1));
            throw bad;
        }
        return Integer.parseInt(line.toString().split("[;\r]", 2)[0], 16);
    }

    /** Appends a line with its end, and returns that line. */
    private String readLine(StringBuilder text) throws IOException {
        int start = text.length();
        int next;
        do {
            next = in.read();
            if (next < 0 || text.length() > MAX_HEAD_BYTES) {
                throw new EOFException();
            }
            if (text.isEmpty()) {
                socket.setSoTimeout((int) maxPause.toMillis());
            }
            text.append((char) next);
        } while (next != '\n');
        return text.substring(start);
    }

    private void copy(long length) throws IOException {
        byte[] buffer = new byte[4096];
        for (long left = length; left > 0; ) {
            int count = body.size() > MAX_BODY_BYTES ? -1 : in.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (count < 0) {
                throw new EOFException();
            }
            body.write(buffer, 0, count);
            left -= count;
        }
    }

    private boolean hasMore() {
        try {
            return in.available() > 0;
        } catch (IOException closed) {
            return false;
        }
    }

    private void readWhatFollows() {
        Closer.closeQuietly(() -> {
            socket.setSoTimeout((int) LINGER.toMillis());
            copy(Long.MAX_VALUE);
        });
    }
}
