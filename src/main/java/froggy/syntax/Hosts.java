package froggy.syntax;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks and parses host names and IP addresses, without any DNS look-up. */
public final class Hosts {
    private static final int MAX_NAME_LENGTH = 253;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6_CHARACTERS = Pattern.compile("[0-9a-fA-F:.]{2,45}");

    /** Underscores are not in the DNS rules for hosts, but container names have them. */
    private static final Pattern NAME = Pattern.compile("(\\w[\\w-]{0,62}\\.)*\\w[\\w-]{0,62}\\.?");

    /** Resolvers read {@code 127.1} and {@code 0x7f000001} as addresses, each in its own way. */
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(.*\\.)?(\\d+|0[xX]\\p{XDigit}*)\\.?");

    private Hosts() {}

    /** Whether this is a DNS name or an address and nothing more, so that it cannot change a URL's path. */
    public static boolean isPlain(String host) {
        if (host.length() > MAX_NAME_LENGTH) {
            return false;
        }
        return IPV4.matcher(host).matches()
                || (NAME.matcher(host).matches()
                        && !ENDS_IN_NUMBER.matcher(host).matches())
                || address(host).isPresent();
    }

    /** The address, if the host is an IP literal. IPv6 may come with or without brackets. */
    public static Optional<InetAddress> address(String host) {
        String bare = host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : host;
        boolean ipv6 = bare.contains(":") && IPV6_CHARACTERS.matcher(bare).matches();
        if (!ipv6 && !IPV4.matcher(host).matches()) {
            return Optional.empty();
        }
        try {
            // The brackets keep the JDK from looking up a malformed address as a name.
            return Optional.of(InetAddress.getAllByName(ipv6 ? "[" + bare + "]" : host)[0]);
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** The host and port of a URL that has a path, if only a slash. */
    public static String authority(String url) {
        int start = url.indexOf("//") + 2;
        return url.substring(start, url.indexOf('/', start));
    }
}
