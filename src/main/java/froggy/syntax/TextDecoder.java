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
import org.jspecify.annotations.Nullable;

/** Turns bytes into text. It follows what the input says of its encoding, and never replaces a bad byte. */
public final class TextDecoder {
    static final String BYTE_ORDER_MARK = "\ufeff";
    private static final char REPLACEMENT_CHARACTER = 0xfffd;

    private static final byte[] WXME_START = "#reader(lib\"read.ss\"\"wxme\")WXME".getBytes(UTF_8);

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

    public static String decode(byte[] bytes, @Nullable String declaredCharset, Warnings warnings) {
        Charset charset = detectCharset(bytes, declaredCharset);
        if (charset.name().startsWith("UTF-") && !charset.equals(UTF_8)) {
            warnings.addCharset(charset);
        }
        String text = new String(bytes, charset);
        // The constructor is the quickest decoder, but it hides a bad byte behind the replacement character.
        if (text.indexOf(REPLACEMENT_CHARACTER) >= 0) {
            requireValid(bytes, charset);
        }
        if (text.startsWith(BYTE_ORDER_MARK)) {
            warnings.add(Warning.BYTE_ORDER_MARK);
            return text.substring(1);
        }
        return text;
    }

    /** A program starts with an ASCII character, so a zero byte reveals UTF-16 even without a byte-order mark. */
    private static Charset detectCharset(byte[] bytes, @Nullable String declared) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.equals("0000feff")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("feff") || (bytes.length > 1 && bytes[0] == 0 && bytes[1] > 0)) {
            return UTF_16BE;
        }
        if (start.startsWith("fffe") || (bytes.length > 1 && bytes[0] > 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        if (declared == null || start.startsWith("efbbbf")) {
            return UTF_8;
        }
        try {
            return Charset.forName(declared);
        } catch (IllegalArgumentException unknown) {
            throw SyntaxErrors.of(
                    "Expected a charset such as UTF-8 in Content-Type but found " + Printable.quote(declared));
        }
    }

    private static void requireValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(in, out, true).isError()) {
            String problem = "Expected %s but found the byte 0x%02x; save or send the program as UTF-8"
                    .formatted(charset.name(), bytes[in.position()]);
            out.flip();
            throw SyntaxErrors.at(out, out.length(), problem);
        }
    }
}
