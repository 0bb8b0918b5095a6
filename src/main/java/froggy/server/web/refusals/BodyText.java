package froggy.server.web.refusals;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.syntax.BadProgramException;
import froggy.syntax.Excerpt;
import froggy.syntax.Place;
import froggy.syntax.TextDecoder;
import froggy.syntax.Warnings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A refused body as the text that the reader saw, so that the {@link Place} of a mistake can be found in it. */
record BodyText(String text) {
    private static final Excerpt.Limit LIMIT = new Excerpt.Limit(4, 120, "...");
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

    Excerpt excerptAt(@Nullable Place place) {
        if (place instanceof Place.Position position) {
            Matcher word = WORD_OR_CHARACTER.matcher(text).region(position.offsetIn(text), text.length());
            return word.lookingAt() ? marking(word.start(), word.end()) : excerptAtEnd();
        }
        if (place instanceof Place.Path path) {
            return JsonSpans.find(text, path)
                    .map(span -> marking(span.start(), span.end()))
                    .orElseGet(this::beginning);
        }
        return beginning();
    }

    Excerpt excerptAtEnd() {
        return marking(text.length(), text.length());
    }

    /** Nothing follows a mark that was itself cut short. */
    private Excerpt marking(int start, int end) {
        Excerpt near = Excerpt.marking(text, start, end).shortened(LIMIT);
        return text.substring(start, end).equals(near.marked()) ? near : new Excerpt(near.before(), near.marked(), "");
    }

    private Excerpt beginning() {
        return new Excerpt(LIMIT.beginningOf(text), null, "");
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
