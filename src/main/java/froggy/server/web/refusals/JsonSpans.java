package froggy.server.web.refusals;

import froggy.syntax.Place;
import froggy.syntax.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import java.io.StringReader;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where values lie in JSON text. The reader keeps no offsets, since accepted programs would pay for them. */
final class JsonSpans {

    /** The characters from {@code start} up to {@code end}. */
    record Span(int start, int end) {}

    private static final Pattern PATH_STEP = Pattern.compile("\\.([^.\\[]+)|\\[(\\d+)]");

    private JsonSpans() {}

    static Optional<Span> find(String text, Place.Path path) {
        return parse(text, parser -> {
            Matcher step = PATH_STEP.matcher(path.path());
            while (step.find()) {
                parser.next();
                if (step.group(1) != null) {
                    skipToField(parser, step.group(1));
                } else {
                    skipValues(parser, Integer.parseInt(step.group(2)));
                }
            }
            int start = offset(parser);
            while (" \t\r\n:,".indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            skipValues(parser, 1);
            return new Span(start, offset(parser));
        });
    }

    /** Whether the text is one JSON object, with nothing missing. */
    static boolean isWholeObject(String text) {
        return text.stripLeading().startsWith("{")
                && find(text, new Place.Path("$")).isPresent();
    }

    /** The places of mistakes in a program that was encoded again as a JSON string are within that string. */
    static String unquoteProgram(String text) {
        if (!text.stripLeading().startsWith("\"")) {
            return text;
        }
        return parse(text, parser -> {
                    parser.next();
                    String inner = parser.getString();
                    return inner.strip().startsWith("{") && !parser.hasNext() ? inner : text;
                })
                .orElse(text);
    }

    private static <T> Optional<T> parse(String text, Function<JsonParser, T> reader) {
        try (JsonParser parser = Json.PROVIDER.createParser(new StringReader(text))) {
            return Optional.of(reader.apply(parser));
        } catch (RuntimeException malformed) { // Parsson reports its limits as plain runtime exceptions.
            return Optional.empty();
        }
    }

    private static void skipToField(JsonParser parser, String key) {
        parser.next();
        while (!parser.getString().equals(key)) {
            skipValues(parser, 1);
            parser.next();
        }
    }

    private static void skipValues(JsonParser parser, int count) {
        for (int depth = 0, left = count; left > 0; ) {
            Event event = parser.next();
            if (event == Event.START_OBJECT || event == Event.START_ARRAY) {
                depth++;
            } else if (event == Event.END_OBJECT || event == Event.END_ARRAY) {
                depth--;
            }
            if (depth == 0) {
                left--;
            }
        }
    }

    private static int offset(JsonParser parser) {
        return (int) parser.getLocation().getStreamOffset();
    }
}
