package froggy.syntax.json;

import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.Form;
import froggy.syntax.Limits;
import froggy.syntax.SyntaxErrors;
import froggy.syntax.TextDecoder;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads JSON in three steps: {@link StrictJson} parses it, {@link JsonChecker} checks it, and JSON-B binds it. */
public final class JsonProgramReader {
    private JsonProgramReader() {}

    public static Program readBody(byte[] body, @Nullable String charset, int maxBytes, Warnings warnings) {
        if (body.length > maxBytes) {
            throw Limits.bodyTooLarge(maxBytes);
        }
        String text = TextDecoder.decode(body, charset, warnings);
        if (text.isBlank()) {
            throw SyntaxErrors.of("Expected a program but the body is empty");
        }
        Program program = StrictJson.parse(text, json -> program(json, warnings));
        Limits.requireAcceptableAtEveryGoto(program, maxBytes);
        return program;
    }

    /** A file may also hold one bare expression, which {@code unnamed} turns into a program. */
    public static Program readSource(String text, Warnings warnings, Function<List<Exp>, Program> unnamed) {
        JsonValue json = StrictJson.parse(text);
        boolean isExpression = json instanceof JsonObject object
                && JsonForm.fieldInAnyCase(object, "ty").isPresent()
                && JsonForm.fieldInAnyCase(object, "kont").isEmpty();
        if (!isExpression) {
            return program(json, warnings);
        }
        JsonChecker.check(LocatedJson.root(json, warnings), Form.Parameter.EXPRESSION, Limits.TOP_LEVEL_DEPTH);
        return unnamed.apply(List.of(Json.bind(json, Exp.class)));
    }

    private static Program program(JsonValue json, Warnings warnings) {
        JsonValue body = json;
        if (json instanceof JsonString string && string.getString().strip().startsWith("{")) {
            warnings.add(Warning.ENCODED_TWICE);
            body = StrictJson.parse(string.getString());
        }
        JsonChecker.checkProgram(LocatedJson.root(body, warnings));
        return Json.bind(body, Program.class);
    }
}
