package froggy.console.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.HttpStatusException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.HexFormat;

/** A URL-encoded form. The container would decode one too, but on a blocked thread and outside the upload limits. */
public final class FormFields {
    private final byte[] body;

    public FormFields(byte[] body) {
        this.body = body;
    }

    /** The field's first value, or empty, with CRLF changed back to LF. The name must need no URL-encoding. */
    public String get(String name) {
        byte[] key = (name + "=").getBytes(UTF_8);
        for (int start = 0; start < body.length; ) {
            int end = start;
            while (end < body.length && body[end] != '&') {
                end++;
            }
            if (Arrays.equals(body, start, Math.min(end, start + key.length), key, 0, key.length)) {
                return decode(name, start + key.length, end).replace("\r\n", "\n");
            }
            start = end + 1;
        }
        return "";
    }

    private String decode(String name, int start, int end) {
        ByteBuffer bytes = ByteBuffer.allocate(end - start);
        for (int i = start; i < end; i++) {
            if (body[i] != '%') {
                bytes.put(body[i] == '+' ? (byte) ' ' : body[i]);
            } else if (i + 2 < end && HexFormat.isHexDigit(body[i + 1]) && HexFormat.isHexDigit(body[i + 2])) {
                bytes.put((byte) (HexFormat.fromHexDigit(body[i + 1]) * 16 + HexFormat.fromHexDigit(body[i + 2])));
                i += 2;
            } else {
                throw new HttpStatusException(400, "Expected two hex digits after each % in the field " + name);
            }
        }
        try {
            return UTF_8.newDecoder().decode(bytes.flip()).toString();
        } catch (CharacterCodingException malformed) {
            throw new HttpStatusException(400, "Expected UTF-8 in the field " + name);
        }
    }
}
