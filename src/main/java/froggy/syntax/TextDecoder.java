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

/** Turns bytes into text. It follows what the input says of its encoding, and never replaces a bad byte. */
public final class TextDecoder {
    static final char BYTE_ORDER_MARK = 0xfeff;

    private static final byte[] WXME_START = "#reader(lib\"read.ss\"\"wxme\")WXME".getBytes(UTF_8);

    private TextDecoder() {}

    /** DrRacket saves a file in its WXME format, which is not text, once the file holds anything but characters. */
    static void refuseDrRacketEditorFormat(byte[] bytes) {
        if (Arrays.equals(Arrays.copyOf(bytes, WXME_START.length), WXME_START)) {
            throw new BadProgramException(
                    "Expected plain text but found DrRacket's own format, which it uses for a file with a comment box,"
                            + " an image or a pasted fraction; in DrRacket, delete any images, type any pasted"
                            + " fractions again, and choose"
                            + " File > Save Other > Save Definitions As Text",
                    new Place.Position(1, 1));
        }
    }

    public static String decode(byte[] bytes, @Nullable String declaredCharset, Warnings warnings) {
        Charset charset = evident(bytes).orElseGet(() -> declaredCharset == null ? UTF_8 : named(declaredCharset));
        if (charset.name().startsWith("UTF-") && !charset.equals(UTF_8)) {
            warnings.addCharset(charset);
        }
        String text = strictly(bytes, charset);
        if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
            warnings.add(Warning.BYTE_ORDER_MARK);
            return text.substring(1);
        }
        return text;
    }

    public static boolean isCurlyQuote(char c) {
        return c >= 0x2018 && c <= 0x201f;
    }

    /** Every program starts with an ASCII character, so even without a mark its zero bytes tell. */
    private static Optional<Charset> evident(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.startsWith("feff") || (bytes.length > 1 && bytes[0] == 0 && bytes[1] > 0)) {
            return Optional.of(UTF_16BE);
        }
        if (start.startsWith("fffe") || (bytes.length > 1 && bytes[0] > 0 && bytes[1] == 0)) {
            return Optional.of(UTF_16LE);
        }
        return start.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadProgramException(
                    "Expected a charset such as UTF-8 in Content-Type but found " + Printable.quote(name), null);
        }
    }

    private static String strictly(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(in, out, true).isError()) {
            out.flip();
            throw new BadProgramException(
                    "Expected " + charset.name() + " but found the byte 0x"
                            + HexFormat.of().toHexDigits(bytes[in.position()]) + "; save or send the program as UTF-8",
                    Place.Position.of(out, out.length()));
        }
        decoder.flush(out);
        return out.flip().toString();
    }
}
