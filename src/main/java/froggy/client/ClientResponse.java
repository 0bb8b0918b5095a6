package froggy.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.hop.http.HopHeaders;
import froggy.server.hop.http.RetryAfter;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;

/** An HTTP response. */
public final class ClientResponse {
    private static final int MAX_DETAIL = 500;

    /** More than any JSON object that a Froggy answers a POST or an error with. */
    private static final int START_BYTES = 16 << 10;

    private static final int HEADER_OVERHEAD_BYTES = 200;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([a-z0-9][\\w.-]*)");

    private final HttpResponse head;
    private final byte[] body;

    ClientResponse(HttpResponse head, byte[] body) {
        this.head = head;
        this.body = body;
    }

    /** Keeps only the start of the body, and leaves the rest unread. */
    static ClientResponse readStart(HttpResponse head, InputStream body) throws IOException {
        return new ClientResponse(head, body.readNBytes(START_BYTES));
    }

    public int status() {
        return head.getCode();
    }

    public boolean succeeded() {
        return status() / 100 == 2;
    }

    /** For a response from run.html: whether the program was accepted. */
    public boolean acceptedProgram() {
        return succeeded() || status() == HttpStatus.SC_SEE_OTHER;
    }

    boolean isFromFroggy() {
        return head.containsHeader(HopHeaders.SERVER);
    }

    public Optional<Duration> retryAfter() {
        return RetryAfter.of(head, Instant.now());
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(head.getFirstHeader(name)).map(Header::getValue);
    }

    /** The Content-Type in lower case and without its parameters, or an empty string. */
    public String mediaType() {
        return header("Content-Type").orElse("").replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    }

    public byte[] bytes() {
        return body;
    }

    /** About how much of the heap this takes. */
    public long heapBytes() {
        return body.length
                + Arrays.stream(head.getHeaders())
                        .mapToLong(header ->
                                HEADER_OVERHEAD_BYTES + 4L * header.toString().length())
                        .sum();
    }

    public String text() {
        return new String(body, charset()).replaceFirst("^\ufeff", "");
    }

    Charset charset() {
        Matcher named = CHARSET.matcher(header("Content-Type").orElse(""));
        return named.find() && Charset.isSupported(named.group(1)) ? Charset.forName(named.group(1)) : UTF_8;
    }

    /** The body's fields, or none if it is not a short JSON object. */
    public JsonObject fields() {
        if (body.length > START_BYTES) {
            return JsonValue.EMPTY_JSON_OBJECT;
        }
        try (JsonReader reader = Json.PROVIDER.createReader(new StringReader(text()))) {
            return reader.readObject();
        } catch (RuntimeException notAnObject) {
            // Parsson reports its limits as plain runtime exceptions.
            return JsonValue.EMPTY_JSON_OBJECT;
        }
    }

    /** The status, with the server's own explanation if it gave one. */
    public String describe() {
        String detail = fields().getString("detail", "");
        String status = "HTTP " + status();
        String described = header("Location")
                .filter(location -> status() / 100 == 3)
                .map(location -> status + ", a redirect to " + location)
                .orElse(detail.isEmpty() ? status : status + ": " + detail);
        return Printable.escape(Printable.shorten(described, MAX_DETAIL));
    }
}
