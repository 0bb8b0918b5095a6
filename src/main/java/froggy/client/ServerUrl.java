package froggy.client;

import froggy.lang.Exp;
import froggy.syntax.Hosts;
import froggy.syntax.Printable;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a server's pages are. The host is as a URL writes it, and the path starts and ends with a slash. */
public record ServerUrl(boolean secure, String host, int port, String path) {
    public static final String DEFAULT = "http://127.0.0.1:8054/";

    private static final int FROGGY_PORT = 8054;
    private static final int MAX_PORT = 65535;

    /** {@link URI} would take {@code localhost} for a scheme, and finds no host in a name with an underscore. */
    private static final Pattern PARTS = Pattern.compile(
            "(?:(?<scheme>https?)://)?(?<host>\\[[^]]*]|[^:/?#]*)(?::(?<port>\\d{1,5}))?(?<path>/[^?#]*)?([?#].*)?",
            Pattern.CASE_INSENSITIVE);

    /** Takes what people type or paste: {@code 8055}, {@code localhost:8055}, or the address of any of its pages. */
    public static ServerUrl parse(String input) {
        String text = input.strip();
        Matcher parts = PARTS.matcher(text.matches(":?\\d+") ? "127.0.0.1:" + text.replace(":", "") : text);
        if (!parts.matches() || !Hosts.isPlain(parts.group("host"))) {
            throw invalid(input);
        }
        String scheme = parts.group("scheme");
        boolean secure = "https".equalsIgnoreCase(scheme);
        int defaultPort = scheme == null ? FROGGY_PORT : schemePort(secure);
        int port = parts.group("port") == null ? defaultPort : Integer.parseInt(parts.group("port"));
        if (port < 1 || port > MAX_PORT) {
            throw new IllegalArgumentException("expected a port from 1 to " + MAX_PORT + " but found " + port);
        }
        String path = parts.group("path") == null ? "" : parts.group("path");
        String folder = (path.replaceFirst("/[^/]*\\.(html|json)$", "") + "/").replaceAll("/+", "/");
        try {
            String encoded = new URI(folder).normalize().toASCIIString();
            return new ServerUrl(secure, parts.group("host").toLowerCase(Locale.ROOT), port, encoded);
        } catch (URISyntaxException badPath) {
            throw invalid(input);
        }
    }

    private static IllegalArgumentException invalid(String input) {
        return new IllegalArgumentException(
                "expected an address such as localhost:8055 or " + DEFAULT + " but found " + Printable.quote(input));
    }

    private static int schemePort(boolean secure) {
        return secure ? 443 : 80;
    }

    /** A goto to this host and port. It has no scheme or path, and writes an IPv6 address without brackets. */
    public Exp.Goto asGoto() {
        return new Exp.Goto(host.replaceAll("[\\[\\]]", ""), port);
    }

    String authority() {
        return port == schemePort(secure) ? host : host + ":" + port;
    }

    @Override
    public String toString() {
        return (secure ? "https://" : "http://") + authority() + path;
    }
}
