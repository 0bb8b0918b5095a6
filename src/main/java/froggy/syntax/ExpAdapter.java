package froggy.syntax;

import static froggy.syntax.JsonForm.array;

import froggy.lang.Exp;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.bind.adapter.JsonbAdapter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps the five expressions to and from JSON, such as {@code {"ty":"goto","args":["localhost",8055]}}.
 * It is an adapter because {@code @JsonbTypeInfo} cannot map arguments by position.
 */
final class ExpAdapter implements JsonbAdapter<Exp, JsonObject> {
    private static final int MOST_PLAIN_DIGITS = 21;

    @Override
    public Exp adaptFromJson(JsonObject json) {
        return read(JsonNode.root(json, new Warnings()), 1);
    }

    @Override
    public JsonObject adaptToJson(Exp exp) {
        return write(exp);
    }

    static Exp read(JsonNode node, int depth) {
        JsonForm json = JsonForm.expression(node, depth);
        return switch (json.form()) {
            case SLEEP -> json.arguments(1).get(0).sleep();
            case SET_MOOD -> new Exp.SetMood(json.arguments(1).get(0).text("mood"));
            case LOOP -> {
                List<JsonNode> args = json.arguments(2);
                yield new Exp.Loop(args.get(0).count(), read(args.get(1), depth + 1));
            }
            case SEQ -> new Exp.Seq(readAll(json.arguments(), depth + 1));
            case GOTO -> {
                List<JsonNode> args = json.arguments(2);
                yield new Exp.Goto(args.get(0).host(), args.get(1).port());
            }
            default -> throw new IllegalStateException(json.form() + " is not an expression");
        };
    }

    static List<Exp> readAll(List<JsonNode> nodes, int depth) {
        List<Exp> steps = new ArrayList<>(nodes.size());
        for (JsonNode node : nodes) {
            steps.add(read(node, depth));
        }
        return steps;
    }

    static JsonObject write(Exp exp) {
        if (exp instanceof Exp.Sleep sleep) {
            return JsonForm.write(Form.SLEEP, array().add(seconds(sleep)));
        }
        if (exp instanceof Exp.SetMood setMood) {
            return JsonForm.write(Form.SET_MOOD, array().add(setMood.mood()));
        }
        if (exp instanceof Exp.Loop loop) {
            return JsonForm.write(Form.LOOP, array().add(loop.count()).add(write(loop.body())));
        }
        if (exp instanceof Exp.Seq seq) {
            return JsonForm.write(Form.SEQ, writeAll(seq.steps()));
        }
        Exp.Goto to = (Exp.Goto) exp;
        return JsonForm.write(Form.GOTO, array().add(to.host()).add(to.port()));
    }

    static JsonArrayBuilder writeAll(List<Exp> steps) {
        JsonArrayBuilder array = array();
        steps.forEach(step -> array.add(write(step)));
        return array;
    }

    /** The seconds as they are written: 600 rather than 6E+2, but 1E+30 rather than thirty zeros. */
    static BigDecimal seconds(Exp.Sleep sleep) {
        BigDecimal seconds = sleep.seconds();
        boolean plain = seconds.scale() < 0 && seconds.precision() - seconds.scale() <= MOST_PLAIN_DIGITS;
        return plain ? seconds.setScale(0) : seconds;
    }
}
