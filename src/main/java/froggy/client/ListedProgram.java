package froggy.client;

import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.parsson.api.JsonConfig;

/** One entry of json-status.html. */
public record ListedProgram(String name, String mood) {

    /** By default the parser gives up at 15 million characters, which is a few hundred thousand programs. */
    private static final JsonParserFactory PARSERS =
            Json.PROVIDER.createParserFactory(Map.of(JsonConfig.MAX_PARSING_LIMIT, Integer.MAX_VALUE));

    /** Reads the whole array, one entry at a time, because it may have a million. */
    static List<ListedProgram> parse(String json, String page) throws IOException {
        List<ListedProgram> all = new ArrayList<>();
        try (JsonParser parser = PARSERS.createParser(new StringReader(json))) {
            if (parser.next() != JsonParser.Event.START_ARRAY) {
                throw notAList(page, "JSON that is not an array", json);
            }
            while (parser.next() != JsonParser.Event.END_ARRAY) {
                all.add(entry(parser.getValue(), page));
            }
            if (parser.hasNext()) {
                throw notAList(page, "more than one array", json);
            }
        } catch (RuntimeException malformed) {
            // Parsson reports its limits as plain runtime exceptions.
            throw notAList(page, "text that is not JSON", json);
        }
        return all;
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
        return new IOException(page + " gave "
                + (text.isBlank() ? "an empty body" : found + ": " + Printable.escape(Printable.shorten(text, 120))));
    }
}
