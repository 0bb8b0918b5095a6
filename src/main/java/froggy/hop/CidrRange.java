package froggy.hop;

import froggy.syntax.Hosts;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A CIDR range. IPv4 is held in its IPv6-mapped form, so that both spellings of an address are one. */
record CidrRange(BigInteger prefix, int hostBits) {
    private static final BigInteger MAPPED = BigInteger.valueOf(0xffff).shiftLeft(32);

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
                .map(address -> new CidrRange(number(address).shiftRight(hostBits), hostBits));
    }

    static List<CidrRange> all(String... ranges) {
        return Arrays.stream(ranges).map(range -> parse(range).orElseThrow()).toList();
    }

    static BigInteger number(InetAddress address) {
        byte[] bytes = address.getAddress();
        BigInteger number = new BigInteger(1, bytes);
        return bytes.length == 4 ? ipv4(number) : number;
    }

    /** The IPv4 address in the lowest 32 bits. */
    static BigInteger ipv4(BigInteger bits) {
        return MAPPED.or(BigInteger.valueOf(Integer.toUnsignedLong(bits.intValue())));
    }

    static boolean anyHas(List<CidrRange> ranges, BigInteger address) {
        return ranges.stream()
                .anyMatch(range -> address.shiftRight(range.hostBits).equals(range.prefix));
    }
}
