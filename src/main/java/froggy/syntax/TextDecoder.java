package froggy.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a program or a roster into text. It detects their encoding, and never replaces a bad byte. */
public final class TextDecoder {
    static final String BYTE_ORDER_MARK = "\ufeff";

    private static final byte[] WXME_START = "#reader(lib\"read.ss\"\"wxme\")WXME".getBytes(UTF_8);

    /** The text before the first bad byte, and the number of bytes from that one to the end. */
    public record Decoded(String text, int bytesLeft) {
        public boolean isComplete() {
            return bytesLeft == 0;
        }
    }

    private TextDecoder() {}

    /** DrRacket saves a file in its WXME format, which is not text, once the file holds anything but characters. */
    static void refuseDrRacketEditorFormat(byte[] bytes) {
        if (Arrays.equals(Arrays.copyOf(bytes, WXME_START.length), WXME_START)) {
            throw new BadProgramException(
                    "Expected plain text but found DrRacket's own format, which it uses for a file with a comment box,"
                            + " an image or a pasted fraction; in DrRacket, delete any images, type any pasted"
                            + " fractions again, and choose File > Save Other > Save Definitions As Text",
                    new Place.Position(1, 1));
        }
    }

    /** Decodes a program, and refuses it at its first bad byte. */
    public static String decode(byte[] bytes, @Nullable String declaredCharset, Warnings warnings) {
        Charset charset = detectCharset(bytes).orElseGet(() -> charsetNamed(declaredCharset));
        if (charset.name().startsWith("UTF-") && !charset.equals(UTF_8)) {
            warnings.addCharset(charset);
        }
        Decoded decoded = tryDecode(bytes, charset);
        String text = decoded.text();
        if (!decoded.isComplete()) {
            String problem = "Expected %s but found the byte 0x%02x; save or send the program as UTF-8"
                    .formatted(charset.name(), bytes[bytes.length - decoded.bytesLeft()]);
            throw SyntaxErrors.at(text, text.length(), problem);
        }
        if (text.startsWith(BYTE_ORDER_MARK)) {
            warnings.add(Warning.BYTE_ORDER_MARK);
            return text.substring(1);
        }
        return text;
    }

    /** Goes by the byte-order mark, or else by the zero byte that a Latin first character has in UTF-16. */
    public static Optional<Charset> detectCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.startsWith("feff") || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return Optional.of(UTF_16BE);
        }
        if (start.startsWith("fffe") || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(UTF_16LE);
        }
        return start.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
    }

    /** Decodes as far as the first bad byte. */
    public static Decoded tryDecode(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        decoder.decode(in, out, true);
        decoder.flush(out);
        return new Decoded(out.flip().toString(), in.remaining());
    }

    private static Charset charsetNamed(@Nullable String name) {
        if (name == null) {
            return UTF_8;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw SyntaxErrors.of(
                    "Expected a charset such as UTF-8 in Content-Type but found " + Printable.quote(name));
        }
    }
}
