package froggy.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.lang.Program;
import froggy.syntax.json.Footprint;
import froggy.syntax.json.Json;
import froggy.syntax.json.JsonProgramReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads untrusted programs, on any thread. Whatever it accepts, it accepts again at every later hop; for anything
 * else it throws {@link BadProgramException}.
 */
public record ProgramReader(int maxBytes) {
    public static final ProgramReader STANDARD = new ProgramReader(Limits.BODY_BYTES);

    /** Reads the body of a request to run.html. */
    public Reading readBody(byte[] body, @Nullable String charset) {
        Warnings warnings = new Warnings();
        return new Reading(JsonProgramReader.readBody(body, charset, maxBytes, warnings), warnings.list());
    }

    /** Reads a file in the text syntax or in JSON. Bare expressions become a program named {@code defaultName}. */
    public Reading readSource(byte[] bytes, String defaultName) {
        requireReadable(bytes);
        Warnings encoding = new Warnings();
        SourceText source = new SourceText(TextDecoder.decode(bytes, null, encoding), defaultName);
        // Only a JSON file can be sent to other servers as it is, so only there does the encoding matter.
        return read(source, source.isJson() ? encoding : new Warnings());
    }

    /** As {@link #readSource(byte[], String)}, for text that is decoded already. */
    public Reading readSource(String text, String defaultName) {
        requireReadable(text.getBytes(UTF_8));
        return read(SourceText.of(text, defaultName), new Warnings());
    }

    private void requireReadable(byte[] source) {
        TextDecoder.refuseDrRacketEditorFormat(source);
        if (source.length > maxBytes) {
            throw BadProgramException.overLimit("The program is over the limit of " + maxBytes + " bytes");
        }
    }

    private Reading read(SourceText source, Warnings warnings) {
        Program program = source.read(warnings);
        // Measure before writing: 1 MB of text can be over 4 MB of JSON, which takes 100 MB of heap to write.
        long atLeast = Footprint.bytesNow(program);
        long wireBytes = atLeast > maxBytes ? atLeast : Json.write(program).length();
        if (wireBytes > maxBytes) {
            throw BadProgramException.overLimit("As the JSON that travels, this program takes " + wireBytes
                    + " bytes, over the limit of " + maxBytes);
        }
        Limits.requireAcceptableAtEveryGoto(program, maxBytes);
        return new Reading(program, warnings.list());
    }
}
