package froggy.server.hop.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.server.hop.HopAttempt;
import froggy.syntax.json.Json;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.message.BasicLineFormatter;
import org.apache.hc.core5.util.CharArrayBuffer;

/**
 * The requests that a Froggy makes, as plain as HTTP allows: most peers are small student programs. The head and
 * the body are in one buffer, so that a small request is one packet. Neither says {@code Connection: close},
 * which would let a peer that answers first hang up on the rest of the body.
 *
 * @param responseBytes how much of the response's body to keep
 */
record RequestBytes(String method, ByteBuffer bytes, int responseBytes) {

    /** Servers read at least this much at once, so they cannot leave part of a shorter request unread. */
    private static final int ONE_READ = 8 * 1024;

    static RequestBytes run(String host, HopAttempt attempt) {
        String body = Json.write(attempt.program());
        CharArrayBuffer head = head("POST", "/run.html", host);
        addHeader(head, "Content-Type", "application/json");
        addHeader(head, "Content-Length", Integer.toString(body.length()));
        HopHeaders.write(attempt.hop(), attempt.reach()).forEach((name, value) -> addHeader(head, name, value));
        return of("POST", head, body, 0);
    }

    static RequestBytes batch(String host, List<HopAttempt> attempts) {
        String body = HopBatch.writeRequest(attempts);
        CharArrayBuffer head = head("POST", HopBatch.PATH, host);
        addHeader(head, "Content-Type", HopBatch.CONTENT_TYPE);
        addHeader(head, "Content-Length", Integer.toString(body.length()));
        return of("POST", head, body, HopBatch.MAX_BYTES);
    }

    static RequestBytes status(String host, String method) {
        return of(method, head(method, "/json-status.html", host), "", 0);
    }

    boolean isLong() {
        return bytes.capacity() > ONE_READ;
    }

    private static CharArrayBuffer head(String method, String path, String host) {
        CharArrayBuffer head = new CharArrayBuffer(512);
        head.append(method + " " + path + " HTTP/1.1\r\n");
        addHeader(head, "Host", host);
        return head;
    }

    private static void addHeader(CharArrayBuffer head, String name, String value) {
        BasicLineFormatter.INSTANCE.formatHeader(head, new BasicHeader(name, value));
        head.append("\r\n");
    }

    private static RequestBytes of(String method, CharArrayBuffer head, String body, int responseBytes) {
        return new RequestBytes(method, ByteBuffer.wrap((head + "\r\n" + body).getBytes(US_ASCII)), responseBytes);
    }
}
