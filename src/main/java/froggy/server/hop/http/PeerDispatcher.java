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
 * A peer that has not just answered as a Froggy is also limited by its {@link Backlog}. Any thread may call it.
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
    private static final int MAX_WATCHING_SLOTS = 512;
    private static final int MAX_SHARED_REQUESTS = 4;
    private static final int MAX_IDLE_PEERS = 1024;

    private final int maxQueueLength;
    private final Clock clock;
    private final Consumer<PeerRequest> start;
    private final Consumer<PeerRequest> onBacklogFull;
    private final Map<String, Peer> peers = new LinkedHashMap<>(16, 0.75f, true);

    /** Peers with a queue but no call in progress, because every slot is in use. */
    private final Set<Peer> waitingForFirstSlot = new LinkedHashSet<>();

    private int usedSlots;
    private int watchingSlots;

    /**
     * Both callbacks are called with this object locked, so they must only pass the request to another thread.
     *
     * @param onBacklogFull gets the hop that is held up, and must lead to {@link #backlogChecked}
     */
    PeerDispatcher(int maxQueueLength, Clock clock, Consumer<PeerRequest> start, Consumer<PeerRequest> onBacklogFull) {
        this.clock = clock;
        this.maxQueueLength = maxQueueLength;
        this.start = start;
        this.onBacklogFull = onBacklogFull;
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
        if (peer.queue.isEmpty() && mayStart(request)) {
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
        request.peer().backlog.started(request);
        request.peer().usedSlots += slots(request);
        usedSlots += slots(request);
        request.peer().sharedRequests += request.canShare() ? 1 : 0;
    }

    synchronized void enqueueFirst(PeerRequest request) {
        request.peer().queue.addFirst(request);
        startQueued(request.peer());
    }

    synchronized long lastSent(Peer peer) {
        return peer.backlog.lastNumber();
    }

    synchronized long replies(Peer peer) {
        return peer.backlog.replies();
    }

    /** Returns how many requests the peer may have to serve before this one. */
    synchronized int sent(PeerRequest request) {
        int ahead = request.peer().backlog.sent(request);
        startQueued(request.peer());
        return ahead;
    }

    synchronized void backlogChecked(Peer peer) {
        peer.checkingBacklog = false;
        startQueued(peer);
    }

    /** The call ended because the peer answered or hung up. {@code lastSent} is from before the call began. */
    synchronized void replied(PeerRequest request, long lastSent) {
        request.peer().backlog.replied(request, lastSent);
        free(request);
    }

    /** The call ended with no sign from the peer. */
    synchronized void unanswered(PeerRequest request) {
        request.peer().backlog.unanswered(request);
        free(request);
    }

    /** Whether an answered call may watch for a reset outside the peer's slots. If so, {@link #endWatch} must follow. */
    synchronized boolean beginWatch(PeerRequest request) {
        boolean fits = watchingSlots < MAX_WATCHING_SLOTS && request.peer().watchingSlots < MAX_WATCHING_SLOTS / 2;
        if (fits) {
            watchingSlots += slots(request);
            request.peer().watchingSlots += slots(request);
        }
        return fits;
    }

    synchronized void endWatch(PeerRequest request) {
        watchingSlots -= slots(request);
        request.peer().watchingSlots -= slots(request);
    }

    private void free(PeerRequest request) {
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

    private boolean mayStart(PeerRequest request) {
        return hasRoom(request.peer()) && !waitsToShare(request) && !waitsForBacklog(request);
    }

    private boolean waitsForBacklog(PeerRequest request) {
        return request.carriesPrograms()
                && !request.peer().backlog.hasRoom()
                && !request.peer().isFroggyNow(clock);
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
        while (!peer.queue.isEmpty() && mayStart(peer.queue.getFirst())) {
            startNext(peer);
        }
        if (peer.queue.isEmpty()) {
            return;
        }
        if (!waitsForBacklog(peer.queue.getFirst())) {
            if (peer.usedSlots == 0) {
                waitingForFirstSlot.add(peer);
            }
        } else if (!peer.checkingBacklog) {
            peer.checkingBacklog = true;
            onBacklogFull.accept(peer.queue.getFirst());
        }
    }

    private static int slots(PeerRequest request) {
        return (int) Math.min(FOREIGN_SLOTS, 1 + request.bodyBytes() / BYTES_PER_SLOT);
    }

    private boolean hasRoom(Peer peer) {
        if (peer.usedSlots == 0) {
            return usedSlots < MAX_SLOTS;
        }
        return usedSlots < MAX_SLOTS / 2 && peer.usedSlots < (peer.wasFroggy() ? FROGGY_SLOTS : FOREIGN_SLOTS);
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
