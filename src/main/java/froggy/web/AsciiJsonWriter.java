package froggy.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.syntax.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** Passes a stream of JSON through {@link Json#ascii}. */
final class AsciiJsonWriter extends Writer {
    private final OutputStream out;

    AsciiJsonWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        out.write(Json.ascii(new String(chars, offset, length)).getBytes(US_ASCII));
    }

    @Override
    public void flush() {
        // Left to the container, so that a short list gets a Content-Length rather than chunks.
    }

    @Override
    public void close() {
        // The container owns the stream.
    }
}
