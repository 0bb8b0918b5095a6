package froggy.syntax.json;

import froggy.syntax.Form;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.Optional;

/** The shape of every form: {@code {"ty": name, "args": [...]}}. It allows any letter case, and quoted numbers. */
record JsonForm(Form form, JsonArray args) {

    static JsonForm of(JsonObject checked) {
        Form form = Form.named(((JsonString) field(checked, "ty")).getString()).orElseThrow();
        return new JsonForm(form, field(checked, "args").asJsonArray());
    }

    private static JsonValue field(JsonObject checked, String key) {
        JsonValue exact = checked.get(key);
        return exact != null ? exact : fieldInAnyCase(checked, key).orElseThrow();
    }

    static Optional<JsonValue> fieldInAnyCase(JsonObject object, String key) {
        return object.keySet().stream()
                .filter(key::equalsIgnoreCase)
                .findFirst()
                .map(object::get);
    }

    BigDecimal number(int index) {
        return args.get(index) instanceof JsonNumber number
                ? number.bigDecimalValue()
                : new BigDecimal(args.getString(index).strip());
    }

    JsonObject object(int index) {
        return args.getJsonObject(index);
    }

    static JsonArrayBuilder array() {
        return Json.PROVIDER.createArrayBuilder();
    }

    static JsonObject write(Form form, JsonArrayBuilder args) {
        return Json.PROVIDER
                .createObjectBuilder()
                .add("ty", form.word())
                .add("args", args)
                .build();
    }
}
