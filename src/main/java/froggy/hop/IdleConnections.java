package froggy.hop;

import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The connections that wait to be used again. The newest is used first, so that spare ones time out. */
final class IdleConnections {
    private static final int MOST = PeerDispatcher.MAX_SLOTS / 2;

    private final Map<InetSocketAddress, Deque<PeerConnection>> byAddress = new HashMap<>();
    private int count;
    private boolean closed;

    /** Keeps the connection, or closes it if there is no room. */
    synchronized void add(PeerConnection connection) {
        if (closed || count == MOST) {
            connection.close();
            return;
        }
        connection.becomeIdle();
        byAddress
                .computeIfAbsent(connection.address(), any -> new ArrayDeque<>())
                .addFirst(connection);
        count++;
    }

    synchronized Optional<PeerConnection> take(InetSocketAddress address) {
        Optional<PeerConnection> newest =
                Optional.ofNullable(byAddress.get(address)).map(Deque::getFirst);
        newest.ifPresent(this::remove);
        return newest;
    }

    synchronized void remove(PeerConnection connection) {
        Deque<PeerConnection> waiting = byAddress.get(connection.address());
        if (waiting != null && waiting.remove(connection)) {
            count--;
            if (waiting.isEmpty()) {
                byAddress.remove(connection.address());
            }
        }
    }

    synchronized void close() {
        closed = true;
        byAddress.values().forEach(waiting -> waiting.forEach(PeerConnection::close));
    }
}
