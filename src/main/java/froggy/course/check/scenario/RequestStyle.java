package froggy.course.check.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way to post a body to run.html.
 *
 * @param headers whole lines, in which {@code {host}} and {@code {length}} stand for those values
 */
public record RequestStyle(String version, List<String> headers, Delivery delivery) {
    public static final RequestStyle PLAIN = new RequestStyle(
            "HTTP/1.1",
            List.of("Host: {host}", "Content-Type: application/json", "Content-Length: {length}"),
            Delivery.AT_ONCE);

    static final String CHUNKED = "Transfer-Encoding: chunked";

    /** Its size in hexadecimal has a letter, so a server that reads it as decimal fails. */
    private static final int CHUNK_BYTES = 0x2a;

    /** What the sender does with the connection. */
    public enum Delivery {
        AT_ONCE(""),
        TWO_PACKETS("in two packets, a moment apart"),
        BODY_LATER("a moment after its headers"),
        HANG_UP("by a sender that hangs up at once"),
        STAY_CONNECTED("by a sender that stays connected while the program runs"),

        // No server may do this.
        CUT_OFF("of which only half is sent");

        private final String description;

        Delivery(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    RequestStyle withVersion(String other) {
        return new RequestStyle(other, headers, delivery);
    }

    public RequestStyle with(Delivery other) {
        return new RequestStyle(version, headers, other);
    }

    public RequestStyle with(String... more) {
        return new RequestStyle(
                version, Stream.concat(headers.stream(), Stream.of(more)).toList(), delivery);
    }

    RequestStyle without(String name) {
        return new RequestStyle(
                version,
                headers.stream().filter(line -> !line.startsWith(name + ":")).toList(),
                delivery);
    }

    RequestStyle withEachHeader(UnaryOperator<String> change) {
        return new RequestStyle(version, headers.stream().map(change).toList(), delivery);
    }

    public boolean isChunked() {
        return headers.contains(CHUNKED);
    }

    public List<String> headerLines(String host, int length) {
        return headers.stream()
                .map(line -> line.replace("{host}", host).replace("{length}", String.valueOf(length)))
                .toList();
    }

    /** The request line and the headers, with the blank line after them. */
    public String head(String path, String host, int length) {
        return "POST " + path + " " + version + "\r\n" + String.join("\r\n", headerLines(host, length)) + "\r\n\r\n";
    }

    /** The parts of the body that go in separate packets. A body is split within a character if it can be. */
    public List<byte[]> split(byte[] body) {
        int middle = IntStream.range(0, body.length)
                .filter(i -> (body[i] & 0xc0) == 0x80)
                .findFirst()
                .orElse(body.length / 2);
        return switch (delivery) {
            case TWO_PACKETS -> List.of(Arrays.copyOf(body, middle), Arrays.copyOfRange(body, middle, body.length));
            case BODY_LATER -> List.of(new byte[0], body);
            case CUT_OFF -> List.of(Arrays.copyOf(body, middle));
            case AT_ONCE, HANG_UP, STAY_CONNECTED -> List.of(body);
        };
    }

    /** The whole request. The sender pauses between its packets. */
    public List<byte[]> packets(String path, String host, byte[] body) {
        List<byte[]> parts = split(isChunked() ? inChunks(body) : body);
        ByteArrayOutputStream first = new ByteArrayOutputStream();
        first.writeBytes(head(path, host, body.length).getBytes(ISO_8859_1));
        first.writeBytes(parts.get(0));
        return Stream.concat(Stream.of(first.toByteArray()), parts.stream().skip(1))
                .toList();
    }

    private static byte[] inChunks(byte[] body) {
        StringBuilder chunks = new StringBuilder();
        for (int start = 0; start < body.length; start += CHUNK_BYTES) {
            int size = Math.min(CHUNK_BYTES, body.length - start);
            chunks.append("%x\r\n%s\r\n".formatted(size, new String(body, start, size, ISO_8859_1)));
        }
        return chunks.append("0\r\n\r\n").toString().getBytes(ISO_8859_1);
    }
}
