package froggy.hop;

import froggy.lang.Exp.Goto;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Shares out the sockets. Each peer has a queue of its own, so a crowd that is stuck on one delays no
 * other. Half of all slots are kept for peers that have none yet. A large body takes several, which also
 * bounds the memory on the wire.
 */
final class PeerDispatcher {
    static final int ALL_SLOTS = 1024;
    static final int FOREIGN_SLOTS = 32;
    static final int BYTES_PER_SLOT = 32 * 1024;
    private static final int OUR_SLOTS = 64;
    private static final int MAX_IDLE_PEERS = 1024;

    private final int longestQueue;
    private final BiConsumer<Peer, PeerRequest> start;
    private final Map<String, Peer> peers = new LinkedHashMap<>(16, 0.75f, true);

    /** Peers with a queue and with room of their own, held up only by the shared limit. */
    private final Set<Peer> waitingForFirst = new LinkedHashSet<>();

    private int busy;

    /** {@code start} is called with this object locked, so it must only hand the errand on. */
    PeerDispatcher(int longestQueue, BiConsumer<Peer, PeerRequest> start) {
        this.longestQueue = longestQueue;
        this.start = start;
    }

    synchronized Peer peer(Goto to) {
        while (peers.size() > MAX_IDLE_PEERS) {
            Peer eldest = peers.values().iterator().next();
            String key = eldest.authority.toLowerCase(Locale.ROOT);
            peers.remove(key);
            if (eldest.busy > 0 || !eldest.queue.isEmpty()) {
                peers.put(key, eldest);
                break;
            }
        }
        String authority = to.authority();
        return peers.computeIfAbsent(authority.toLowerCase(Locale.ROOT), key -> new Peer(authority, to.port()));
    }

    enum Place {
        /** It has its slot, and the caller is to start it. That spares most hops a change of thread. */
        NOW,
        QUEUED,
        /** The peer's queue is full. The larger the errand, the sooner that is. */
        NONE
    }

    synchronized Place add(Peer peer, PeerRequest errand) {
        if (peer.queue.isEmpty() && hasRoom(peer)) {
            occupy(peer, errand);
            return Place.NOW;
        }
        if (peer.queue.size() >= longestQueue / errand.weight()) {
            return Place.NONE;
        }
        peer.queue.addLast(errand);
        fill(peer);
        return Place.QUEUED;
    }

    private void occupy(Peer peer, PeerRequest errand) {
        peer.busy += errand.weight();
        busy += errand.weight();
    }

    synchronized void addFirst(Peer peer, PeerRequest errand) {
        peer.queue.addFirst(errand);
        fill(peer);
    }

    synchronized void done(Peer peer, PeerRequest errand) {
        peer.busy -= errand.weight();
        busy -= errand.weight();
        while (busy < ALL_SLOTS && !waitingForFirst.isEmpty()) {
            Peer longest = waitingForFirst.iterator().next();
            waitingForFirst.remove(longest);
            fill(longest);
        }
        fill(peer);
    }

    private void fill(Peer peer) {
        while (!peer.queue.isEmpty() && hasRoom(peer)) {
            PeerRequest errand = peer.queue.removeFirst();
            occupy(peer, errand);
            start.accept(peer, errand);
        }
        if (peer.busy == 0 && !peer.queue.isEmpty()) {
            waitingForFirst.add(peer);
        }
    }

    private boolean hasRoom(Peer peer) {
        if (peer.busy == 0) {
            return busy < ALL_SLOTS;
        }
        return busy < ALL_SLOTS / 2 && peer.busy < (peer.isFroggy ? OUR_SLOTS : FOREIGN_SLOTS);
    }

    synchronized boolean hasQueue(Peer peer) {
        return !peer.queue.isEmpty();
    }

    /** Takes out the errands that would fail to connect just as one has done. */
    synchronized List<PeerRequest> takeAllFor(Peer peer, List<InetAddress> addresses) {
        List<PeerRequest> taken = new ArrayList<>();
        peer.queue.removeIf(errand -> errand.addresses().equals(addresses) && taken.add(errand));
        return taken;
    }
}
