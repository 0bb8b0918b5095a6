package froggy.syntax.json;

import froggy.syntax.Limits;
import froggy.syntax.Printable;
import froggy.syntax.SyntaxErrors;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.parsson.api.JsonConfig;

/** Parses JSON without the default leniency: no duplicate keys, nothing after the value, and bounded nesting. */
final class StrictJson {
    /** A form takes two levels of JSON, and one in a seq-k takes three. Anything deeper is over the limit. */
    private static final int MAX_JSON_DEPTH = 2 * Limits.DEPTH + 10;

    // The standard key strategy only applies to readers, and a parser is needed to find where the value ends.
    @SuppressWarnings("deprecation")
    private static final JsonParserFactory PARSERS = Json.PROVIDER.createParserFactory(Map.of(
            JsonConfig.REJECT_DUPLICATE_KEYS,
            true,
            JsonConfig.MAX_DEPTH,
            MAX_JSON_DEPTH,
            JsonConfig.MAX_BIGDECIMAL_LEN,
            Limits.NUMBER_LENGTH));

    private StrictJson() {}

    static JsonValue parse(String text) {
        return parse(text, value -> value);
    }

    /** A mistake that {@code reader} finds in the value is reported before any text that follows the value. */
    static <T> T parse(String text, Function<JsonValue, T> reader) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
            JsonValue value;
            try {
                parser.next();
                value = parser.getValue();
            } catch (RuntimeException failure) {
                throw explain(failure, text, parser);
            }
            T result = reader.apply(value);
            String rest =
                    text.substring((int) parser.getLocation().getStreamOffset()).stripLeading();
            if (!rest.isEmpty()) {
                throw JsonMistakes.trailingText(text, text.length() - rest.length());
            }
            return result;
        }
    }

    /** Parsson reports its limits as plain runtime exceptions. */
    private static RuntimeException explain(RuntimeException failure, String text, JsonParser parser) {
        int stop = (int) Math.min(text.length(), parser.getLocation().getStreamOffset());
        if (failure instanceof JsonParsingException) {
            return JsonMistakes.findFirst(text, stop);
        }
        String message = Objects.toString(failure.getMessage());
        if (failure instanceof NumberFormatException || failure instanceof UnsupportedOperationException) {
            return SyntaxErrors.at(text, stop, Limits.NUMBER_TOO_LONG);
        }
        if (message.startsWith("Duplicate key")) {
            // The parser only notices once it has read the key's value.
            JsonSpans.Key key = JsonSpans.findDuplicateKey(text).orElseThrow();
            return SyntaxErrors.at(text, key.offset(), "Duplicate key " + Printable.quote(key.name()));
        }
        return message.contains("too deeply nested") ? SyntaxErrors.at(text, stop, Limits.TOO_DEEP) : failure;
    }
}
