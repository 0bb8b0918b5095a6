package froggy.syntax;

import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.Map;
import java.util.Objects;
import org.eclipse.parsson.api.JsonConfig;

/** JSON-B without its default leniency: no duplicate keys, nothing after the value, and bounded nesting. */
final class StrictJson {
    /** A form takes two levels of JSON, and one in a seq-k takes three. Anything deeper is over the limit. */
    private static final int MAX_JSON_DEPTH = 2 * Limits.DEPTH + 10;

    // The standard key strategy only applies to readers, and JSON-B reads from a parser.
    @SuppressWarnings("deprecation")
    private static final JsonParserFactory PARSERS = Json.PROVIDER.createParserFactory(Map.of(
            JsonConfig.REJECT_DUPLICATE_KEYS,
            true,
            JsonConfig.MAX_DEPTH,
            MAX_JSON_DEPTH,
            JsonConfig.MAX_BIGDECIMAL_LEN,
            Limits.NUMBER_LENGTH));

    private StrictJson() {}

    static <T> T bind(String text, Class<T> type) {
        try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
            T value;
            try {
                value = Json.BINDING.fromJson(parser, type);
            } catch (RuntimeException wrapped) {
                throw explain(wrapped, text, parser);
            }
            requireEnd(text, (int) parser.getLocation().getStreamOffset());
            return value;
        }
    }

    private static void requireEnd(String text, int end) {
        String rest = text.substring(end).stripLeading();
        if (!rest.isEmpty()) {
            throw JsonMistakes.afterTheEnd(text, text.length() - rest.length());
        }
    }

    /** Yasson wraps whatever went wrong, and Parsson reports its limits as plain runtime exceptions. */
    private static RuntimeException explain(RuntimeException wrapped, String text, JsonParser parser) {
        Throwable cause = wrapped;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof BadProgramException bad) {
            return bad;
        }
        int stop = (int) Math.min(text.length(), parser.getLocation().getStreamOffset());
        if (cause instanceof JsonParsingException) {
            return JsonMistakes.before(text, stop);
        }
        Place place = Place.Position.of(text, stop);
        String message = Objects.toString(cause.getMessage());
        if (cause instanceof NumberFormatException || cause instanceof UnsupportedOperationException) {
            return new BadProgramException(Limits.NUMBER_TOO_LONG, place);
        }
        if (message.startsWith("Duplicate key")) {
            String key = message.substring(message.indexOf('\'') + 1, message.lastIndexOf('\''));
            return new BadProgramException("Duplicate key " + Printable.quote(key), place);
        }
        return message.contains("too deeply nested") ? new BadProgramException(Limits.TOO_DEEP, place) : wrapped;
    }
}
