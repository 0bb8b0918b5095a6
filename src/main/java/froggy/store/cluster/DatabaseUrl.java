package froggy.store.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Where the database is: a JDBC URL, or the JNDI name of a DataSource. A URL's parameters are split off at
 * once, since the driver and the pool put URLs in their messages and one parameter is the password.
 */
public final class DatabaseUrl {
    private static final Pattern JDBC = Pattern.compile("jdbc:postgresql://[\\w.:,\\[\\]-]+/[\\w.%+-]*");
    private static final Pattern JNDI = Pattern.compile("(java:)?[\\w./-]+");

    private final String address;
    private final Map<String, String> parameters;

    private DatabaseUrl(String address, Map<String, String> parameters) {
        this.address = address;
        this.parameters = parameters;
    }

    /**
     * Reads the setting.
     *
     * @throws IllegalArgumentException with what was expected, and nothing of what was found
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
            parameters.put(pair[0], pair.length == 1 ? "" : decode(pair[1]));
        }
        return new DatabaseUrl(parts[0], parameters);
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException quotesTheValue) {
            throw new IllegalArgumentException("expected URL-encoded parameters; write % as %25");
        }
    }

    public boolean isJndi() {
        return address.startsWith("java:");
    }

    Map<String, String> parameters() {
        return parameters;
    }

    /** Without the parameters, so it is safe to show. */
    @Override
    public String toString() {
        return address;
    }
}
