package froggy.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.stay.Sender;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Java and the database must count an address as the same sender. */
class SenderSpellingsTest {
    private static final String SPELLINGS = """
            192.0.2.7 192.0.2.7
            ::ffff:192.0.2.7 192.0.2.7
            0:0:0:0:0:FFFF:c000:207 192.0.2.7
            ::ffff:255.255.255.255 255.255.255.255
            0:0:0:0:0:0:0:1 ::1
            [::1] ::1
            ::2 ::/64
            2001:DB8:0:0:1:2:3:4 2001:db8::/64
            2001:0db8::/64 2001:db8::/64
            2001:db8:0:1::5 2001:db8:0:1::/64
            2001:0:0:1:: 2001:0:0:1::/64
            0:0:0:1::1 0:0:0:1::/64
            fe80:0:0:0:1:2:3:4%eth0 fe80::/64
            [fe80::1%25] fe80::/64
            unknown unknown
            192.0.2.7:4711 192.0.2.7:4711
            1::2::3 1::2::3
            2001:db8::/48 2001:db8::/48
            """;

    @AutoClose
    private final TestCluster cluster = new TestCluster();

    @Test
    void bothGiveTheSameText() {
        PostgresSchema.current().migrate(cluster.database);

        assertThat(SPELLINGS.lines().map(line -> line.split(" "))).allSatisfy(pair -> {
            assertThat(Sender.of(pair[0]).address()).isEqualTo(pair[1]);
            assertThat(cluster.database.query("SELECT froggy_network(?)", row -> row.getString(1), pair[0]))
                    .containsExactly(pair[1]);
        });
    }
}
