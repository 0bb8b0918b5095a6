package froggy.syntax.json;

import static froggy.syntax.json.JsonForm.array;

import froggy.lang.Exp;
import froggy.syntax.Form;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.adapter.JsonbAdapter;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps the five expressions to and from JSON, such as {@code {"ty":"goto","args":["localhost",8055]}}.
 * It is an adapter because {@code @JsonbTypeInfo} cannot map arguments by position.
 */
final class ExpAdapter implements JsonbAdapter<Exp, JsonObject>, Exp.Visitor<JsonObject> {

    @Override
    public Exp adaptFromJson(JsonObject object) {
        JsonForm json = JsonForm.of(object);
        return switch (json.form()) {
            case SLEEP -> new Exp.Sleep(json.number(0));
            case SET_MOOD -> new Exp.SetMood(json.args().getString(0));
            case LOOP -> new Exp.Loop(json.number(0).longValueExact(), adaptFromJson(json.object(1)));
            case SEQ -> new Exp.Seq(readAll(json.args()));
            case GOTO ->
                new Exp.Goto(json.args().getString(0).strip(), json.number(1).intValueExact());
            case BASE_K, SEQ_K, LOOP_K -> throw new IllegalArgumentException(json.form() + " is not an expression");
        };
    }

    List<Exp> readAll(JsonArray steps) {
        List<Exp> all = new ArrayList<>(steps.size());
        for (JsonValue step : steps) {
            all.add(adaptFromJson(step.asJsonObject()));
        }
        return all;
    }

    @Override
    public JsonObject adaptToJson(Exp exp) {
        return exp.accept(this);
    }

    JsonArrayBuilder writeAll(List<Exp> steps) {
        JsonArrayBuilder array = array();
        steps.forEach(step -> array.add(adaptToJson(step)));
        return array;
    }

    @Override
    public JsonObject visitSleep(Exp.Sleep sleep) {
        return JsonForm.write(Form.SLEEP, array().add(Form.seconds(sleep)));
    }

    @Override
    public JsonObject visitSetMood(Exp.SetMood setMood) {
        return JsonForm.write(Form.SET_MOOD, array().add(setMood.mood()));
    }

    @Override
    public JsonObject visitLoop(Exp.Loop loop) {
        return JsonForm.write(Form.LOOP, array().add(loop.count()).add(adaptToJson(loop.body())));
    }

    @Override
    public JsonObject visitSeq(Exp.Seq seq) {
        return JsonForm.write(Form.SEQ, writeAll(seq.steps()));
    }

    @Override
    public JsonObject visitGoto(Exp.Goto to) {
        return JsonForm.write(Form.GOTO, array().add(to.host()).add(to.port()));
    }
}
