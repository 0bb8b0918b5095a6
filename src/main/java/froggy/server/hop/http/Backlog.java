package froggy.server.hop.http;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * The hops whose connections a peer may not have accepted yet. A small server's listen queue holds five. Connections
 * beyond those can look open from here though the server never sees them, and their programs would be lost.
 *
 * <p>A server accepts connections in order. So any reply shows that it has accepted that connection, and all that had
 * carried their request before it was opened. {@link PeerDispatcher} guards this class.
 */
final class Backlog {
    /** This leaves a place for a {@link PeerProbe}. */
    static final int LIMIT = 4;

    private static final long NOT_SENT = Long.MAX_VALUE;

    /** The hops in progress, each with the number that it got when its request had gone. */
    private final Map<PeerRequest, Long> open = new HashMap<>();

    /** The numbers of the hops that this side stopped waiting for. They may still be in the queue. */
    private final Deque<Long> abandoned = new ArrayDeque<>();

    private long lastNumber;
    private long replies;
    private boolean ignoresProbes;

    /**
     * A peer that answers nothing at all must still get its programs. One connection at a time is safe: if the queue
     * is full, it fails to connect.
     */
    boolean hasRoom() {
        return size() < LIMIT || (ignoresProbes && !open.containsValue(NOT_SENT));
    }

    int size() {
        return open.size() + abandoned.size();
    }

    long lastNumber() {
        return lastNumber;
    }

    long replies() {
        return replies;
    }

    void started(PeerRequest request) {
        if (request.carriesPrograms()) {
            open.put(request, NOT_SENT);
        }
    }

    /** Returns how many requests may be ahead of this one. */
    int sent(PeerRequest request) {
        open.replace(request, ++lastNumber);
        return (int) open.values().stream()
                        .filter(number -> number < lastNumber)
                        .count()
                + abandoned.size();
    }

    /** The peer answered or hung up. {@code numberAtStart} is the {@link #lastNumber} from before the connection. */
    void replied(PeerRequest request, long numberAtStart) {
        open.remove(request);
        open.values().removeIf(number -> number <= numberAtStart);
        abandoned.removeIf(number -> number <= numberAtStart);
        replies++;
        ignoresProbes = false;
    }

    /** It ended with no sign from the peer. */
    void unanswered(PeerRequest request) {
        Long number = open.remove(request);
        if (number != null && number != NOT_SENT) {
            abandoned.add(number);
        }
        if (abandoned.size() > LIMIT) {
            abandoned.remove();
        }
        ignoresProbes |= !request.carriesPrograms();
    }
}
