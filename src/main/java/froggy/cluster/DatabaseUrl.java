package froggy.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the database is: a JDBC URL, or the JNDI name of a DataSource. A URL's parameters are split off at
 * once, since the driver and the pool put URLs in their messages and one parameter is the password.
 */
public final class DatabaseUrl {
    private static final String HOST = "([\\w.-]+|\\[[\\w:.]+])?(:\\d+)?";
    private static final Pattern JDBC = Pattern.compile("jdbc:postgresql://" + HOST + "(," + HOST + ")*/[\\w.%+-]*");
    private static final Pattern JNDI = Pattern.compile("(java:)?[\\w./-]+");
    private static final Pattern PASSWORD_ONWARDS = Pattern.compile("(?i)(password|passwd|pwd)\\s*[=:].*");
    private static final Pattern URL_ONWARDS = Pattern.compile("(jdbc:|postgres(ql)?://).*");
    private static final String CURRENT_SCHEMA = "currentSchema";
    private static final String HIDDEN = "***";

    /** PostgreSQL cuts a name at 63 bytes, which is at least this many characters. */
    private static final int UNCUT_LENGTH = 15;

    private final String address;
    private final Map<String, String> parameters;

    private DatabaseUrl(String address, Map<String, String> parameters) {
        this.address = address;
        this.parameters = parameters;
    }

    /**
     * Parses the database-url setting.
     *
     * @throws IllegalArgumentException whose message never quotes the text
     */
    public static DatabaseUrl parse(String text) {
        if (JNDI.matcher(text).matches()) {
            return new DatabaseUrl(text.startsWith("java:") ? text : "java:comp/env/" + text, Map.of());
        }
        String[] parts = text.split("\\?", 2);
        if (!JDBC.matcher(parts[0]).matches()) {
            throw new IllegalArgumentException("expected jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD,"
                    + " or a JNDI name such as jdbc/froggy");
        }
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
            String[] pair = parameter.split("=", 2);
            String value = pair.length == 1 ? "" : decode(pair[1]);
            // Such a value would be sent to the database as a user's name, say, and end up in its log.
            if (!pair[0].endsWith("password") && PASSWORD_ONWARDS.matcher(value).find()) {
                throw new IllegalArgumentException("expected & between parameters, but one runs on into the password");
            }
            parameters.put(pair[0], value);
        }
        return new DatabaseUrl(parts[0], parameters);
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException messageShowsTheValue) {
            throw new IllegalArgumentException("expected URL-encoded parameters; write % as %25");
        }
    }

    public boolean isJndi() {
        return address.startsWith("java:");
    }

    boolean hasSeveralHosts() {
        return address.contains(",");
    }

    Optional<String> currentSchema() {
        return Optional.ofNullable(parameters.get(CURRENT_SCHEMA));
    }

    /** All but currentSchema. The driver would send that when it connects, and PgBouncer would refuse it. */
    Map<String, String> driverParameters() {
        Map<String, String> others = new HashMap<>(parameters);
        others.remove(CURRENT_SCHEMA);
        return others;
    }

    /**
     * Hides the value of every parameter in a message, since a typo can put the password in any.
     * The parameters of a container's pool are not known, so whatever looks like a URL or a password goes too.
     */
    String redact(String message) {
        String safe = message;
        List<String> longestFirst = parameters.values().stream()
                .filter(value -> !address.contains(value))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        for (String value : longestFirst) {
            safe = safe.replaceAll("(?<!\\w)" + Pattern.quote(value) + "(?!\\w)", HIDDEN);
            if (value.length() > UNCUT_LENGTH) {
                safe = safe.replaceAll(Pattern.quote(value.substring(0, UNCUT_LENGTH)) + ".*", HIDDEN);
            }
        }
        return PASSWORD_ONWARDS
                .matcher(URL_ONWARDS.matcher(safe).replaceAll(HIDDEN))
                .replaceAll(HIDDEN);
    }

    /** Without the parameters, so it is safe to show. */
    @Override
    public String toString() {
        return address;
    }
}
