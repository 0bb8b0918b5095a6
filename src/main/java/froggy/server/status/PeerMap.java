package froggy.server.status;

import static java.util.Comparator.comparing;

import froggy.server.store.TrafficCounter;
import froggy.server.store.TrafficCounter.PeerTraffic;
import java.util.ArrayList;
import java.util.List;

/**
 * The diagram of this server's peers. Failing peers are chosen first and then the busiest, but they are drawn
 * in the order of their names, so that they keep their places.
 *
 * @param peers those in the table under the diagram
 * @param total how many there are
 */
public record PeerMap(List<Node> nodes, List<PeerTraffic> peers, int total) {
    /** From the centre to a node. The travel animation in froggy.css has the same length. */
    public static final int RADIUS = 135;

    private static final int MAX_NODES = 6;
    private static final int MAX_LISTED = 30;
    private static final int LABEL_LENGTH = 17;

    /** A peer in the diagram. Its angle is measured clockwise from the right. */
    public record Node(PeerTraffic peer, String name, int degrees) {

        public long x() {
            return Math.round(RADIUS * Math.cos(Math.toRadians(degrees)));
        }

        public long y() {
            return Math.round(RADIUS * Math.sin(Math.toRadians(degrees)));
        }

        public boolean isFailing() {
            return !peer.failure().isEmpty();
        }

        /** Both ends of a long name, since classmates' servers often differ only in the port. */
        public String label() {
            int half = LABEL_LENGTH / 2;
            return name.length() <= LABEL_LENGTH
                    ? name
                    : name.substring(0, half) + "…" + name.substring(name.length() - half);
        }
    }

    /** {@code self} is this server's host and port. */
    public static PeerMap of(List<PeerTraffic> all, String self) {
        List<PeerTraffic> listed = all.stream()
                .sorted(comparing((PeerTraffic peer) -> peer.failure().isEmpty())
                        .thenComparingLong(peer -> -peer.arrivals() - peer.departures())
                        .thenComparing(PeerTraffic::name))
                .limit(MAX_LISTED)
                .toList();
        List<PeerTraffic> drawn = listed.stream()
                .limit(MAX_NODES)
                .sorted(comparing(PeerTraffic::name))
                .toList();
        // These angles keep the labels clear of the paths and of each other.
        int firstDegrees = drawn.size() % 2 == 0 ? -30 : -90;
        List<Node> nodes = new ArrayList<>();
        for (PeerTraffic peer : drawn) {
            String name = peer.name().equals(TrafficCounter.canonical(self)) ? "itself" : peer.name();
            nodes.add(new Node(peer, name, firstDegrees + 360 * nodes.size() / drawn.size()));
        }
        return new PeerMap(nodes, listed, all.size());
    }
}
