package froggy.server.run;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.stay.Origin;
import froggy.server.run.stay.OriginInterner;
import froggy.server.run.stay.Reach;
import froggy.server.store.TrafficCounter;
import org.junit.jupiter.api.Test;

/** What is remembered of senders stays the same size, however many there are. */
class RecentSendersTest {
    private static Origin origin(String sender) {
        return new Origin(Reach.LOOPBACK, sender, "http://localhost/");
    }

    @Test
    void originsKeepABusySenderAndForgetAnIdleOne() {
        OriginInterner origins = new OriginInterner();
        Origin busy = origins.intern(origin("busy"));
        Origin idle = origins.intern(origin("idle"));

        for (int i = 0; i < OriginInterner.MAX_SENDERS; i++) {
            origins.intern(origin("sender " + i));
            assertThat(origins.intern(origin("busy"))).isSameAs(busy);
        }

        assertThat(origins.intern(origin("idle"))).isEqualTo(idle).isNotSameAs(idle);
    }

    @Test
    void trafficKeepsABusySenderAndForgetsAnIdleOne() {
        TrafficCounter traffic = new TrafficCounter();
        traffic.add(TrafficCounter.PeerTraffic.arrivedFrom("idle"));

        for (int i = 0; i < 1000; i++) {
            traffic.add(TrafficCounter.PeerTraffic.arrivedFrom("busy"));
            traffic.add(TrafficCounter.PeerTraffic.arrivedFrom("sender " + i));
        }

        assertThat(traffic.peers())
                .hasSize(TrafficCounter.MAX_PEERS)
                .contains(new TrafficCounter.PeerTraffic("busy", 1000, 0, ""))
                .noneMatch(peer -> peer.name().equals("idle"));
    }
}
