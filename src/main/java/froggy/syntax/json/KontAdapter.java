package froggy.syntax.json;

import static froggy.syntax.json.JsonForm.array;

import froggy.lang.Kont;
import froggy.syntax.Form;
import jakarta.json.JsonObject;
import jakarta.json.bind.adapter.JsonbAdapter;

/** Maps the three continuations to and from JSON, such as {@code {"ty":"base-k","args":[]}}. */
final class KontAdapter implements JsonbAdapter<Kont, JsonObject>, Kont.Visitor<JsonObject> {
    private final ExpAdapter expressions = new ExpAdapter();

    @Override
    public Kont adaptFromJson(JsonObject object) {
        JsonForm json = JsonForm.of(object);
        return switch (json.form()) {
            case BASE_K -> Kont.DONE;
            case SEQ_K ->
                new Kont.SeqK(expressions.readAll(json.args().getJsonArray(0)), adaptFromJson(json.object(1)));
            case LOOP_K ->
                new Kont.LoopK(
                        json.number(0).longValueExact(),
                        expressions.adaptFromJson(json.object(1)),
                        adaptFromJson(json.object(2)));
            default -> throw new IllegalArgumentException(json.form() + " is not a continuation");
        };
    }

    @Override
    public JsonObject adaptToJson(Kont kont) {
        return kont.accept(this);
    }

    @Override
    public JsonObject visitBaseK(Kont.BaseK frame) {
        return JsonForm.write(Form.BASE_K, array());
    }

    @Override
    public JsonObject visitSeqK(Kont.SeqK frame) {
        JsonObject next = adaptToJson(frame.next());
        return JsonForm.write(
                Form.SEQ_K, array().add(expressions.writeAll(frame.steps())).add(next));
    }

    @Override
    public JsonObject visitLoopK(Kont.LoopK frame) {
        JsonObject body = expressions.adaptToJson(frame.body());
        return JsonForm.write(Form.LOOP_K, array().add(frame.count()).add(body).add(adaptToJson(frame.next())));
    }
}
