package froggy.server.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Adds up who has sent and been sent programs. Only the most recent peers are remembered. */
public final class TrafficCounter {

    /** The name is {@code host:port}, or the address of a sender that is no Froggy. The failure may be empty. */
    public record PeerTraffic(String name, long arrivals, long departures, String failure) {

        public static PeerTraffic arrivedFrom(String name) {
            return new PeerTraffic(canonical(name), 1, 0, "");
        }

        public static PeerTraffic wentTo(String name) {
            return new PeerTraffic(canonical(name), 0, 1, "");
        }

        public static PeerTraffic failed(String name, String reason) {
            return new PeerTraffic(canonical(name), 0, 0, reason);
        }

        private PeerTraffic plus(PeerTraffic change) {
            boolean tried = change.departures > 0 || !change.failure.isEmpty();
            return new PeerTraffic(
                    name, arrivals + change.arrivals, departures + change.departures, tried ? change.failure : failure);
        }
    }

    public static final int MAX_PEERS = 256;

    private static final List<String> LOCALHOST = List.of("127.0.0.1", "[::1]", "0:0:0:0:0:0:0:1");

    private final Map<String, PeerTraffic> peers = new LinkedHashMap<>(16, 0.75f, true);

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

    /** Counts add up. A failure is kept until the next try at that peer. */
    public synchronized void add(PeerTraffic change) {
        peers.merge(change.name(), change, PeerTraffic::plus);
        if (peers.size() > MAX_PEERS) {
            peers.remove(peers.keySet().iterator().next());
        }
    }

    /** The most recent comes last. */
    public synchronized List<PeerTraffic> peers() {
        return List.copyOf(peers.values());
    }

    public synchronized List<PeerTraffic> drain() {
        List<PeerTraffic> all = peers();
        peers.clear();
        return all;
    }
}
