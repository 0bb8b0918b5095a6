package froggy.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads programs from strangers. Whatever it accepts, it accepts again at every later hop; for anything
 * else it throws {@link BadProgramException}.
 */
public record ProgramReader(int maxBytes) {
    public static final ProgramReader STANDARD = new ProgramReader(Limits.BODY_BYTES);

    /** Reads the body of a request to run.html. */
    public Reading readBody(byte[] body, @Nullable String charset) {
        Warnings encoding = new Warnings();
        Reading reading = StrictJson.bind(decode(body, charset, encoding), Reading.class);
        Footprint.of(reading.program()).require(maxBytes);
        List<String> warnings = new ArrayList<>(encoding.list());
        warnings.addAll(reading.warnings());
        return new Reading(reading.program(), warnings);
    }

    private String decode(byte[] bytes, @Nullable String charset, Warnings warnings) {
        if (bytes.length > maxBytes) {
            throw Limits.bodyTooLarge(maxBytes);
        }
        String text = TextDecoder.decode(bytes, charset, warnings);
        if (text.isBlank()) {
            throw new BadProgramException("Expected a program but the body is empty", null);
        }
        return text;
    }
}
