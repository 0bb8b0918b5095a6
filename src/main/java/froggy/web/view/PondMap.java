package froggy.web.view;

import froggy.host.Traffic;
import froggy.host.Traffic.Peer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The picture of this server among its peers. Failing peers come first and then the busiest, but the pads
 * go round in the order of their names, so that they keep their places.
 *
 * @param peers those that are listed under the picture
 * @param total how many there are
 */
public record PondMap(List<Pad> pads, List<Peer> peers, int total) {
    /** From the middle to a pad. The hops in froggy.css are as long. */
    public static final int RADIUS = 135;

    /** Where the first pad lies, in degrees. These keep the labels clear of the paths and of each other. */
    private static final int EVEN_START = -30;

    private static final int ODD_START = -90;
    private static final int MOST_PADS = 6;
    private static final int MOST_LISTED = 30;
    private static final int LABEL_LENGTH = 17;

    /** A peer in the picture, at so many degrees clockwise from the right. */
    public record Pad(Peer peer, boolean isSelf, int degrees) {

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
    public static PondMap of(List<Peer> all, String self) {
        List<Peer> listed = all.stream()
                .sorted(Comparator.comparing((Peer peer) -> peer.failure().isEmpty())
                        .thenComparingLong(peer -> -peer.arrivals() - peer.departures())
                        .thenComparing(Peer::name))
                .limit(MOST_LISTED)
                .toList();
        List<Peer> drawn = listed.stream()
                .limit(MOST_PADS)
                .sorted(Comparator.comparing(Peer::name))
                .toList();
        List<Pad> pads = IntStream.range(0, drawn.size())
                .mapToObj(i -> new Pad(
                        drawn.get(i),
                        drawn.get(i).name().equals(Traffic.canonical(self)),
                        (drawn.size() % 2 == 0 ? EVEN_START : ODD_START) + 360 * i / drawn.size()))
                .toList();
        return new PondMap(pads, listed, all.size());
    }

    public List<Pad> failing() {
        return pads.stream().filter(Pad::isFailing).toList();
    }
}
