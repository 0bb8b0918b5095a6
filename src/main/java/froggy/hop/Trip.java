package froggy.hop;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.host.Futures;
import froggy.host.Parcel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** An errand that has its slot: connect, exchange, note what was learnt of the peer, and give the slot back. */
record Trip(Road road, Peer peer, Errand errand) {
    private static final Logger LOG = Logger.getLogger(Trip.class.getName());

    private static final long PATIENCE = 5 * SECOND;

    /** For a peer that never answers, while other programs queue for it. */
    private static final long HURRY = 500 * MILLISECOND;

    /** Writing a megabyte of JSON takes tens of megabytes for a moment, so large bodies take turns. */
    private static final Object LARGE_BODIES = new Object();

    void start() {
        connect(peer.inOrder(errand.addresses()));
    }

    private void connect(List<InetAddress> addresses) {
        InetSocketAddress address = new InetSocketAddress(addresses.get(0), peer.port);
        Optional<PeerConnection> open = peer.ours ? road.sockets().idle().take(address) : Optional.empty();
        if (open.isPresent()) {
            connected(open.get());
            return;
        }
        road.sockets().connect(address, this::connected, reason -> {
            if (addresses.size() > 1) {
                connect(addresses.subList(1, addresses.size()));
            } else {
                unreachable(reason);
            }
        });
    }

    private void unreachable(String reason) {
        List<Errand> alike = road.lanes().takeAllFor(peer, errand.addresses());
        road.lanes().done(peer, errand);
        road.work().execute(() -> {
            errand.unreachable(reason);
            alike.forEach(other -> other.unreachable(reason));
        });
    }

    private void connected(PeerConnection connection) {
        peer.lastReached = connection.address().getAddress();
        long sendBy = road.deadlines().now() + Parcel.SENDING_TIME;
        Futures.then(errand.claim(), claimed -> {
            if (claimed) {
                send(connection, peer.refusesItsName ? addressAsHost(connection) : peer.authority, sendBy);
            } else {
                connection.close();
                road.lanes().done(peer, errand);
            }
        });
    }

    private String addressAsHost(PeerConnection connection) {
        return HostHeader.of(connection.address().getAddress(), peer.port);
    }

    private void send(PeerConnection connection, String host, long sendBy) {
        if (errand.weight() == 1) {
            exchange(connection, host, sendBy);
            return;
        }
        road.slowWork().execute(() -> {
            synchronized (LARGE_BODIES) {
                exchange(connection, host, sendBy);
            }
        });
    }

    private void exchange(PeerConnection connection, String host, long sendBy) {
        Request request;
        try {
            request = errand.request(host);
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.log(Level.SEVERE, "A request to " + peer.authority + " could not be made; it is tried again", failure);
            connection.close();
            conclude(new Reply.NoAnswer(Reply.Cause.HUNG_UP, false));
            return;
        }
        Exchange.Listener listener = new Exchange.Listener() {
            @Override
            public long sent() {
                errand.sent();
                return patience(request, sendBy);
            }

            @Override
            public void finished(Reply reply, boolean reusable) {
                release(connection, reply, reusable);
                concludeOrChangeHost(reply, connection, host, sendBy);
            }
        };
        new Exchange(connection, request, road.deadlines(), sendBy, listener).start();
    }

    /** The end of a long request may still be in our buffer, so a slow reader keeps its whole sending time. */
    private long patience(Request request, long sendBy) {
        if (peer.silent && !peer.ours && road.lanes().hasQueue(peer)) {
            return HURRY;
        }
        return request.isLong() ? Math.max(PATIENCE, sendBy - road.deadlines().now()) : PATIENCE;
    }

    /** A stale socket would swallow a program, which is only harmless where it can be sent again. */
    private void release(PeerConnection connection, Reply reply, boolean reusable) {
        if (reusable && reply instanceof Reply.Answer answer && answer.isOurs()) {
            road.sockets().idle().add(connection);
        } else if (reply.whole()) {
            connection.close();
        } else {
            connection.abort();
        }
    }

    private void concludeOrChangeHost(Reply reply, PeerConnection used, String host, long sendBy) {
        if (reply instanceof Reply.Answer answer) {
            boolean refused = HostHeader.isRefusal(answer.head());
            if (!host.equals(peer.authority)) {
                peer.refusesItsName = !refused;
            } else if (refused && HostHeader.isUnusual(host) && !host.equals(addressAsHost(used))) {
                road.sockets()
                        .connect(used.address(), next -> send(next, addressAsHost(next), sendBy), this::unreachable);
                return;
            }
        }
        conclude(reply);
    }

    private void conclude(Reply reply) {
        try {
            errand.answered(reply);
        } finally {
            road.lanes().done(peer, errand);
        }
    }
}
