package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.FroggyClient;
import froggy.client.Wiretap;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.syntax.Printable;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the bytes of each exchange when it is over: {@code >} marks those sent and {@code <} those received. */
final class TrafficLog implements Wiretap {
    private final long start = System.nanoTime();

    /** Null if nothing is to be printed. Both fields are guarded by this. */
    private @Nullable PrintWriter out;

    private @Nullable String lastListing;

    TrafficLog(@Nullable PrintWriter out) {
        this.out = out;
    }

    /** Leaves out a poll whose answer has the same body as the one before. */
    @Override
    public synchronized void exchanged(byte[] sent, byte[] received) {
        if (out == null || sent.length == 0) {
            return;
        }
        if (new String(sent, ISO_8859_1).matches("(?s)GET \\S*/" + FroggyClient.JSON_STATUS + " .*")) {
            String listing = new String(received, ISO_8859_1).replaceFirst("(?s).*?\n\r?\n", "");
            if (listing.equals(lastListing)) {
                return;
            }
            lastListing = listing;
        }
        String answer = received.length == 0 ? "  (no answer)" : show("< ", received);
        print(System.nanoTime(), "a request to the server", show("> ", sent) + "\n" + answer);
    }

    void received(ReceivedGoto request) {
        print(
                request.time(),
                "a goto from the server",
                show("< ", (request.head() + request.body()).getBytes(ISO_8859_1)));
    }

    private synchronized void print(long time, String what, String lines) {
        if (out != null) {
            out.println("At " + Failure.seconds(time - start) + ", " + what + ":\n" + lines);
        }
    }

    /** Line ends and other control characters are shown as escapes, and bytes that are not UTF-8 as {@code \xff}. */
    static String show(String prefix, byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(4 * bytes.length);
        while (decoder.decode(in, text, true).isError()) {
            text.put("\\x%02x".formatted(in.get()));
        }
        return Arrays.stream(text.flip().toString().split("(?<=\n)", 0))
                .map(line -> prefix + Printable.escape(line))
                .collect(Collectors.joining("\n"));
    }

    /** Nothing more is printed, so the summary stays last. */
    synchronized void close() {
        out = null;
    }
}
