package froggy.syntax;

import froggy.lang.Program;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.bind.adapter.JsonbAdapter;

/** Maps a whole body, {@code {"name": ..., "mood": ..., "kont": ...}}, and gathers the warnings on the way. */
final class ReadingAdapter implements JsonbAdapter<Reading, JsonValue> {
    private static final String PROGRAM = "a program (an object with name, mood and kont)";

    @Override
    public Reading adaptFromJson(JsonValue json) {
        Warnings warnings = new Warnings();
        JsonValue body = json;
        if (json instanceof JsonString string && string.getString().strip().startsWith("{")) {
            warnings.add("a program encoded again as a JSON string");
            body = StrictJson.bind(string.getString(), JsonValue.class);
        }
        JsonNode root = JsonNode.root(body, warnings);
        Program program = new Program(
                root.field("name", PROGRAM).text("name"),
                root.field("mood", PROGRAM).text("mood"),
                KontAdapter.read(root.field("kont", PROGRAM), 1));
        root.expectFields(3);
        return new Reading(program, warnings.list());
    }

    @Override
    public JsonValue adaptToJson(Reading reading) {
        return Json.BINDING.toJsonStructure(reading.program());
    }
}
