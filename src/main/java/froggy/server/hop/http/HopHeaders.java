package froggy.server.hop.http;

import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Reach;
import froggy.syntax.Printable;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers that one Froggy sends to another. Other servers ignore them. */
public final class HopHeaders {
    /** On every response from a Froggy. It promises that a repeated hop starts nothing. */
    public static final String SERVER = "Froggy-Server";

    public static final String SERVER_VALUE = "1";

    /** On a hop, the program's page on the sender; on the response, its page on the receiver. */
    public static final String PAGE = "Froggy-Page";

    /** On a response to a hop, from a Froggy that also takes a {@link HopBatch}. */
    public static final String BATCH = "Froggy-Batch";

    public static final String BATCH_VALUE = "1";
    public static final String JOURNEY = "Froggy-Journey";
    static final String NUMBER = "Froggy-Hop";
    static final String REACH = "Froggy-Reach";

    static final int MAX_URL_LENGTH = 1000;

    private static final Pattern UUID_PATTERN = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern NUMBER_PATTERN = Pattern.compile("[1-9]\\d{0,17}");
    private static final Pattern URL_PATTERN = Pattern.compile("https?://[\\w.:\\[\\]-]+/[\\p{Graph}]*");

    private HopHeaders() {}

    static Map<String, String> write(Hop hop, Reach reach) {
        return Map.of(
                JOURNEY, hop.journey().toString(),
                NUMBER, Long.toString(hop.number()),
                PAGE, hop.from() == null ? "" : hop.from(),
                REACH, reach.name().toLowerCase(Locale.ROOT));
    }

    /**
     * The hop that a request names, if it names one.
     *
     * @throws IllegalArgumentException if the headers are malformed, since the program might then run twice
     */
    public static Optional<Hop> hop(Function<String, @Nullable String> headers) {
        String journey = headers.apply(JOURNEY);
        String number = headers.apply(NUMBER);
        if (journey == null && number == null) {
            return Optional.empty();
        }
        return Optional.of(new Hop(
                UUID.fromString(require(JOURNEY, journey, UUID_PATTERN, "a UUID")),
                Long.parseLong(require(NUMBER, number, NUMBER_PATTERN, "a whole number from 1")),
                page(headers.apply(PAGE)).orElse(null)));
    }

    /** The reach that the sender allows. An unknown value allows the least. */
    public static Reach reach(Function<String, @Nullable String> headers) {
        return switch (Objects.requireNonNullElse(headers.apply(REACH), "loopback")) {
            case "loopback" -> Reach.LOOPBACK;
            case "private" -> Reach.PRIVATE;
            default -> Reach.PUBLIC;
        };
    }

    /** An untrusted URL, if it is a plain web address that is safe to link to. */
    public static Optional<String> page(@Nullable String url) {
        if (url == null
                || url.length() > MAX_URL_LENGTH
                || !URL_PATTERN.matcher(url).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new URI(url).toString());
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    private static String require(String header, @Nullable String value, Pattern pattern, String expected) {
        if (value == null || !pattern.matcher(value).matches()) {
            throw new IllegalArgumentException("Expected " + expected + " in the header " + header + " but found "
                    + (value == null ? "no such header" : Printable.quote(value)));
        }
        return value;
    }
}
