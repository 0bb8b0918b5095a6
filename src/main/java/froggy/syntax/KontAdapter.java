package froggy.syntax;

import static froggy.syntax.JsonForm.array;

import froggy.lang.Kont;
import jakarta.json.JsonObject;
import jakarta.json.bind.adapter.JsonbAdapter;
import java.util.List;

/** Maps the three continuations to and from JSON, such as {@code {"ty":"base-k","args":[]}}. */
final class KontAdapter implements JsonbAdapter<Kont, JsonObject> {

    @Override
    public Kont adaptFromJson(JsonObject json) {
        return read(JsonNode.root(json, new Warnings()), 1);
    }

    @Override
    public JsonObject adaptToJson(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            return JsonForm.write(
                    Form.SEQ_K, array().add(ExpAdapter.writeAll(k.steps())).add(adaptToJson(k.next())));
        }
        if (kont instanceof Kont.LoopK k) {
            return JsonForm.write(
                    Form.LOOP_K,
                    array().add(k.count()).add(ExpAdapter.write(k.body())).add(adaptToJson(k.next())));
        }
        return JsonForm.write(Form.BASE_K, array());
    }

    static Kont read(JsonNode node, int depth) {
        JsonForm json = JsonForm.continuation(node, depth);
        int inner = depth + 1;
        return switch (json.form()) {
            case BASE_K -> {
                json.arguments(0);
                yield Kont.DONE;
            }
            case SEQ_K -> {
                List<JsonNode> args = json.arguments(2);
                List<JsonNode> steps = args.get(0).elements("an array of expressions");
                yield new Kont.SeqK(ExpAdapter.readAll(steps, inner), read(args.get(1), inner));
            }
            case LOOP_K -> {
                List<JsonNode> args = json.arguments(3);
                yield new Kont.LoopK(
                        args.get(0).count(), ExpAdapter.read(args.get(1), inner), read(args.get(2), inner));
            }
            default -> throw new IllegalStateException(json.form() + " is not a continuation");
        };
    }
}
