package froggy.server.status;

import froggy.server.run.stay.Selector;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the forms that stop programs share. A name goes in Base64, since browsers change line breaks
 * and NUL in a field. An id would not do, since a runaway pushes its own stays out of the history within seconds.
 */
public final class StopForm {
    public static final String NAME = "name64";

    /** The lengths of standing order on offer. */
    public static final List<Duration> ORDER_LENGTHS = List.of(
            Duration.ofMinutes(1), Duration.ofMinutes(10), Duration.ofHours(1), Duration.ofDays(1), Duration.ofDays(7));

    private StopForm() {}

    public static String encodeName(String name) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Selector.encodeName(name));
    }

    /** The name in a request's parameters, if there is one. A bad one throws an {@link HttpStatusException}. */
    public static Optional<String> name(Function<String, @Nullable String> parameters) {
        return Optional.ofNullable(parameters.apply(NAME)).map(StopForm::decodeName);
    }

    private static String decodeName(String field) {
        try {
            String name = Selector.decodeName(Base64.getUrlDecoder().decode(field));
            if (encodeName(name).equals(field)) {
                return name;
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below.
        }
        throw new HttpStatusException(
                400, "Expected UTF-16 in Base64 as " + NAME + " but found " + Printable.quote(field));
    }
}
