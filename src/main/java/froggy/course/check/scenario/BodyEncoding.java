package froggy.course.check.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Ways to send the same program, all of which a server must accept. */
public enum BodyEncoding {
    PLAIN("JSON in ASCII"),
    UTF8("JSON in UTF-8"),
    KEYS_REVERSED("JSON with its keys in another order"),
    SPACED("JSON on several lines"),
    TWO_PACKETS("JSON in two packets, a moment apart");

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
            case PLAIN, TWO_PACKETS -> plain;
            case UTF8 -> parse(plain).toString();
            case KEYS_REVERSED -> Json.ascii(rewrite(parse(plain)));
            case SPACED -> Json.ascii(rewrite(parse(plain))) + "\n";
        };
    }

    public List<byte[]> packets(Program program) {
        byte[] body = write(program).getBytes(UTF_8);
        int half = body.length / 2;
        return this == TWO_PACKETS
                ? List.of(Arrays.copyOf(body, half), Arrays.copyOfRange(body, half, body.length))
                : List.of(body);
    }

    private String rewrite(JsonValue value) {
        String gap = this == SPACED ? "\n " : "";
        if (value instanceof JsonArray array) {
            return array.stream().map(this::rewrite).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof JsonObject object) {
            // Alphabetical order is the reverse of the usual name, mood, kont and ty, args.
            Map<String, JsonValue> fields = this == KEYS_REVERSED ? new TreeMap<>(object) : object;
            String colon = this == SPACED ? " : " : ":";
            return fields.entrySet().stream()
                    .map(field -> '"' + field.getKey() + '"' + colon + rewrite(field.getValue()))
                    .collect(Collectors.joining("," + gap, "{" + gap, "}"));
        }
        return value.toString();
    }

    private static JsonValue parse(String json) {
        try (JsonReader reader = Json.PROVIDER.createReader(new StringReader(json))) {
            return reader.readValue();
        }
    }
}
