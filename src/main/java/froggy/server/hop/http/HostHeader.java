package froggy.server.hop.http;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;

/**
 * What to do when a server refuses its own name. Tomcat answers 400 to a Host such as {@code server_b} before
 * any application sees the request. The name is still tried first, because a proxy may route by it; after
 * such a 400 the request is repeated with the address in its place.
 */
public final class HostHeader {
    private static final String LABEL = "[a-z]([a-z0-9-]*[a-z0-9])?";
    private static final Pattern ALWAYS_ACCEPTED =
            Pattern.compile("(" + LABEL + "(\\." + LABEL + ")*|[\\d.]+|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);

    private HostHeader() {}

    /** Whether some servers refuse this host, which may have a port. */
    public static boolean isUnusual(String authority) {
        return !ALWAYS_ACCEPTED.matcher(authority).matches();
    }

    /** Whether this is how a server refuses a Host header. */
    public static boolean isRefusal(HttpResponse response) {
        return response.getCode() == HttpStatus.SC_BAD_REQUEST && !response.containsHeader(HopHeaders.SERVER);
    }

    public static String of(InetAddress address, int port) {
        String text = address.getHostAddress().replaceFirst("%.*", "");
        return (address instanceof Inet6Address ? "[" + text + "]" : text) + ":" + port;
    }
}
