package froggy.syntax.json;

import froggy.syntax.Argument;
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
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its path, so that errors and warnings can say where they are. */
final class LocatedJson extends Argument {
    private final JsonValue value;
    private final @Nullable LocatedJson parent;

    /** The key or the index that leads here from the parent. */
    private final Object step;

    private final Warnings warnings;

    private LocatedJson(JsonValue value, @Nullable LocatedJson parent, Object step, Warnings warnings) {
        this.value = value;
        this.parent = parent;
        this.step = step;
        this.warnings = warnings;
    }

    static LocatedJson root(JsonValue value, Warnings warnings) {
        return new LocatedJson(value, null, "$", warnings);
    }

    /** The field with this key, which may be in another letter case. */
    LocatedJson field(String key, String expected) {
        LocatedJson found = null;
        for (Map.Entry<String, JsonValue> entry : object(expected).entrySet()) {
            if (entry.getKey().equalsIgnoreCase(key)) {
                if (found != null) {
                    throw refuse("Duplicate key \"" + key + "\", in two letter cases");
                }
                found = new LocatedJson(entry.getValue(), this, entry.getKey(), warnings);
            }
        }
        if (found == null) {
            throw refuse("Expected " + expected + " but the field \"" + key + "\" is missing");
        }
        if (!found.step.equals(key)) {
            found.warn(Warning.KEY_IN_OTHER_CASE);
        }
        return found;
    }

    /** Warns if the object has more fields than those that were read. */
    void expectFields(int known) {
        if (object("an object").size() > known) {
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

    private JsonObject object(String expected) {
        if (value instanceof JsonObject object) {
            return object;
        }
        throw expected(expected);
    }

    @Override
    protected String string(String expected) {
        if (value instanceof JsonString string) {
            return string.getString();
        }
        throw expected(expected);
    }

    @Override
    protected BigDecimal number(String expected) {
        if (value instanceof JsonNumber number) {
            return number.bigDecimalValue();
        }
        BigDecimal quoted = numeral(string(expected).strip(), expected);
        warn(Warning.QUOTED_NUMBER);
        return quoted;
    }

    @Override
    protected void warn(Warning warning) {
        warnings.add(warning, this::place);
    }

    @Override
    protected Place place() {
        return new Place.Path(path());
    }

    private String path() {
        if (parent == null) {
            return step.toString();
        }
        return parent.path() + (step instanceof Integer ? "[" + step + "]" : "." + step);
    }

    @Override
    protected String describe() {
        return switch (value.getValueType()) {
            case OBJECT -> "an object";
            case ARRAY -> "an array";
            case STRING -> Printable.quote(((JsonString) value).getString());
            case NUMBER, TRUE, FALSE, NULL -> Printable.excerpt(value.toString());
        };
    }
}
