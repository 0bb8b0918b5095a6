package froggy.syntax.json;

import froggy.syntax.Form;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.Map;

/** The shape of every form: {@code {"ty": name, "args": [...]}}. It reads the spellings that only get a warning too. */
record JsonForm(Form form, JsonArray args) {

    static JsonForm of(JsonObject checked) {
        Form form = Form.named(((JsonString) field(checked, "ty")).getString()).orElseThrow();
        return new JsonForm(form, field(checked, "args").asJsonArray());
    }

    private static JsonValue field(JsonObject object, String key) {
        for (Map.Entry<String, JsonValue> entry : object.entrySet()) {
            if (entry.getKey().equalsIgnoreCase(key)) {
                return entry.getValue();
            }
        }
        return JsonValue.NULL;
    }

    BigDecimal number(int index) {
        return args.get(index) instanceof JsonNumber number
                ? number.bigDecimalValue()
                : new BigDecimal(args.getString(index).strip());
    }

    /** JSON-B picks the adapter for the type. */
    <T> T bind(int index, Class<T> type) {
        return Json.bind(args.get(index), type);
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
