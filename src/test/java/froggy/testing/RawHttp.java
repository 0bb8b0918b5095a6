package froggy.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Optional;

/** A bare socket that speaks HTTP by hand, for what no client or server library would do. */
public record RawHttp(Socket socket) implements AutoCloseable {

    /** A request or a response, with its body if it gave a length. */
    public record Message(String head, String body) {

        public String firstLine() {
            return head.lines().findFirst().orElseThrow().strip();
        }

        public int status() {
            return Integer.parseInt(firstLine().split(" ")[1]);
        }

        public Optional<String> header(String name) {
            return head.lines()
                    .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                    .map(line -> line.substring(name.length() + 1).strip())
                    .findFirst();
        }
    }

    public static RawHttp to(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(90_000);
        socket.setTcpNoDelay(true);
        return new RawHttp(socket);
    }

    /** The head of a POST to run.html. */
    public static String post(int length) {
        return "POST /run.html HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n";
    }

    public static String response(int status, String... headers) {
        return "HTTP/1.1 " + status + " X\r\n" + String.join("\r\n", headers) + (headers.length > 0 ? "\r\n" : "")
                + "Content-Length: 0\r\n\r\n";
    }

    public RawHttp write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
        return this;
    }

    public Message read() throws IOException {
        return readBody(readHead());
    }

    public Message readHead() throws IOException {
        InputStream in = socket.getInputStream();
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            head.write(next);
            lastFour = lastFour << 8 | next;
        }
        return new Message(head.toString(ISO_8859_1), "");
    }

    public Message readBody(Message head) throws IOException {
        int length = Integer.parseInt(head.header("Content-Length").orElse("0"));
        byte[] body = socket.getInputStream().readNBytes(length);
        if (body.length < length) {
            throw new EOFException();
        }
        return new Message(head.head(), new String(body, ISO_8859_1));
    }

    /** Waits until the other side hangs up, and returns what it sent until then. */
    public String readToEnd() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
