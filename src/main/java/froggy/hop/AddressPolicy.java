package froggy.hop;

import froggy.host.stay.Reach;
import froggy.syntax.Hosts;
import froggy.syntax.Printable;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Which addresses a goto may lead to. By default a program goes no further in than it came from; a list of
 * hosts and ranges replaces that rule. It is a pure function, and looks nothing up.
 */
public final class AddressPolicy {
    private static final List<CidrRange> LOOPBACK = CidrRange.all("127.0.0.0/8", "::1");
    private static final List<CidrRange> LINK_LOCAL = CidrRange.all("169.254.0.0/16", "fe80::/10");
    private static final List<CidrRange> MULTICAST = CidrRange.all("224.0.0.0/4", "ff00::/8", "255.255.255.255");
    private static final List<CidrRange> WILDCARD = CidrRange.all("0.0.0.0/8", "::");

    /** Where some clouds serve a machine's credentials, outside the link-local ranges. */
    private static final List<CidrRange> METADATA = CidrRange.all("100.100.100.200", "fd00:ec2::254");

    private static final List<CidrRange> PRIVATE = CidrRange.all(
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
    private static final List<CidrRange> TRANSLATED = CidrRange.all("64:ff9b::/96", "::/96", "::ffff:0:0:0/96");

    private static final List<CidrRange> SIX_TO_FOUR = CidrRange.all("2002::/16");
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

    /** How far inside a program from this address may go. */
    public static Reach reachOfSender(InetAddress sender) {
        BigInteger number = CidrRange.number(sender);
        return CidrRange.anyHas(LINK_LOCAL, number) ? Reach.PRIVATE : reachOf(number);
    }

    /** Why a program with this reach may not go to the host at this address, or empty if it may. */
    Optional<String> refusal(Reach reach, String host, InetAddress address) {
        BigInteger written = CidrRange.number(address);
        BigInteger number = destination(written);
        String subject = address.getHostAddress();
        Optional<String> never = neverAllowed(number);
        if (never.isPresent()) {
            return Optional.of(subject + " is a " + never.get() + " address, where no goto may lead");
        }
        if (!names.isEmpty() || !ranges.isEmpty()) {
            boolean listed = names.contains(canonical(host)) || CidrRange.anyHas(ranges, written);
            return listed ? Optional.empty() : Optional.of(subject + " is not in this server's goto-allow list");
        }
        Reach needed = reachOf(number);
        return reach.covers(needed)
                ? Optional.empty()
                : Optional.of(subject + " is a " + word(needed) + " address, and this program came from a "
                        + word(reach) + " one (see goto-allow)" + (reach == Reach.PUBLIC ? UNKNOWN_NAME : ""));
    }

    private static BigInteger destination(BigInteger address) {
        if (CidrRange.anyHas(TRANSLATED, address) && !CidrRange.anyHas(LOOPBACK, address)) {
            return CidrRange.ipv4(address);
        }
        return CidrRange.anyHas(SIX_TO_FOUR, address) ? CidrRange.ipv4(address.shiftRight(SIX_TO_FOUR_SHIFT)) : address;
    }

    private static Optional<String> neverAllowed(BigInteger address) {
        if (CidrRange.anyHas(LINK_LOCAL, address)) {
            return Optional.of("link-local");
        }
        if (CidrRange.anyHas(MULTICAST, address)) {
            return Optional.of("multicast");
        }
        if (CidrRange.anyHas(METADATA, address)) {
            return Optional.of("cloud metadata");
        }
        return CidrRange.anyHas(WILDCARD, address) ? Optional.of("wildcard") : Optional.empty();
    }

    private static Reach reachOf(BigInteger address) {
        if (CidrRange.anyHas(LOOPBACK, address)) {
            return Reach.LOOPBACK;
        }
        return CidrRange.anyHas(PRIVATE, address) ? Reach.PRIVATE : Reach.PUBLIC;
    }

    private static String word(Reach reach) {
        return reach.name().toLowerCase(Locale.ROOT);
    }

    private static String canonical(String name) {
        return (name.endsWith(".") ? name.substring(0, name.length() - 1) : name).toLowerCase(Locale.ROOT);
    }
}
