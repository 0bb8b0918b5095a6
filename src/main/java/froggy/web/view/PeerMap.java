package froggy.web.view;

import froggy.host.TrafficCounter;
import froggy.host.TrafficCounter.PeerTraffic;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The picture of this server among its peers. Failing peers come first and then the busiest, but the nodes
 * go round in the order of their names, so that they keep their places.
 *
 * @param peers those that are listed under the picture
 * @param total how many there are
 */
public record PeerMap(List<Node> nodes, List<PeerTraffic> peers, int total) {
    /** From the middle to a node. The hops in froggy.css are as long. */
    public static final int RADIUS = 135;

    /** Where the first node lies, in degrees. These keep the labels clear of the paths and of each other. */
    private static final int EVEN_START = -30;

    private static final int ODD_START = -90;
    private static final int MAX_NODES = 6;
    private static final int MAX_LISTED = 30;
    private static final int LABEL_LENGTH = 17;

    /** A peer in the picture, at so many degrees clockwise from the right. */
    public record Node(PeerTraffic peer, boolean isSelf, int degrees) {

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
            String name = isSelf ? "itself" : peer.name();
            int half = LABEL_LENGTH / 2;
            return name.length() <= LABEL_LENGTH
                    ? name
                    : name.substring(0, half) + "…" + name.substring(name.length() - half);
        }
    }

    /** {@code self} is this server's host and port. */
    public static PeerMap of(List<PeerTraffic> all, String self) {
        List<PeerTraffic> listed = all.stream()
                .sorted(Comparator.comparing(
                                (PeerTraffic peer) -> peer.failure().isEmpty())
                        .thenComparingLong(peer -> -peer.arrivals() - peer.departures())
                        .thenComparing(PeerTraffic::name))
                .limit(MAX_LISTED)
                .toList();
        List<PeerTraffic> drawn = listed.stream()
                .limit(MAX_NODES)
                .sorted(Comparator.comparing(PeerTraffic::name))
                .toList();
        List<Node> nodes = IntStream.range(0, drawn.size())
                .mapToObj(i -> new Node(
                        drawn.get(i),
                        drawn.get(i).name().equals(TrafficCounter.canonical(self)),
                        (drawn.size() % 2 == 0 ? EVEN_START : ODD_START) + 360 * i / drawn.size()))
                .toList();
        return new PeerMap(nodes, listed, all.size());
    }

    public List<Node> failing() {
        return nodes.stream().filter(Node::isFailing).toList();
    }
}
