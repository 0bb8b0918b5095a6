package froggy.server.web.refusals;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.BadProgramException;
import froggy.syntax.Place;
import froggy.syntax.TextDecoder;
import froggy.syntax.Warnings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A refused body as the text that the reader saw, so that the {@link Place} of a mistake can be found in it. */
record BodyText(String text) {
    private static final char BAD_BYTE = 0xfffd;
    private static final Pattern WORD_OR_CHARACTER = Pattern.compile("[\\w.+-]++|.?", Pattern.DOTALL);

    /** Bytes that cannot be decoded become replacement characters. */
    static BodyText decode(byte[] body, @Nullable String charset) {
        try {
            return new BodyText(JsonSpans.unquoteProgram(TextDecoder.decode(body, charset, new Warnings())));
        } catch (BadProgramException undecodable) {
            return new BodyText(new String(body, UTF_8));
        }
    }

    BodyExcerpt excerptAt(@Nullable Place place) {
        if (place instanceof Place.Position position) {
            Matcher word = WORD_OR_CHARACTER.matcher(text).region(offset(position), text.length());
            return word.lookingAt() ? BodyExcerpt.marking(text, word.start(), word.end()) : excerptAtEnd();
        }
        if (place instanceof Place.Path path) {
            return JsonSpans.find(text, path)
                    .map(span -> BodyExcerpt.marking(text, span.start(), span.end()))
                    .orElseGet(() -> BodyExcerpt.beginningOf(text));
        }
        return BodyExcerpt.beginningOf(text);
    }

    BodyExcerpt excerptAtEnd() {
        return BodyExcerpt.marking(text, text.length(), text.length());
    }

    /** Whether the mistake is that the body stops, which it may do in the middle of a character. */
    boolean endsAt(@Nullable Place place) {
        if (!(place instanceof Place.Position position)) {
            return false;
        }
        int offset = offset(position);
        return offset == text.length() || (offset == text.length() - 1 && text.charAt(offset) == BAD_BYTE);
    }

    boolean hasBadByteAt(@Nullable Place place) {
        return place instanceof Place.Position position && text.startsWith(String.valueOf(BAD_BYTE), offset(position));
    }

    /** Lines end in LF, CR or CRLF, and columns count code points. */
    private int offset(Place.Position position) {
        int offset = 0;
        for (int line = 1; line < position.line() && offset < text.length(); offset++) {
            char c = text.charAt(offset);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1))) {
                line++;
            }
        }
        for (int column = 1; column < position.column() && offset < text.length(); column++) {
            offset += Character.charCount(text.codePointAt(offset));
        }
        return offset;
    }
}
