package froggy.course.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Turns a roster's bytes into text, in whichever encoding a spreadsheet saved it. */
final class RosterEncoding {
    /** What Excel's plain "CSV" is in America and western Europe. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private RosterEncoding() {}

    static String decode(byte[] bytes, Consumer<String> warnings) throws RosterException {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        // These begin .xlsx and .ods files, and .xls files.
        if (start.equals("504b0304") || start.equals("d0cf11e0")) {
            throw new RosterException("this is a workbook, not a CSV file; save it as \"CSV UTF-8\"");
        }
        Charset charset = unicodeCharset(start);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (!charset.newDecoder().decode(input, text, true).isError()) {
            // Files that were joined together have a byte-order mark in the middle too.
            return text.flip().toString().replace("\ufeff", "");
        }
        long line = (text.flip() + ".").lines().count();
        if (!charset.equals(UTF_8) || start.startsWith("efbbbf")) {
            throw new RosterException("line " + line + ": the text is not valid " + charset);
        }
        warnings.accept("line " + line + ": the text is not UTF-8, so it was read as Windows-1252;"
                + " if a name looks wrong, save the roster as \"CSV UTF-8\"");
        // Rows that were added by another program may be UTF-8 all the same.
        return new String(bytes, ISO_8859_1)
                .lines()
                .map(RosterEncoding::decodeLine)
                .collect(joining("\n"));
    }

    /** The line has one character for each byte. */
    private static String decodeLine(String line) {
        byte[] bytes = line.getBytes(ISO_8859_1);
        String asUtf8 = new String(bytes, UTF_8);
        return Arrays.equals(asUtf8.getBytes(UTF_8), bytes) ? asUtf8 : new String(bytes, LEGACY);
    }

    /** Goes by the byte-order mark, or else by the zero bytes that ASCII letters have in UTF-16. */
    private static Charset unicodeCharset(String startInHex) {
        if (startInHex.equals("fffe0000") || startInHex.equals("0000feff")) {
            return Charset.forName("UTF-32");
        } else if (startInHex.startsWith("fffe") || startInHex.startsWith("feff")) {
            return UTF_16;
        } else if (startInHex.matches("..00..00")) {
            return UTF_16LE;
        }
        return startInHex.matches("00..00..") ? UTF_16BE : UTF_8;
    }
}
