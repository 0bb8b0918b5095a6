package froggy.client;

import froggy.syntax.Limits;
import java.io.IOException;
import java.io.Reader;

/**
 * Passes JSON on, without the ends of strings and numbers that are too long. A streaming parser holds one whole token,
 * so this is what bounds its memory.
 */
final class ShortTokenReader extends Reader {
    private static final int HEX_ESCAPE_DIGITS = 4;

    private final Reader json;
    private final int maxStringLength;
    private boolean inString;
    private boolean afterBackslash;
    private int hexDigitsLeft;

    /** Of the current string, in which an escape counts as one character, or of the current run of digits. */
    private long length;

    ShortTokenReader(Reader json, int maxStringLength) {
        this.json = json;
        this.maxStringLength = maxStringLength;
    }

    @Override
    public int read(char[] chars, int offset, int maxCount) throws IOException {
        int kept = 0;
        while (kept == 0 && maxCount > 0) {
            int count = json.read(chars, offset, maxCount);
            if (count < 0) {
                return -1;
            }
            for (int i = offset; i < offset + count; i++) {
                if (inString ? keepInString(chars[i]) : keepOutsideString(chars[i])) {
                    chars[offset + kept++] = chars[i];
                }
            }
        }
        return kept;
    }

    private boolean keepOutsideString(char c) {
        inString = c == '"';
        length = c >= '0' && c <= '9' ? length + 1 : 0;
        return length <= Limits.NUMBER_LENGTH;
    }

    private boolean keepInString(char c) {
        if (afterBackslash) {
            afterBackslash = false;
            hexDigitsLeft = c == 'u' ? HEX_ESCAPE_DIGITS : 0;
        } else if (hexDigitsLeft > 0) {
            hexDigitsLeft--;
        } else if (c == '"') {
            inString = false;
            length = 0;
        } else {
            afterBackslash = c == '\\';
            length++;
        }
        return length <= maxStringLength;
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
