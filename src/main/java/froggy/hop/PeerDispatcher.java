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
    static final int MAX_SLOTS = 1024;
    static final int FOREIGN_SLOTS = 32;
    static final int BYTES_PER_SLOT = 32 * 1024;
    private static final int FROGGY_SLOTS = 64;
    private static final int MAX_IDLE_PEERS = 1024;

    private final int maxQueueLength;
    private final BiConsumer<Peer, PeerRequest> start;
    private final Map<String, Peer> peers = new LinkedHashMap<>(16, 0.75f, true);

    /** Peers with a queue and with room of their own, held up only by the shared limit. */
    private final Set<Peer> waitingForFirstSlot = new LinkedHashSet<>();

    private int usedSlots;

    /** {@code start} is called with this object locked, so it must only hand the errand on. */
    PeerDispatcher(int maxQueueLength, BiConsumer<Peer, PeerRequest> start) {
        this.maxQueueLength = maxQueueLength;
        this.start = start;
    }

    synchronized Peer peer(Goto to) {
        while (peers.size() > MAX_IDLE_PEERS) {
            Peer eldest = peers.values().iterator().next();
            String key = eldest.authority.toLowerCase(Locale.ROOT);
            peers.remove(key);
            if (eldest.usedSlots > 0 || !eldest.queue.isEmpty()) {
                peers.put(key, eldest);
                break;
            }
        }
        String authority = to.authority();
        return peers.computeIfAbsent(authority.toLowerCase(Locale.ROOT), key -> new Peer(authority, to.port()));
    }

    enum Admission {
        /** It has its slot, and the caller is to start it. That spares most hops a change of thread. */
        START_NOW,
        QUEUED,
        /** The peer's queue is full. The larger the errand, the sooner that is. */
        QUEUE_FULL
    }

    synchronized Admission enqueue(Peer peer, PeerRequest request) {
        if (peer.queue.isEmpty() && hasRoom(peer)) {
            occupy(peer, request);
            return Admission.START_NOW;
        }
        if (peer.queue.size() >= maxQueueLength / request.weight()) {
            return Admission.QUEUE_FULL;
        }
        peer.queue.addLast(request);
        startQueued(peer);
        return Admission.QUEUED;
    }

    private void occupy(Peer peer, PeerRequest request) {
        peer.usedSlots += request.weight();
        usedSlots += request.weight();
    }

    synchronized void enqueueFirst(Peer peer, PeerRequest request) {
        peer.queue.addFirst(request);
        startQueued(peer);
    }

    synchronized void finished(Peer peer, PeerRequest request) {
        peer.usedSlots -= request.weight();
        usedSlots -= request.weight();
        while (usedSlots < MAX_SLOTS && !waitingForFirstSlot.isEmpty()) {
            Peer next = waitingForFirstSlot.iterator().next();
            waitingForFirstSlot.remove(next);
            startQueued(next);
        }
        startQueued(peer);
    }

    private void startQueued(Peer peer) {
        while (!peer.queue.isEmpty() && hasRoom(peer)) {
            PeerRequest request = peer.queue.removeFirst();
            occupy(peer, request);
            start.accept(peer, request);
        }
        if (peer.usedSlots == 0 && !peer.queue.isEmpty()) {
            waitingForFirstSlot.add(peer);
        }
    }

    private boolean hasRoom(Peer peer) {
        if (peer.usedSlots == 0) {
            return usedSlots < MAX_SLOTS;
        }
        return usedSlots < MAX_SLOTS / 2 && peer.usedSlots < (peer.isFroggy ? FROGGY_SLOTS : FOREIGN_SLOTS);
    }

    synchronized boolean hasQueue(Peer peer) {
        return !peer.queue.isEmpty();
    }

    /** Takes out the errands that would fail to connect just as one has done. */
    synchronized List<PeerRequest> removeQueued(Peer peer, List<InetAddress> addresses) {
        List<PeerRequest> taken = new ArrayList<>();
        peer.queue.removeIf(request -> request.addresses().equals(addresses) && taken.add(request));
        return taken;
    }
}
