package froggy.syntax.json;

import froggy.syntax.Printable;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.bind.config.PropertyOrderStrategy;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import jakarta.json.spi.JsonProvider;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.eclipse.parsson.JsonProviderImpl;
import org.eclipse.yasson.JsonBindingProvider;
import org.eclipse.yasson.YassonJsonb;

/**
 * The JSON-B set-up, shared by all threads. It writes only ASCII: some servers garble a UTF-8 character that is
 * split across two packets, and UTF-8 cannot carry the lone surrogates that JSON can.
 */
public final class Json {
    /** Held here because {@code jakarta.json.Json} searches the class path on every call. */
    public static final JsonProvider PROVIDER = new JsonProviderImpl();

    private static final char LAST_ASCII = 0x7f;
    private static final String TWO_BYTE_ESCAPES = "\"\\\b\f\n\r\t";
    private static final int HEX_ESCAPE_BYTES = 6;

    /** In a class of its own, so that a command that binds nothing does not wait for Yasson to start. */
    static final class Binding {
        static final YassonJsonb INSTANCE = (YassonJsonb) new JsonBindingProvider()
                .create()
                .withProvider(PROVIDER)
                .withConfig(new JsonbConfig()
                        .withAdapters(new ExpAdapter(), new KontAdapter())
                        .withNullValues(true)
                        .withPropertyVisibilityStrategy(new FieldsOnly())
                        .withPropertyNamingStrategy(PropertyNamingStrategy.CASE_INSENSITIVE)
                        // Gives name, mood, kont. Other records use @JsonbPropertyOrder.
                        .withPropertyOrderStrategy(PropertyOrderStrategy.REVERSE))
                .build();

        private Binding() {}
    }

    /** Maps the components of a record, even of one that is not public, and none of its other methods. */
    private static final class FieldsOnly implements PropertyVisibilityStrategy {
        @Override
        public boolean isVisible(Field field) {
            return true;
        }

        @Override
        public boolean isVisible(Method method) {
            return false;
        }
    }

    private Json() {}

    /** Reads a program or a form that {@link JsonChecker} has passed. JSON-B picks the adapter for the type. */
    static <T> T bind(JsonValue checked, Class<T> type) {
        return Binding.INSTANCE.fromJsonStructure(checked.asJsonObject(), type);
    }

    /** Writes a program, a JSON-P value or any record. A component that is null is written as null. */
    public static String write(Object value) {
        return ascii(Binding.INSTANCE.toJson(value));
    }

    /** How many bytes {@link #write} takes for a string, quotes included. */
    static int stringBytes(String text) {
        int bytes = 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (TWO_BYTE_ESCAPES.indexOf(c) >= 0) {
                bytes += 2;
            } else {
                bytes += c < ' ' || c > LAST_ASCII ? HEX_ESCAPE_BYTES : 1;
            }
        }
        return bytes;
    }

    /** Escapes all that is not ASCII. In JSON such characters only occur inside strings. */
    public static String ascii(String json) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < json.length(); i++) {
            if (json.charAt(i) > LAST_ASCII) {
                out.append(json, copied, i).append(Printable.hexEscape(json.charAt(i)));
                copied = i + 1;
            }
        }
        return copied == 0 ? json : out.append(json, copied, json.length()).toString();
    }
}
