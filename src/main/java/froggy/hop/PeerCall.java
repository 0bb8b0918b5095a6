package froggy.hop;

import froggy.host.Futures;
import froggy.host.HopAttempt;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** An errand that has its slot: connect, exchange, note what was learnt of the peer, and give the slot back. */
record PeerCall(CallContext context, Peer peer, PeerRequest errand) {

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** For a peer that never answers, while other programs queue for it. */
    private static final Duration HURRY = Duration.ofMillis(500);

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
        long sendBy = context.deadlines().clock().after(HopAttempt.SENDING_TIME);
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
        CompletableFuture<RequestBytes> built = context.heap().submit(errand.bodyBytes(), () -> errand.request(host));
        Futures.logFailure(built.whenComplete((request, failure) -> {
            if (failure == null) {
                exchange(connection, request, host, sendBy);
            } else {
                // Nothing was sent, so it is tried again.
                connection.close();
                conclude(new Reply.NoAnswer(Reply.Cause.HUNG_UP, false));
            }
        }));
    }

    private void exchange(PeerConnection connection, RequestBytes request, String host, long sendBy) {
        Exchange.Listener listener = new Exchange.Listener() {
            @Override
            public Duration sent() {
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
    private Duration patience(RequestBytes request, long sendBy) {
        if (peer.silent && !peer.isFroggy && context.dispatcher().hasQueue(peer)) {
            return HURRY;
        }
        Duration left = context.deadlines().clock().until(sendBy);
        return request.isLong() && left.compareTo(PATIENCE) > 0 ? left : PATIENCE;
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
