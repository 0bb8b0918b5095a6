package froggy.server.hop;

import froggy.server.run.stay.Reach;
import froggy.syntax.Hosts;
import froggy.syntax.Printable;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which addresses a goto may lead to. By default, none that is more local than the program's sender; a list of
 * hosts and ranges replaces that rule. It is immutable and looks nothing up, so any thread may call it.
 */
public final class AddressPolicy {
    private static final BigInteger IPV4_MAPPED = BigInteger.valueOf(0xffff).shiftLeft(32);
    private static final List<CidrRange> LOOPBACK = ranges("127.0.0.0/8", "::1");
    private static final List<CidrRange> LINK_LOCAL = ranges("169.254.0.0/16", "fe80::/10");
    private static final Map<String, List<CidrRange>> FORBIDDEN = Map.of(
            "link-local", LINK_LOCAL,
            "multicast", ranges("224.0.0.0/4", "ff00::/8", "255.255.255.255"),
            "wildcard", ranges("0.0.0.0/8", "::"),
            // Some clouds serve a machine's credentials here, outside the link-local ranges.
            "cloud metadata", ranges("100.100.100.200", "fd00:ec2::254"));

    private static final List<CidrRange> PRIVATE = ranges(
            "10.0.0.0/8",
            "172.16.0.0/12",
            "192.168.0.0/16",
            "100.64.0.0/10",
            "192.0.0.0/24",
            "198.18.0.0/15",
            "240.0.0.0/4",
            "fc00::/7",
            "fec0::/10",
            "64:ff9b:1::/48");

    /** IPv6 addresses that a gateway turns into the IPv4 address in their last 32 bits. */
    private static final List<CidrRange> TRANSLATED = ranges("64:ff9b::/96", "::/96", "::ffff:0:0:0/96");

    private static final List<CidrRange> SIX_TO_FOUR = ranges("2002::/16");
    private static final int SIX_TO_FOUR_SHIFT = 80;

    /** A stay keeps only its reach, so the reason names both ways to get the public one. */
    private static final String UNKNOWN_NAME =
            ", or from a browser under a name that the server did not know as its own (set public-url)";

    private final Set<String> names;
    private final List<CidrRange> ranges;

    private AddressPolicy(Set<String> names, List<CidrRange> ranges) {
        this.names = names;
        this.ranges = ranges;
    }

    /**
     * Reads a list of hosts and CIDR ranges with commas or spaces between. An empty one gives the default rule.
     *
     * @throws IllegalArgumentException with what was expected
     */
    public static AddressPolicy allowing(String list) {
        Set<String> names = new HashSet<>();
        List<CidrRange> ranges = new ArrayList<>();
        for (String entry : list.split("[,\\s]+", -1)) {
            Optional<CidrRange> range = CidrRange.parse(entry);
            if (range.isPresent()) {
                ranges.add(range.get());
            } else if (Hosts.isPlain(entry)) {
                names.add(canonical(entry));
            } else if (!entry.isEmpty()) {
                throw new IllegalArgumentException("expected hosts and CIDR ranges such as 10.0.0.0/8, without ports,"
                        + " but found " + Printable.quote(entry));
            }
        }
        return new AddressPolicy(names, ranges);
    }

    /** The most local kind of address that a program from this sender may go to. */
    public static Reach reachOfSender(InetAddress sender) {
        BigInteger number = toNumber(sender);
        return contains(LINK_LOCAL, number) ? Reach.PRIVATE : reachOf(number);
    }

    /** Why a program with this reach may not go to the host at this address, or empty if it may. */
    public Optional<String> refusal(Reach reach, String host, InetAddress address) {
        BigInteger written = toNumber(address);
        BigInteger number = destination(written);
        String text = address.getHostAddress();
        for (Map.Entry<String, List<CidrRange>> kind : FORBIDDEN.entrySet()) {
            if (contains(kind.getValue(), number)) {
                return Optional.of(text + " is a " + kind.getKey() + " address, where no goto may lead");
            }
        }
        if (!names.isEmpty() || !ranges.isEmpty()) {
            boolean listed = names.contains(canonical(host)) || contains(ranges, written);
            return listed ? Optional.empty() : Optional.of(text + " is not in this server's goto-allow list");
        }
        Reach needed = reachOf(number);
        return reach.covers(needed)
                ? Optional.empty()
                : Optional.of(text + " is a " + lowerCase(needed) + " address, and this program came from a "
                        + lowerCase(reach) + " one (see goto-allow)" + (reach == Reach.PUBLIC ? UNKNOWN_NAME : ""));
    }

    private static BigInteger destination(BigInteger address) {
        if (contains(TRANSLATED, address) && !contains(LOOPBACK, address)) {
            return ipv4(address);
        }
        return contains(SIX_TO_FOUR, address) ? ipv4(address.shiftRight(SIX_TO_FOUR_SHIFT)) : address;
    }

    private static Reach reachOf(BigInteger address) {
        if (contains(LOOPBACK, address)) {
            return Reach.LOOPBACK;
        }
        return contains(PRIVATE, address) ? Reach.PRIVATE : Reach.PUBLIC;
    }

    private static String lowerCase(Reach reach) {
        return reach.name().toLowerCase(Locale.ROOT);
    }

    private static String canonical(String name) {
        return (name.endsWith(".") ? name.substring(0, name.length() - 1) : name).toLowerCase(Locale.ROOT);
    }

    private static List<CidrRange> ranges(String... ranges) {
        return Arrays.stream(ranges)
                .map(range -> CidrRange.parse(range).orElseThrow())
                .toList();
    }

    private static boolean contains(List<CidrRange> ranges, BigInteger address) {
        return ranges.stream()
                .anyMatch(range -> address.shiftRight(range.hostBits).equals(range.prefix));
    }

    /** IPv4 takes its IPv6-mapped form, so that both spellings of an address give one number. */
    private static BigInteger toNumber(InetAddress address) {
        byte[] bytes = address.getAddress();
        BigInteger number = new BigInteger(1, bytes);
        return bytes.length == 4 ? ipv4(number) : number;
    }

    /** The IPv4 address in the lowest 32 bits. */
    private static BigInteger ipv4(BigInteger bits) {
        return IPV4_MAPPED.or(BigInteger.valueOf(Integer.toUnsignedLong(bits.intValue())));
    }

    private record CidrRange(BigInteger prefix, int hostBits) {
        /** Reads {@code 10.0.0.0/8} or a single address. */
        static Optional<CidrRange> parse(String text) {
            String[] parts = text.split("/", 2);
            int bits = parts[0].contains(":") ? 128 : 32;
            if (parts.length == 2 && !parts[1].matches("\\d{1,3}")) {
                return Optional.empty();
            }
            int hostBits = parts.length == 2 ? bits - Integer.parseInt(parts[1]) : 0;
            return Hosts.address(parts[0])
                    .filter(address -> hostBits >= 0)
                    .map(address -> new CidrRange(toNumber(address).shiftRight(hostBits), hostBits));
        }
    }
}
