package froggy.hop;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.host.Futures;
import froggy.host.HopAttempt;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** An errand that has its slot: connect, exchange, note what was learnt of the peer, and give the slot back. */
record PeerCall(CallContext context, Peer peer, PeerRequest errand) {
    private static final Logger LOG = Logger.getLogger(PeerCall.class.getName());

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
        Optional<PeerConnection> open =
                peer.isFroggy ? context.connector().idle().take(address) : Optional.empty();
        if (open.isPresent()) {
            connected(open.get());
            return;
        }
        context.connector().connect(address, this::connected, reason -> {
            if (addresses.size() > 1) {
                connect(addresses.subList(1, addresses.size()));
            } else {
                unreachable(reason);
            }
        });
    }

    private void unreachable(String reason) {
        List<PeerRequest> alike = context.dispatcher().takeAllFor(peer, errand.addresses());
        context.dispatcher().done(peer, errand);
        context.work().execute(() -> {
            errand.unreachable(reason);
            alike.forEach(other -> other.unreachable(reason));
        });
    }

    private void connected(PeerConnection connection) {
        peer.lastReached = connection.address().getAddress();
        long sendBy = context.deadlines().now() + HopAttempt.SENDING_TIME;
        Futures.then(errand.claim(), claimed -> {
            if (claimed) {
                send(connection, peer.refusesItsName ? addressAsHost(connection) : peer.authority, sendBy);
            } else {
                connection.close();
                context.dispatcher().done(peer, errand);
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
        context.slowWork().execute(() -> {
            synchronized (LARGE_BODIES) {
                exchange(connection, host, sendBy);
            }
        });
    }

    private void exchange(PeerConnection connection, String host, long sendBy) {
        RequestBytes request;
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
        new Exchange(connection, request, context.deadlines(), sendBy, listener).start();
    }

    /** The end of a long request may still be in our buffer, so a slow reader keeps its whole sending time. */
    private long patience(RequestBytes request, long sendBy) {
        if (peer.silent && !peer.isFroggy && context.dispatcher().hasQueue(peer)) {
            return HURRY;
        }
        return request.isLong()
                ? Math.max(PATIENCE, sendBy - context.deadlines().now())
                : PATIENCE;
    }

    /** A stale socket would swallow a program, which is only harmless where it can be sent again. */
    private void release(PeerConnection connection, Reply reply, boolean reusable) {
        if (reusable && reply instanceof Reply.Answer answer && answer.isFromFroggy()) {
            context.connector().idle().add(connection);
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
                context.connector()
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
            context.dispatcher().done(peer, errand);
        }
    }
}
