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
record PeerCall(CallContext context, Peer peer, PeerRequest request) {

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** For a peer that never answers, while other programs queue for it. */
    private static final Duration SHORT_TIMEOUT = Duration.ofMillis(500);

    void start() {
        connect(peer.lastReachedFirst(request.addresses()));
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
        List<PeerRequest> alike = context.dispatcher().removeQueued(peer, request.addresses());
        context.dispatcher().finished(peer, request);
        context.work().execute(() -> {
            request.failed(reason);
            alike.forEach(other -> other.failed(reason));
        });
    }

    private void connected(PeerConnection connection) {
        peer.lastReached = connection.address().getAddress();
        long sendBy = context.deadlines().clock().after(HopAttempt.SENDING_TIME);
        Futures.then(request.claim(), claimed -> {
            if (claimed) {
                send(connection, peer.refusesItsName ? addressAsHost(connection) : peer.authority, sendBy);
            } else {
                connection.close();
                context.dispatcher().finished(peer, request);
            }
        });
    }

    private String addressAsHost(PeerConnection connection) {
        return HostHeader.of(connection.address().getAddress(), peer.port);
    }

    private void send(PeerConnection connection, String host, long sendBy) {
        CompletableFuture<RequestBytes> built = context.heap().submit(request.bodyBytes(), () -> request.encode(host));
        Futures.logFailure(built.whenComplete((bytes, failure) -> {
            if (failure == null) {
                exchange(connection, bytes, host, sendBy);
            } else {
                // Nothing was sent, so it is tried again.
                connection.close();
                finish(new Reply.NoAnswer(Reply.Cause.HUNG_UP, false));
            }
        }));
    }

    private void exchange(PeerConnection connection, RequestBytes bytes, String host, long sendBy) {
        Exchange.Listener listener = new Exchange.Listener() {
            @Override
            public Duration sent() {
                request.sent();
                return responseTimeout(bytes, sendBy);
            }

            @Override
            public void finished(Reply reply, boolean reusable) {
                release(connection, reply, reusable);
                concludeOrChangeHost(reply, connection, host, sendBy);
            }
        };
        new Exchange(connection, bytes, context.deadlines(), sendBy, listener).start();
    }

    /** The end of a long request may still be in our buffer, so a slow reader keeps its whole sending time. */
    private Duration responseTimeout(RequestBytes bytes, long sendBy) {
        if (peer.silent && !peer.isFroggy && context.dispatcher().hasQueue(peer)) {
            return SHORT_TIMEOUT;
        }
        Duration left = context.deadlines().clock().until(sendBy);
        return bytes.isLong() && left.compareTo(TIMEOUT) > 0 ? left : TIMEOUT;
    }

    /** A stale socket would swallow a program, which is only harmless where it can be sent again. */
    private void release(PeerConnection connection, Reply reply, boolean reusable) {
        if (reusable && reply instanceof Reply.Answer answer && answer.isFromFroggy()) {
            context.connector().idle().add(connection);
        } else if (reply.fullySent()) {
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
        finish(reply);
    }

    private void finish(Reply reply) {
        try {
            request.answered(reply);
        } finally {
            context.dispatcher().finished(peer, request);
        }
    }
}
