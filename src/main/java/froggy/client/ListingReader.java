package froggy.client;

import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.eclipse.parsson.api.JsonConfig;
import org.jspecify.annotations.Nullable;

/**
 * Reads json-status.html one entry at a time. It builds no tree and cuts long text, so it needs the same little memory
 * whatever a server sends.
 */
final class ListingReader {
    private static final int QUOTED_LENGTH = 120;

    /** Enough characters for one code point more than is quoted. */
    private static final int EXCERPT_CHARS = 2 * QUOTED_LENGTH + 2;

    /** By default the parser gives up at 15 million characters, which is a few hundred thousand programs. */
    private static final JsonParserFactory PARSERS =
            Json.PROVIDER.createParserFactory(Map.of(JsonConfig.MAX_PARSING_LIMIT, Integer.MAX_VALUE));

    private final String pageUrl;
    private final int maxTextLength;

    /** The start of the current entry, to quote if it is wrong. */
    private final StringBuilder excerpt = new StringBuilder();

    /** A name or a mood of over {@code maxTextLength} code points is shortened. */
    ListingReader(String pageUrl, int maxTextLength) {
        this.pageUrl = pageUrl;
        this.maxTextLength = maxTextLength;
    }

    void read(Reader json, ListedProgram.Handler handler) throws IOException {
        BufferedReader reader = new BufferedReader(json, 2 * EXCERPT_CHARS);
        String start = peek(reader);
        if (start.startsWith("\ufeff")) {
            reader.skip(1);
            start = start.substring(1);
        }
        int maxStringChars = Math.max(EXCERPT_CHARS, 2 * maxTextLength + 2);
        try (JsonParser parser = PARSERS.createParser(new ShortTokenReader(reader, maxStringChars))) {
            if (parser.next() != Event.START_ARRAY) {
                throw notAList("JSON that is not an array", start);
            }
            for (Event first = parser.next(); first != Event.END_ARRAY; first = parser.next()) {
                handler.accept(first == Event.START_OBJECT ? readObject(parser) : refuseEntry(parser, first));
            }
            if (parser.hasNext()) {
                throw notAList("more than one array", start);
            }
        } catch (RuntimeException failure) {
            // Parsson wraps a failed read, and reports its limits as plain runtime exceptions.
            throw failure.getCause() instanceof IOException failedRead
                    ? failedRead
                    : notAList("text that is not JSON", start);
        }
    }

    /** Enough of the start to quote in an error. */
    private static String peek(BufferedReader reader) throws IOException {
        reader.mark(EXCERPT_CHARS + 1);
        StringBuilder start = new StringBuilder();
        for (int c = reader.read(); c >= 0 && start.length() < EXCERPT_CHARS; c = reader.read()) {
            start.append((char) c);
        }
        reader.reset();
        return start.toString();
    }

    /** Other fields are skipped, however large they are. */
    private ListedProgram readObject(JsonParser parser) throws IOException {
        excerpt.setLength(0);
        note(parser, Event.START_OBJECT);
        String name = null;
        String mood = null;
        while (next(parser) == Event.KEY_NAME) {
            switch (parser.getString()) {
                case "name" -> name = readText(parser);
                case "mood" -> mood = readText(parser);
                default -> readText(parser);
            }
        }
        if (name == null || mood == null) {
            throw badEntry();
        }
        return new ListedProgram(name, mood).shortened(maxTextLength);
    }

    /** Reads the next value to its end, and returns it if it is a string. */
    private @Nullable String readText(JsonParser parser) {
        Event first = next(parser);
        for (int depth = depthChange(first); depth > 0; ) {
            depth += depthChange(next(parser));
        }
        return first == Event.VALUE_STRING ? parser.getString() : null;
    }

    /** Reads only as much of the entry as is quoted, because it may have no end. */
    private ListedProgram refuseEntry(JsonParser parser, Event first) throws IOException {
        excerpt.setLength(0);
        note(parser, first);
        for (int depth = depthChange(first); depth > 0 && excerpt.length() < EXCERPT_CHARS; ) {
            depth += depthChange(next(parser));
        }
        throw badEntry();
    }

    private static int depthChange(Event event) {
        return switch (event) {
            case START_ARRAY, START_OBJECT -> 1;
            case END_ARRAY, END_OBJECT -> -1;
            default -> 0;
        };
    }

    private Event next(JsonParser parser) {
        Event event = parser.next();
        note(parser, event);
        return event;
    }

    private void note(JsonParser parser, Event event) {
        int length = excerpt.length();
        if (length >= EXCERPT_CHARS) {
            return;
        }
        if (length > 0 && depthChange(event) >= 0 && "[{:".indexOf(excerpt.charAt(length - 1)) < 0) {
            excerpt.append(',');
        }
        excerpt.append(
                switch (event) {
                    case START_ARRAY -> "[";
                    case END_ARRAY -> "]";
                    case START_OBJECT -> "{";
                    case END_OBJECT -> "}";
                    case KEY_NAME -> '"' + parser.getString() + "\":";
                    case VALUE_STRING -> '"' + parser.getString() + '"';
                    case VALUE_NUMBER -> parser.getString();
                    case VALUE_TRUE -> "true";
                    case VALUE_FALSE -> "false";
                    case VALUE_NULL -> "null";
                });
    }

    private IOException badEntry() {
        return notAList("an entry without a name and a mood as strings", excerpt.toString());
    }

    private IOException notAList(String found, String text) {
        return new BadAnswerException(pageUrl + " gave "
                + (text.isBlank()
                        ? "an empty body"
                        : found + ": " + Printable.escape(Printable.shorten(text, QUOTED_LENGTH))));
    }
}
