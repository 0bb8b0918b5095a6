package froggy.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What is remembered of senders stays the same size, however many there are. */
class RecentSendersTest {
    private static Origin origin(String sender) {
        return new Origin(Reach.LOOPBACK, sender, "http://localhost/");
    }

    @Test
    void originsKeepABusySenderAndForgetAnIdleOne() {
        Origins origins = new Origins();
        Origin busy = origins.shared(origin("busy"));
        Origin idle = origins.shared(origin("idle"));

        for (int i = 0; i < Origins.MOST; i++) {
            origins.shared(origin("sender " + i));
            assertThat(origins.shared(origin("busy"))).isSameAs(busy);
        }

        assertThat(origins.shared(origin("idle"))).isEqualTo(idle).isNotSameAs(idle);
    }

    @Test
    void trafficKeepsABusySenderAndForgetsAnIdleOne() {
        Traffic traffic = new Traffic();
        traffic.add(Traffic.Peer.arrivedFrom("idle"));

        for (int i = 0; i < 1000; i++) {
            traffic.add(Traffic.Peer.arrivedFrom("busy"));
            traffic.add(Traffic.Peer.arrivedFrom("sender " + i));
        }

        assertThat(traffic.peers())
                .hasSize(Traffic.MOST_PEERS)
                .contains(new Traffic.Peer("busy", 1000, 0, ""))
                .noneMatch(peer -> peer.name().equals("idle"));
    }
}
