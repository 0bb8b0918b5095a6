package froggy.server.web.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;

/** A whole response as a value, so that it can be built on one thread and written on another. */
public record Response(int status, String contentType, String body, Map<String, String> headers) {
    public static final String JSON = "application/json";

    // Messages shared by run.html, the pages and the API. The causes appear only in the log.
    public static final String FAILED = "Something went wrong here; the server's log says what";
    public static final String STORE_UNREACHABLE = "This server cannot reach its store just now; its log says why";

    @JsonbPropertyOrder({"title", "status", "detail"})
    private record Problem(String title, int status, String detail) {}

    /** A 200 whose body is a record, as JSON-B writes it. */
    public static Response json(Object value) {
        return new Response(200, JSON, Json.write(value) + "\n", Map.of());
    }

    /** An error, in the form of RFC 9457. */
    public static Response problem(int status, String detail) {
        Problem problem =
                new Problem(EnglishReasonPhraseCatalog.INSTANCE.getReason(status, Locale.ROOT), status, detail);
        return new Response(status, "application/problem+json", Json.write(problem) + "\n", Map.of());
    }

    /** A 503: the request had no effect, and the client may try again. */
    public static Response busy(String detail) {
        return problem(503, detail).with("Retry-After", "1");
    }

    public static Response wrongMethod(List<String> allowed, String found) {
        return problem(405, "Expected " + String.join(" or ", allowed) + " but found " + Printable.quote(found))
                .with("Allow", String.join(", ", allowed));
    }

    public Response with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Response(status, contentType, body, more);
    }

    public void writeTo(HttpServletResponse response) throws IOException {
        if (response instanceof LimitedResponse page) {
            page.beginText(body);
        }
        // String.getBytes would first take three bytes for each character, and a page can have millions.
        ByteBuffer bytes = UTF_8.encode(body);
        response.setContentLength(bytes.limit());
        write(response, bytes);
    }

    /** Writes only to the container's buffer, so that a slow client cannot block the caller. Returns the length. */
    public int bufferIn(HttpServletResponse response) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        if (bytes.length >= response.getBufferSize()) {
            response.setBufferSize(bytes.length + 1);
        }
        write(response, ByteBuffer.wrap(bytes));
        return bytes.length;
    }

    private void write(HttpServletResponse response, ByteBuffer bytes) throws IOException {
        response.setStatus(status);
        response.setContentType(contentType);
        headers.forEach(response::setHeader);
        response.getOutputStream().write(bytes.array(), bytes.arrayOffset(), bytes.limit());
    }
}
