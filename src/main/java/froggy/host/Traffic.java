package froggy.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Who has sent and been sent programs since the server started. Only the most recent are remembered. */
public final class Traffic {

    /**
     * A server or a client.
     *
     * @param name {@code host:port}, or just an address for a sender that is not a server of ours
     * @param failure why the last hop to it failed, or empty
     */
    public record Peer(String name, long arrivals, long departures, String failure) {}

    private static final int MOST_PEERS = 256;
    private static final List<String> LOCALHOST = List.of("127.0.0.1", "[::1]", "0:0:0:0:0:0:0:1");

    private final Map<String, Peer> peers = new LinkedHashMap<>(16, 0.75f, true);

    Traffic() {}

    synchronized List<Peer> peers() {
        return List.copyOf(peers.values());
    }

    void arrivedFrom(String name) {
        update(name, peer -> new Peer(peer.name(), peer.arrivals() + 1, peer.departures(), peer.failure()));
    }

    void wentTo(String name) {
        update(name, peer -> new Peer(peer.name(), peer.arrivals(), peer.departures() + 1, ""));
    }

    void failed(String name, String reason) {
        update(name, peer -> new Peer(peer.name(), peer.arrivals(), peer.departures(), reason));
    }

    /** One name for the usual spellings of this machine, so that a peer on it is counted once. */
    public static String canonical(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (String alias : LOCALHOST) {
            if (lower.startsWith(alias) && (lower.length() == alias.length() || lower.charAt(alias.length()) == ':')) {
                return "localhost" + lower.substring(alias.length());
            }
        }
        return lower;
    }

    private synchronized void update(String written, UnaryOperator<Peer> change) {
        String name = canonical(written);
        Peer known = peers.get(name);
        peers.put(name, change.apply(known != null ? known : new Peer(name, 0, 0, "")));
        if (peers.size() > MOST_PEERS) {
            peers.remove(peers.keySet().iterator().next());
        }
    }
}
