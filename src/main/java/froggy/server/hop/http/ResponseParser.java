package froggy.server.hop.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.message.BasicHttpResponse;
import org.apache.hc.core5.http.message.MessageSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads one HTTP response as its bytes come. It keeps the status and the few headers that a hop needs, and
 * as much of the body as it is told to, so a response of any size takes little memory.
 *
 * <p>Only the status line must be right. A header or a chunk that cannot be read does not undo it.
 * It is not thread-safe: {@link Exchange} calls it under its lock.
 */
final class ResponseParser {

    private enum Part {
        STATUS_LINE,
        HEADERS,
        BODY,
        CHUNK_SIZE,
        CHUNK,
        TRAILERS,
        /** Nothing says where the response ends. */
        UNTIL_CLOSE,
        END,
        NOT_HTTP
    }

    private static final Pattern STATUS_LINE = Pattern.compile("(?is)HTTP/1\\.(\\d)\\s+([1-9]\\d\\d)(\\s.*)?");
    private static final Pattern CHUNK_SIZE = Pattern.compile("(?s)0*(\\p{XDigit}{1,15})\\s*(;.*)?");
    private static final Set<String> KEPT_HEADERS = Set.of(
            "connection",
            "content-length",
            "transfer-encoding",
            "date",
            "retry-after",
            HopHeaders.SERVER.toLowerCase(Locale.ROOT),
            HopHeaders.BATCH.toLowerCase(Locale.ROOT),
            HopHeaders.PAGE.toLowerCase(Locale.ROOT));
    private static final int MAX_REPEATS = 4;
    private static final int MAX_LINE_LENGTH = 2048;

    private final String requestMethod;
    private final int maxBodyBytes;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream(0);
    private final StringBuilder line = new StringBuilder();

    /** The last header, which the next line may continue. */
    private final StringBuilder field = new StringBuilder();

    private HttpResponse response = new BasicHttpResponse(100);
    private Part part = Part.STATUS_LINE;
    private long remaining;

    ResponseParser(String requestMethod, int maxBodyBytes) {
        this.maxBodyBytes = maxBodyBytes;
        this.requestMethod = requestMethod;
    }

    void accept(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            switch (part) {
                case BODY -> readBodyPart(bytes, Part.END);
                case CHUNK -> readBodyPart(bytes, Part.CHUNK_SIZE);
                case UNTIL_CLOSE, NOT_HTTP -> readBody(bytes, bytes.remaining());
                case END -> {
                    // What follows the end would be taken for the next response.
                    response.addHeader(HttpHeaders.CONNECTION, "close");
                    bytes.position(bytes.limit());
                }
                default -> accept((char) Byte.toUnsignedInt(bytes.get()));
            }
        }
    }

    /** The peer has closed. A head that lacks only its line ends still counts. */
    void acceptEnd() {
        if (head() == null) {
            accept(ByteBuffer.wrap(new byte[] {'\n', '\n'}));
        }
    }

    /** The head of the final response, or null until all of it has come. */
    @Nullable
    HttpResponse head() {
        return part == Part.STATUS_LINE || part == Part.HEADERS || part == Part.NOT_HTTP ? null : response;
    }

    String body() {
        return body.toString(ISO_8859_1);
    }

    boolean isNotHttp() {
        return part == Part.NOT_HTTP;
    }

    boolean isComplete() {
        return part == Part.END;
    }

    /** Whether the connection can carry another request. */
    boolean isKeptAlive() {
        return isComplete()
                && !HttpVersion.HTTP_1_0.equals(response.getVersion())
                && Arrays.stream(response.getHeaders(HttpHeaders.CONNECTION))
                        .map(Header::getValue)
                        .noneMatch(options -> options.toLowerCase(Locale.ROOT).contains("close"));
    }

    private void readBodyPart(ByteBuffer bytes, Part next) {
        int count = (int) Math.min(remaining, bytes.remaining());
        readBody(bytes, count);
        remaining -= count;
        if (remaining == 0) {
            part = next;
        }
    }

    private void readBody(ByteBuffer bytes, int count) {
        byte[] kept = new byte[Math.min(count, maxBodyBytes - body.size())];
        bytes.get(bytes.position(), kept).position(bytes.position() + count);
        body.writeBytes(kept);
    }

    private void accept(char next) {
        if (next == '\n') {
            String text = line.toString().stripTrailing();
            line.setLength(0);
            acceptLine(text);
        } else if (line.length() < MAX_LINE_LENGTH) {
            line.append(next);
        }
    }

    private void acceptLine(String text) {
        if (part == Part.HEADERS) {
            acceptHeaderLine(text);
        } else if (part == Part.TRAILERS) {
            part = text.isEmpty() ? Part.END : Part.TRAILERS;
        } else if (!text.isEmpty()) {
            part = part == Part.STATUS_LINE ? startHead(text) : startChunk(text);
        }
    }

    private Part startHead(String text) {
        Matcher status = STATUS_LINE.matcher(text.strip());
        if (!status.matches()) {
            return Part.NOT_HTTP;
        }
        response = new BasicHttpResponse(Integer.parseInt(status.group(2)));
        response.setVersion(status.group(1).equals("0") ? HttpVersion.HTTP_1_0 : HttpVersion.HTTP_1_1);
        return Part.HEADERS;
    }

    private void acceptHeaderLine(String text) {
        if (text.startsWith(" ") || text.startsWith("\t")) {
            if (field.length() < MAX_LINE_LENGTH) {
                field.append(' ').append(text.strip());
            }
            return;
        }
        keepField();
        field.replace(0, field.length(), text);
        if (text.isEmpty()) {
            part = response.getCode() < 200 ? Part.STATUS_LINE : startBody();
        }
    }

    private void keepField() {
        int colon = field.indexOf(":");
        String name = field.substring(0, Math.max(0, colon)).strip().toLowerCase(Locale.ROOT);
        if (KEPT_HEADERS.contains(name) && response.countHeaders(name) < MAX_REPEATS) {
            response.addHeader(name, field.substring(colon + 1).strip());
        }
    }

    private Part startBody() {
        if (!MessageSupport.canResponseHaveBody(requestMethod, response)) {
            return Part.END;
        }
        try {
            remaining = BodyLength.of(response);
        } catch (HttpException unclear) {
            return Part.UNTIL_CLOSE;
        }
        if (remaining < 0) {
            return remaining == ContentLengthStrategy.CHUNKED ? Part.CHUNK_SIZE : Part.UNTIL_CLOSE;
        }
        return remaining == 0 ? Part.END : Part.BODY;
    }

    private Part startChunk(String text) {
        Matcher size = CHUNK_SIZE.matcher(text);
        if (!size.matches()) {
            return Part.UNTIL_CLOSE;
        }
        remaining = Long.parseLong(size.group(1), 16);
        return remaining == 0 ? Part.TRAILERS : Part.CHUNK;
    }
}
