package froggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A request as {@link StudentServer} reads it. */
final class StudentRequest {
    private final Socket socket;
    private final InputStream in;
    private final Quirk quirk;
    private final String firstLine;
    private final Map<String, String> headers;

    StudentRequest(Socket socket, Quirk quirk) throws IOException {
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
        this.quirk = quirk;
        firstLine = line();
        headers = quirk == Quirk.NEEDS_CAPITALS_IN_HEADERS
                ? new TreeMap<>()
                : new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] parts = line.split(":", 2);
            headers.put(parts[0], parts[1].strip());
        }
    }

    String path() {
        return firstLine.split(" ")[1];
    }

    String body() throws IOException {
        int length = Integer.parseInt(headers.getOrDefault("Content-Length", "0"));
        boolean refused = switch (quirk) {
            case NEEDS_JSON_TYPE -> !"application/json".equals(headers.get("Content-Type"));
            case NEEDS_HTTP_1_1 -> !firstLine.endsWith("HTTP/1.1");
            case REFUSES_EXPECT -> headers.containsKey("Expect");
            case REFUSES_UPGRADE -> headers.containsKey("Upgrade");
            case READS_100_KB -> length > 100_000;
            default -> false;
        };
        if (refused) {
            throw new IllegalArgumentException();
        }
        if (headers.containsKey("Transfer-Encoding") && quirk != Quirk.READS_NO_CHUNKS) {
            return new String(chunks(), UTF_8);
        }
        return switch (quirk) {
            case READS_ONE_PACKET -> new String(packet(length), UTF_8);
            case READS_4_KB -> new String(exactly(Math.min(length, 4096)), UTF_8);
            case READS_ONE_LINE -> new String(exactly(length), UTF_8).split("\n")[0];
            case READS_LATIN_1 -> new String(exactly(length), ISO_8859_1);
            case DECODES_EACH_PACKET -> eachPacketDecoded(length);
            default -> new String(exactly(length), UTF_8);
        };
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int radix = quirk == Quirk.READS_CHUNK_SIZES_AS_DECIMAL ? 10 : 16;
        for (int size = Integer.parseInt(line(), radix); size > 0; size = Integer.parseInt(line(), radix)) {
            body.write(exactly(size));
            line();
        }
        line();
        return body.toByteArray();
    }

    private String eachPacketDecoded(int length) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = length; left > 0; ) {
            byte[] packet = packet(left);
            text.append(new String(packet, UTF_8));
            left -= packet.length;
        }
        return text.toString();
    }

    private byte[] packet(int most) throws IOException {
        byte[] bytes = new byte[most];
        int count = in.read(bytes);
        if (count < 0) {
            throw new EOFException();
        }
        return Arrays.copyOf(bytes, count);
    }

    private byte[] exactly(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    boolean senderHasGone() throws IOException {
        socket.setSoTimeout(200);
        try {
            return in.read() < 0;
        } catch (SocketTimeoutException stillThere) {
            return false;
        }
    }
}
