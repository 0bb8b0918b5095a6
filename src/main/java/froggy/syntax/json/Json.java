package froggy.syntax.json;

import froggy.syntax.Printable;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.bind.config.PropertyOrderStrategy;
import jakarta.json.spi.JsonProvider;
import org.eclipse.parsson.JsonProviderImpl;
import org.eclipse.yasson.JsonBindingProvider;
import org.eclipse.yasson.YassonJsonb;

/**
 * The JSON-B set-up. It writes only ASCII: some servers garble a UTF-8 character that is split across two
 * packets, and UTF-8 cannot carry the lone surrogates that JSON can.
 */
public final class Json {
    /** Held here because {@code jakarta.json.Json} searches the class path on every call. */
    public static final JsonProvider PROVIDER = new JsonProviderImpl();

    static final YassonJsonb BINDING = (YassonJsonb) new JsonBindingProvider()
            .create()
            .withProvider(PROVIDER)
            .withConfig(new JsonbConfig()
                    .withAdapters(new ExpAdapter(), new KontAdapter())
                    .withPropertyNamingStrategy(PropertyNamingStrategy.CASE_INSENSITIVE)
                    // Gives name, mood, kont: the order in which people write them.
                    .withPropertyOrderStrategy(PropertyOrderStrategy.REVERSE))
            .build();

    private static final char LAST_ASCII = 0x7f;

    private Json() {}

    /** Has JSON-B read a program or a form that {@link JsonChecker} has passed. */
    static <T> T bind(JsonValue checked, Class<T> type) {
        return BINDING.fromJsonStructure(checked.asJsonObject(), type);
    }

    /** Writes a program, a form, a JSON-P value or any public record. */
    public static String write(Object value) {
        return ascii(BINDING.toJson(value));
    }

    /** Escapes all that is not ASCII. In JSON such characters only occur inside strings. */
    public static String ascii(String json) {
        int plain = 0;
        while (plain < json.length() && json.charAt(plain) <= LAST_ASCII) {
            plain++;
        }
        if (plain == json.length()) {
            return json;
        }
        StringBuilder out = new StringBuilder(json.length() * 2).append(json, 0, plain);
        for (int i = plain; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c <= LAST_ASCII) {
                out.append(c);
            } else {
                out.append(Printable.hexEscape(c));
            }
        }
        return out.toString();
    }

    /** How many bytes {@link #write} takes for a string, quotes included. */
    static int stringBytes(String text) {
        int bytes = 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes += switch (c) {
                case '"', '\\', '\b', '\f', '\n', '\r', '\t' -> 2;
                default -> c < ' ' || c > LAST_ASCII ? 6 : 1;
            };
        }
        return bytes;
    }
}
