package froggy.server.hop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.server.run.stay.Reach;
import froggy.syntax.Hosts;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The policy is a pure function: these addresses are only ever numbers. */
class AddressPolicyTest {
    private static final AddressPolicy DEFAULT = AddressPolicy.allowing("");
    private static final AddressPolicy EVERYTHING = AddressPolicy.allowing("0.0.0.0/0 ::/0 peer.test");

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, LOOPBACK", "127.255.0.9, LOOPBACK", "::1, LOOPBACK", "::ffff:127.0.0.1, LOOPBACK",
        "::127.0.0.1, LOOPBACK", "64:ff9b::7f00:1, LOOPBACK", "2002:7f00:1::, LOOPBACK", "10.1.2.3, PRIVATE",
        "172.16.0.0, PRIVATE", "172.31.255.255, PRIVATE", "192.168.1.1, PRIVATE", "100.64.0.1, PRIVATE",
        "fd12::1, PRIVATE", "::ffff:10.0.0.1, PRIVATE", "64:ff9b::a00:1, PRIVATE", "172.32.0.0, PUBLIC",
        "172.15.255.255, PUBLIC", "203.0.113.9, PUBLIC", "2001:db8::1, PUBLIC", "64:ff9b::cb00:7109, PUBLIC"
    })
    void letsAProgramGoToNoAddressMoreLocalThanItsSender(String address, Reach needed) {
        assertThat(allowed(DEFAULT, address))
                .isEqualTo(Arrays.asList(Reach.values()).subList(needed.ordinal(), 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "169.254.169.254", "::ffff:169.254.169.254", "64:ff9b::a9fe:a9fe", "fe80::1", "224.0.0.1", "ff02::1",
                "255.255.255.255", "0.0.0.0", "0.1.2.3", "::", "fd00:ec2::254", "100.100.100.200"
            })
    void neverAllowsLinkLocalMulticastOrWildcard(String address) {
        assertThat(allowed(DEFAULT, address)).isEmpty();
        assertThat(allowed(EVERYTHING, address)).isEmpty();
    }

    @Test
    void judgesAMappedAddressThatAResolverLeftAsIpv6() throws UnknownHostException {
        byte[] bytes = HexFormat.of().parseHex("00000000000000000000ffff7f000001");
        InetAddress mapped = Inet6Address.getByAddress(null, bytes, -1);

        assertThat(DEFAULT.refusal(Reach.PRIVATE, "peer.test", mapped)).isPresent();
        assertThat(AddressPolicy.allowing("127.0.0.0/8").refusal(Reach.PUBLIC, "peer.test", mapped))
                .isEmpty();
    }

    @Test
    void letsAListReplaceTheDefault() {
        AddressPolicy policy = AddressPolicy.allowing("10.1.0.0/16, Lab.Test.  fd00::7");

        assertThat(allowed(policy, "10.1.255.1")).hasSize(3);
        assertThat(allowed(policy, "fd00::7")).hasSize(3);
        assertThat(allowed(policy, "10.2.0.1")).isEmpty();
        assertThat(allowed(policy, "127.0.0.1")).isEmpty();
        assertThat(allowed(policy, "203.0.113.9")).isEmpty();
        assertThat(policy.refusal(Reach.PUBLIC, "LAB.test", address("192.168.0.1")))
                .isEmpty();
        assertThat(policy.refusal(Reach.PUBLIC, "x.lab.test", address("192.168.0.1")))
                .contains("192.168.0.1 is not in this server's goto-allow list");
    }

    @Test
    void saysWhy() {
        assertThat(DEFAULT.refusal(Reach.PUBLIC, "peer.test", address("10.0.0.1")))
                .contains("10.0.0.1 is a private address, and this program came from a public one (see goto-allow)"
                        + ", or from a browser under a name that the server did not know as its own (set public-url)");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, LOOPBACK",
        "::1, LOOPBACK",
        "192.168.0.9, PRIVATE",
        "fe80::1, PRIVATE",
        "203.0.113.9, PUBLIC",
        "2002:7f00:1::, PUBLIC",
        "64:ff9b::a00:1, PUBLIC"
    })
    void ignoresAnIpv4AddressEmbeddedInASendersAddress(String sender, Reach reach) {
        assertThat(AddressPolicy.reachOfSender(address(sender))).isEqualTo(reach);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.0.0.0/33", "10.0.0.0/", "10.0.0/8", "lab.test:8054", "*", "http://lab.test"})
    void refusesAListThatItCannotRead(String entry) {
        assertThatThrownBy(() -> AddressPolicy.allowing("localhost," + entry)).hasMessageEndingWith('"' + entry + '"');
    }

    private static List<Reach> allowed(AddressPolicy policy, String address) {
        return Arrays.stream(Reach.values())
                .filter(reach ->
                        policy.refusal(reach, "peer.test", address(address)).isEmpty())
                .toList();
    }

    private static InetAddress address(String literal) {
        return Hosts.address(literal).orElseThrow();
    }
}
