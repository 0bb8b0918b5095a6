package froggy.client;

import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.parsson.api.JsonConfig;

/** One entry of json-status.html. */
public record ListedProgram(String name, String mood) {
    private static final int QUOTED_LENGTH = 120;

    /** By default the parser gives up at 15 million characters, which is a few hundred thousand programs. */
    private static final JsonParserFactory PARSERS =
            Json.PROVIDER.createParserFactory(Map.of(JsonConfig.MAX_PARSING_LIMIT, Integer.MAX_VALUE));

    public ListedProgram shortened(int length) {
        return new ListedProgram(Printable.shorten(name, length), Printable.shorten(mood, length));
    }

    /** Reads the array one entry at a time, because it may have a million. */
    static void forEach(Reader json, String page, Consumer<ListedProgram> action) throws IOException {
        BufferedReader reader = new BufferedReader(json);
        String start = peek(reader);
        if (start.startsWith("\ufeff")) {
            reader.skip(1);
            start = start.substring(1);
        }
        try (JsonParser parser = PARSERS.createParser(reader)) {
            if (parser.next() != JsonParser.Event.START_ARRAY) {
                throw notAList(page, "JSON that is not an array", start);
            }
            while (parser.next() != JsonParser.Event.END_ARRAY) {
                action.accept(entry(parser.getValue(), page));
            }
            if (parser.hasNext()) {
                throw notAList(page, "more than one array", start);
            }
        } catch (RuntimeException failure) {
            // Parsson wraps a failed read, and reports its limits as plain runtime exceptions.
            throw failure.getCause() instanceof IOException failedRead
                    ? failedRead
                    : notAList(page, "text that is not JSON", start);
        }
    }

    /** Enough of the start to quote in an error. */
    private static String peek(BufferedReader reader) throws IOException {
        int length = 2 * QUOTED_LENGTH + 2;
        reader.mark(length + 1);
        StringBuilder start = new StringBuilder();
        for (int c = reader.read(); c >= 0 && start.length() < length; c = reader.read()) {
            start.append((char) c);
        }
        reader.reset();
        return start.toString();
    }

    private static ListedProgram entry(JsonValue value, String page) throws IOException {
        if (value instanceof JsonObject entry
                && entry.get("name") instanceof JsonString name
                && entry.get("mood") instanceof JsonString mood) {
            return new ListedProgram(name.getString(), mood.getString());
        }
        throw notAList(page, "an entry without a name and a mood as strings", value.toString());
    }

    private static IOException notAList(String page, String found, String text) {
        return new BadAnswerException(page + " gave "
                + (text.isBlank()
                        ? "an empty body"
                        : found + ": " + Printable.escape(Printable.shorten(text, QUOTED_LENGTH))));
    }
}
