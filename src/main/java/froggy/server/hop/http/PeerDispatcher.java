package froggy.server.hop.http;

import froggy.lang.Exp.Goto;
import froggy.server.run.time.Clock;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Limits the calls in progress. Each peer has its own queue, so a slow peer delays no other. A call takes one slot,
 * or several if its body is large, which also bounds memory. Half of the slots are kept for peers that have none.
 * Any thread may call it.
 *
 * <p>To a peer that takes batches, a small hop waits while another is in progress, and all that have waited then share
 * the next request. So do hops that set off together. A batch only ever follows closely on a response that offered
 * to take one.
 */
final class PeerDispatcher {
    static final int MAX_SLOTS = 1024;
    static final int FOREIGN_SLOTS = 32;
    private static final int BYTES_PER_SLOT = 32 * 1024;
    private static final int FROGGY_SLOTS = 64;
    private static final int MAX_SHARED_REQUESTS = 4;
    private static final int MAX_IDLE_PEERS = 1024;

    private final int maxQueueLength;
    private final Clock clock;
    private final Consumer<PeerRequest> start;
    private final Map<String, Peer> peers = new LinkedHashMap<>(16, 0.75f, true);

    /** Peers with a queue but no call in progress, because every slot is in use. */
    private final Set<Peer> waitingForFirstSlot = new LinkedHashSet<>();

    private int usedSlots;

    /** {@code start} is called with this object locked, so it must only pass the request to another thread. */
    PeerDispatcher(int maxQueueLength, Clock clock, Consumer<PeerRequest> start) {
        this.clock = clock;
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
        /** The caller starts the request itself, which spares most hops a change of thread. */
        START_NOW,
        QUEUED,
        /** The larger the request, the shorter the queue that counts as full. */
        QUEUE_FULL
    }

    /** If the request can start now, it takes along those at the head of {@code following} that can share it. */
    synchronized Admission enqueue(PeerRequest request, Deque<PeerRequest> following) {
        Peer peer = request.peer();
        if (peer.queue.isEmpty() && hasRoom(peer) && !waitsToShare(request)) {
            fill(request, following);
            occupy(request);
            return Admission.START_NOW;
        }
        if (peer.queue.size() >= maxQueueLength / slots(request)) {
            return Admission.QUEUE_FULL;
        }
        peer.queue.addLast(request);
        startQueued(peer);
        return Admission.QUEUED;
    }

    private void occupy(PeerRequest request) {
        request.peer().usedSlots += slots(request);
        usedSlots += slots(request);
        request.peer().sharedRequests += request.canShare() ? 1 : 0;
    }

    synchronized void enqueueFirst(PeerRequest request) {
        request.peer().queue.addFirst(request);
        startQueued(request.peer());
    }

    synchronized void finished(PeerRequest request) {
        request.peer().usedSlots -= slots(request);
        usedSlots -= slots(request);
        request.peer().sharedRequests -= request.canShare() ? 1 : 0;
        while (usedSlots < MAX_SLOTS && !waitingForFirstSlot.isEmpty()) {
            Peer next = waitingForFirstSlot.iterator().next();
            waitingForFirstSlot.remove(next);
            startQueued(next);
        }
        startQueued(request.peer());
        startFullBatches(request.peer());
    }

    private static boolean waitsToShare(PeerRequest request) {
        return request.canShare() && request.peer().takesBatches && request.peer().sharedRequests > 0;
    }

    /** With a long queue, a few batches overlap, so that the peer reads one while it commits another. */
    private void startFullBatches(Peer peer) {
        while (peer.queue.size() >= HopBatch.MAX_HOPS
                && peer.takesBatchNow(clock)
                && peer.sharedRequests < MAX_SHARED_REQUESTS
                && hasRoom(peer)) {
            startNext(peer);
        }
    }

    private void startNext(Peer peer) {
        PeerRequest request = peer.queue.removeFirst();
        fill(request, peer.queue);
        occupy(request);
        start.accept(request);
    }

    private void fill(PeerRequest request, Deque<PeerRequest> waiting) {
        if (request.peer().takesBatchNow(clock)) {
            while (!waiting.isEmpty() && request.add(waiting.getFirst())) {
                waiting.removeFirst();
            }
        }
    }

    private void startQueued(Peer peer) {
        while (!peer.queue.isEmpty() && hasRoom(peer) && !waitsToShare(peer.queue.getFirst())) {
            startNext(peer);
        }
        if (peer.usedSlots == 0 && !peer.queue.isEmpty()) {
            waitingForFirstSlot.add(peer);
        }
    }

    private static int slots(PeerRequest request) {
        return (int) Math.min(FOREIGN_SLOTS, 1 + request.bodyBytes() / BYTES_PER_SLOT);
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

    /** Removes and returns the queued requests that would connect to these addresses. */
    synchronized List<PeerRequest> removeQueued(Peer peer, List<InetAddress> addresses) {
        List<PeerRequest> removed = new ArrayList<>();
        peer.queue.removeIf(request -> request.addresses().equals(addresses) && removed.add(request));
        return removed;
    }
}
