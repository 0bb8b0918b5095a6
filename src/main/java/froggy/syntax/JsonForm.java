package froggy.syntax;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.util.List;

/** The shape that every form has in JSON: {@code {"ty": name, "args": [...]}}. */
record JsonForm(Form form, JsonNode args) {

    static JsonForm expression(JsonNode node, int depth) {
        return read(node, depth, true);
    }

    static JsonForm continuation(JsonNode node, int depth) {
        return read(node, depth, false);
    }

    private static JsonForm read(JsonNode node, int depth, boolean expression) {
        if (depth > Limits.DEPTH) {
            throw node.refuse(Limits.TOO_DEEP);
        }
        String expected = kind(expression);
        JsonNode ty = node.field("ty", expected);
        String name = ty.string("the name of a form");
        Form form = Form.named(name).orElseThrow(() -> ty.refuse(Form.unknown(name, expression)));
        if (form.isExpression() != expression) {
            throw node.refuse("Expected " + expected + " but found " + form.word() + ", which is " + kind(!expression));
        }
        if (!name.equals(form.word())) {
            ty.warn("a form's name in another letter case");
        }
        JsonNode args = node.field("args", expected);
        node.expectFields(2);
        return new JsonForm(form, args);
    }

    private static String kind(boolean expression) {
        return expression ? "an expression" : "a continuation";
    }

    List<JsonNode> arguments() {
        return args.elements("an array of arguments");
    }

    List<JsonNode> arguments(int count) {
        List<JsonNode> arguments = arguments();
        if (arguments.size() != count) {
            throw args.refuse(form.wrongCount(count, arguments.size()));
        }
        return arguments;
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
