package froggy.syntax.json;

import froggy.syntax.Printable;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Map;

/**
 * Prints a JSON value compactly and in ASCII. Parsson's generator gives the same text, but the JVM is so slow to
 * compile it that a new server's first hops are held up.
 */
final class JsonPrinter {

    static final char LAST_ASCII = 0x7f;

    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPES = "\"\\bfnrt";

    private final StringBuilder out = new StringBuilder(512);

    private JsonPrinter() {}

    static String print(JsonValue value) {
        JsonPrinter printer = new JsonPrinter();
        printer.value(value);
        return printer.out.toString();
    }

    /** How many bytes a string takes when it is printed, quotes included. */
    static int stringBytes(String text) {
        int bytes = 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes += isPlain(c) ? 1 : escape(c).length();
        }
        return bytes;
    }

    private void value(JsonValue value) {
        switch (value.getValueType()) {
            case OBJECT -> object((JsonObject) value);
            case ARRAY -> array((JsonArray) value);
            case STRING -> string(((JsonString) value).getString());
            case NUMBER, TRUE, FALSE, NULL -> out.append(value);
        }
    }

    private void object(JsonObject object) {
        out.append('{');
        int start = out.length();
        for (Map.Entry<String, JsonValue> field : object.entrySet()) {
            commaUnlessAt(start);
            string(field.getKey());
            out.append(':');
            value(field.getValue());
        }
        out.append('}');
    }

    private void array(JsonArray array) {
        out.append('[');
        int start = out.length();
        for (JsonValue element : array) {
            commaUnlessAt(start);
            value(element);
        }
        out.append(']');
    }

    private void commaUnlessAt(int start) {
        if (out.length() > start) {
            out.append(',');
        }
    }

    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isPlain(c)) {
                out.append(c);
            } else {
                out.append(escape(c));
            }
        }
        out.append('"');
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c <= LAST_ASCII && c != '"' && c != '\\';
    }

    private static String escape(char c) {
        int index = ESCAPED.indexOf(c);
        return index < 0 ? Printable.hexEscape(c) : "\\" + ESCAPES.charAt(index);
    }
}
