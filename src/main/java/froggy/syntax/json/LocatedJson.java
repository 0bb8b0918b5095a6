package froggy.syntax.json;

import froggy.syntax.Argument;
import froggy.syntax.Limits;
import froggy.syntax.Place;
import froggy.syntax.Printable;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its path, so that errors and warnings can say where they are.
 *
 * @param keyOrIndex what leads here from the parent
 */
record LocatedJson(JsonValue value, @Nullable LocatedJson parent, Object keyOrIndex, Warnings warnings)
        implements Argument {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    static LocatedJson root(JsonValue value, Warnings warnings) {
        return new LocatedJson(value, null, "$", warnings);
    }

    /** The field with this key, which may be in another letter case. */
    LocatedJson field(String key, String expected) {
        if (!(value instanceof JsonObject object)) {
            throw expected(expected);
        }
        LocatedJson found = null;
        for (Map.Entry<String, JsonValue> entry : object.entrySet()) {
            if (entry.getKey().equalsIgnoreCase(key)) {
                LocatedJson field = new LocatedJson(entry.getValue(), this, entry.getKey(), warnings);
                if (found != null) {
                    throw field.refuse("Duplicate key \"" + key + "\", in two letter cases");
                }
                found = field;
            }
        }
        if (found == null) {
            throw refuse("Expected " + expected + " but the field \"" + key + "\" is missing");
        }
        if (!found.keyOrIndex.equals(key)) {
            found.warn(Warning.KEY_IN_OTHER_CASE);
        }
        return found;
    }

    void warnOfExtraFields(int knownFields) {
        if (value.asJsonObject().size() > knownFields) {
            warn(Warning.UNKNOWN_FIELDS);
        }
    }

    List<LocatedJson> elements(String expected) {
        if (!(value instanceof JsonArray array)) {
            throw expected(expected);
        }
        List<LocatedJson> elements = new ArrayList<>(array.size());
        for (JsonValue element : array) {
            elements.add(new LocatedJson(element, this, elements.size(), warnings));
        }
        return elements;
    }

    @Override
    public String string(String expected) {
        if (value instanceof JsonString string) {
            return string.getString();
        }
        throw expected(expected);
    }

    @Override
    public BigDecimal number(String expected) {
        if (value instanceof JsonNumber number) {
            return number.bigDecimalValue();
        }
        String quoted = string(expected).strip();
        if (!DECIMAL.matcher(quoted).matches()) {
            throw expected(expected);
        }
        if (quoted.length() > Limits.NUMBER_LENGTH) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
        warn(Warning.QUOTED_NUMBER);
        try {
            return new BigDecimal(quoted);
        } catch (NumberFormatException exponentOverflow) {
            throw refuse(Limits.NUMBER_TOO_LONG);
        }
    }

    @Override
    public void warn(Warning warning) {
        warnings.add(warning, this::place);
    }

    @Override
    public Place place() {
        String step = keyOrIndex instanceof Integer ? "[" + keyOrIndex + "]" : "." + keyOrIndex;
        return new Place.Path(parent == null ? "$" : parent.place() + step);
    }

    @Override
    public String describe() {
        return switch (value.getValueType()) {
            case OBJECT -> "an object";
            case ARRAY -> "an array";
            case STRING -> Printable.quote(((JsonString) value).getString());
            case NUMBER, TRUE, FALSE, NULL -> Printable.excerpt(value.toString());
        };
    }
}
