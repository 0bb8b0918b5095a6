package froggy.server.run.stay;

import froggy.syntax.Hosts;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/**
 * Whom a program counts against, however the address was spelled: {@code 192.0.2.7}, or for IPv6 a network such as
 * {@code 2001:db8:0:1::/64}, since one machine can use any address in its /64. The PostgreSQL function
 * {@code froggy_network} must give the same text.
 */
public record Sender(String address) {
    private static final String PREFIX_LENGTH = "/64";
    private static final int PREFIX_GROUPS = 4;

    /** From the address that Tomcat reports. Behind a proxy that may be any text, which then stands for itself. */
    public static Sender of(String reported) {
        return parse(reported).orElse(new Sender(reported));
    }

    /** Empty unless the text is an IP address. IPv6 may have brackets, a zone, or /64 after it. */
    public static Optional<Sender> parse(String text) {
        String bare = text.contains(":") ? text.replaceFirst("/64$", "").replaceFirst("%[\\w.-]+", "") : text;
        return Hosts.address(bare).map(Sender::of);
    }

    private static Sender of(InetAddress address) {
        if (!(address instanceof Inet6Address)) {
            return new Sender(address.getHostAddress());
        }
        if (address.isLoopbackAddress()) {
            return new Sender("::1");
        }
        List<String> groups = List.of(address.getHostAddress().split(":", -1));
        int length = PREFIX_GROUPS;
        while (length > 0 && groups.get(length - 1).equals("0")) {
            length--;
        }
        return new Sender(String.join(":", groups.subList(0, length)) + "::" + PREFIX_LENGTH);
    }

    @Override
    public String toString() {
        return address;
    }
}
