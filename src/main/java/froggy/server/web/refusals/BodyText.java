package froggy.server.web.refusals;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.BadProgramException;
import froggy.syntax.Place;
import froggy.syntax.TextDecoder;
import froggy.syntax.Warnings;
import froggy.syntax.json.JsonSpans;
import org.jspecify.annotations.Nullable;

/** A refused body as the text that the reader saw, so that the {@link Place} of a mistake can be found in it. */
record BodyText(String text) {
    static final char BAD_BYTE = 0xfffd;

    /** Bytes that cannot be decoded become replacement characters. */
    static BodyText decode(byte[] body, @Nullable String charset) {
        try {
            return new BodyText(JsonSpans.unquoteProgram(TextDecoder.decode(body, charset, new Warnings())));
        } catch (BadProgramException undecodable) {
            return new BodyText(new String(body, UTF_8));
        }
    }

    /** Whether the mistake is that the body stops, which it may do in the middle of a character. */
    boolean endsAt(@Nullable Place place) {
        if (!(place instanceof Place.Position position)) {
            return false;
        }
        int offset = position.offsetIn(text);
        return offset == text.length() || (offset == text.length() - 1 && text.charAt(offset) == BAD_BYTE);
    }

    boolean hasBadByteAt(@Nullable Place place) {
        return place instanceof Place.Position position
                && text.startsWith(String.valueOf(BAD_BYTE), position.offsetIn(text));
    }
}
