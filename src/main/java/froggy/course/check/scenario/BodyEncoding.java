package froggy.course.check.scenario;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import froggy.syntax.text.FrogPrinter;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Ways to write a program as a request's body. */
public enum BodyEncoding {
    PLAIN("JSON in ASCII"),
    UTF8("JSON in UTF-8"),
    KEYS_REVERSED("JSON with its keys in another order"),
    SPACED("JSON on several lines"),
    DECIMAL_POINTS("JSON with a point in every number"),
    EXPONENTS("JSON with an exponent in every number"),
    EXTRA_FIELDS("JSON with an extra field in every object"),
    ESCAPED_PUNCTUATION("JSON with escapes for / and ="),

    // No server may send these two.
    NOT_JSON("text that is not JSON"),
    UNKNOWN_FORM("JSON with a form that does not exist");

    private final String description;

    BodyEncoding(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String write(Program program) {
        String plain = Json.write(program);
        return switch (this) {
            case PLAIN -> plain;
            case UTF8 -> parse(plain).toString();
            case KEYS_REVERSED, DECIMAL_POINTS, EXPONENTS, EXTRA_FIELDS, ESCAPED_PUNCTUATION -> rewrite(parse(plain));
            case SPACED -> "\n" + rewrite(parse(plain)) + "\r\n\r\n";
            case NOT_JSON -> FrogPrinter.print(program);
            case UNKNOWN_FORM -> plain.replace("\"sleep\"", "\"nap\"");
        };
    }

    private String rewrite(JsonValue value) {
        if (value instanceof JsonArray array) {
            return array.stream().map(this::rewrite).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof JsonObject object) {
            return rewriteObject(object);
        }
        if (value instanceof JsonNumber number) {
            return rewriteNumber(number.bigDecimalValue());
        }
        String string = Json.ascii(value.toString());
        return value instanceof JsonString && this == ESCAPED_PUNCTUATION
                ? string.replace("/", "\\/").replace("=", "\\u003D")
                : string;
    }

    private String rewriteObject(JsonObject object) {
        // Alphabetical order is the reverse of the usual name, mood, kont and ty, args.
        Map<String, JsonValue> fields = this == KEYS_REVERSED ? new TreeMap<>(object) : object;
        String gap = this == SPACED ? "\r\n\t" : "";
        String colon = this == SPACED ? " : " : ":";
        String extra = this == EXTRA_FIELDS ? "\"id\":7," : "";
        return fields.entrySet().stream()
                .map(field -> '"' + field.getKey() + '"' + colon + rewrite(field.getValue()))
                .collect(Collectors.joining("," + gap, "{" + gap + extra, "}"));
    }

    private String rewriteNumber(BigDecimal number) {
        return switch (this) {
            case DECIMAL_POINTS -> number.setScale(Math.max(1, number.scale())).toPlainString();
            case EXPONENTS -> number.unscaledValue() + "E" + -number.scale();
            default -> number.toPlainString();
        };
    }

    private static JsonValue parse(String json) {
        try (JsonReader reader = Json.PROVIDER.createReader(new StringReader(json))) {
            return reader.readValue();
        }
    }
}
