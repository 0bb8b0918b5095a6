package froggy.syntax.json;

import froggy.syntax.Place;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where values lie in JSON text. The reader keeps no offsets, since accepted programs would pay for them. */
public final class JsonSpans {

    /** The characters from {@code start} up to {@code end}. */
    public record Span(int start, int end) {}

    record Key(String name, int offset) {}

    private static final Pattern PATH_STEP = Pattern.compile("\\.([^.\\[]+)|\\[(\\d+)]");

    private JsonSpans() {}

    public static Optional<Span> find(String text, Place.Path path) {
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

    /** The first key that its object already has, and the offset of its opening quote. */
    static Optional<Key> findDuplicateKey(String text) {
        return parse(text, parser -> {
            Deque<Set<String>> keysOfOpenObjects = new ArrayDeque<>();
            while (true) {
                int before = offset(parser);
                Event event = parser.next();
                if (event == Event.START_OBJECT) {
                    keysOfOpenObjects.push(new HashSet<>());
                } else if (event == Event.END_OBJECT) {
                    keysOfOpenObjects.pop();
                } else if (event == Event.KEY_NAME
                        && !keysOfOpenObjects.element().add(parser.getString())) {
                    return new Key(parser.getString(), text.indexOf('"', before));
                }
            }
        });
    }

    /** The places of mistakes in a program that was encoded again as a JSON string are within that string. */
    public static String unquoteProgram(String text) {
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
