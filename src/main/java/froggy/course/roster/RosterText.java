package froggy.course.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.TextDecoder;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds a roster's encoding. */
final class RosterText {
    /** The encoding of Excel's plain "CSV" in America and western Europe. */
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The first bytes, in hex, of .xlsx and .ods files, and of .xls files. */
    private static final Set<String> WORKBOOK_STARTS = Set.of("504b0304", "d0cf11e0");

    private RosterText() {}

    static String decode(byte[] bytes, Consumer<String> warnings) throws RosterException {
        if (WORKBOOK_STARTS.contains(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)))) {
            throw new RosterException("this is a workbook, not a CSV file; save it as \"CSV UTF-8\"");
        }
        Optional<Charset> detected = TextDecoder.detectCharset(bytes);
        TextDecoder.Decoded decoded = TextDecoder.tryDecode(bytes, detected.orElse(UTF_8));
        if (decoded.isComplete()) {
            // Files that were joined together have a byte-order mark in the middle too.
            return decoded.text().replace("\ufeff", "");
        }
        long line = (decoded.text() + ".").lines().count();
        if (detected.isPresent()) {
            throw new RosterException("line " + line + ": the text is not valid " + detected.get());
        }
        warnings.accept("line " + line + ": the text is not UTF-8, so it was read as Windows-1252;"
                + " if a name looks wrong, save the roster as \"CSV UTF-8\"");
        return new String(bytes, ISO_8859_1)
                .lines()
                .map(row -> decodeRow(row.getBytes(ISO_8859_1)))
                .collect(Collectors.joining("\n"));
    }

    /** A row that another program added to a Windows-1252 file may be UTF-8. */
    private static String decodeRow(byte[] row) {
        TextDecoder.Decoded utf8 = TextDecoder.tryDecode(row, UTF_8);
        return utf8.isComplete() ? utf8.text() : new String(row, WINDOWS_1252);
    }
}
