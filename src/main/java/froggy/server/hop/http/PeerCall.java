package froggy.server.hop.http;

import froggy.server.hop.AddressPolicy;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.executor.Futures;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Runs one {@link PeerRequest}. No step waits for a peer, so a call moves between threads. Its life, in order:
 *
 * <ol>
 *   <li>{@link HttpCourier} has {@link DnsCache} look the host up, and keeps what {@link AddressPolicy} allows.
 *   <li>{@link PeerDispatcher} grants slots: at once on the same thread, or later on the work executor. Hops
 *       that have queued meanwhile may share the request.
 *   <li>The call takes an idle connection, or tries each address and goes on in the I/O thread. If none connects,
 *       it ends with {@code failed} on the work executor, and so do the queued requests for those addresses.
 *   <li>It calls {@code claim}, and goes on in the thread that completes the claim.
 *   <li>It calls {@code encode}, on the {@link HeapBudget}'s executor if the body is large.
 *   <li>An {@link Exchange} writes the request and calls {@code sent}. The I/O thread reads the reply.
 *   <li>The connection is pooled or closed. If the peer refused the {@link HostHeader}, steps 5 to 7 run again.
 *   <li>It ends with {@code answered}, on the I/O thread or a deadline's, and frees its slots. It is for
 *       the retry policy to decide what follows.
 * </ol>
 */
record PeerCall(Context context, Peer peer, PeerRequest request) {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** For a peer that never answers, while other programs queue for it. */
    private static final Duration SHORT_TIMEOUT = Duration.ofMillis(500);

    /** What all calls share. */
    record Context(
            ConnectionPool pool, PeerDispatcher dispatcher, Deadlines deadlines, Executor work, HeapBudget heap) {}

    void start() {
        connect(peer.lastReachedFirst(request.addresses()));
    }

    private void connect(List<InetAddress> addresses) {
        InetSocketAddress address = new InetSocketAddress(addresses.get(0), peer.port);
        PeerConnection idle = peer.isFroggy ? context.pool.takeIdle(address) : null;
        if (idle != null) {
            claim(idle);
        } else if (addresses.size() > 1) {
            context.pool.connect(address, this::claim, reason -> connect(addresses.subList(1, addresses.size())));
        } else {
            context.pool.connect(address, this::claim, this::fail);
        }
    }

    private void fail(String reason) {
        peer.takesBatches = false;
        List<PeerRequest> queued = context.dispatcher.removeQueued(peer, request.addresses());
        context.dispatcher.finished(request);
        context.work.execute(() -> {
            request.failed(reason);
            queued.forEach(other -> other.failed(reason));
        });
    }

    private void claim(PeerConnection connection) {
        peer.lastReached = connection.address().getAddress();
        long sendBy = context.deadlines.clock().after(HopAttempt.SENDING_TIME);
        // A claim that fails must free its slots too, or every later hop to this peer would wait for it.
        CompletableFuture<Boolean> claim =
                CompletableFuture.completedFuture(request).thenCompose(PeerRequest::claim);
        Futures.logFailure(claim.whenComplete((claimed, bug) -> {
            if (bug == null && claimed) {
                send(connection, peer.refusesItsName ? addressAsHost(connection) : peer.authority, sendBy);
            } else {
                connection.close();
                context.dispatcher.finished(request);
            }
        }));
    }

    private String addressAsHost(PeerConnection connection) {
        return HostHeader.of(connection.address().getAddress(), peer.port);
    }

    private void send(PeerConnection connection, String host, long sendBy) {
        CompletableFuture<RequestBytes> encoded = context.heap.submit(request.bodyBytes(), () -> request.encode(host));
        Futures.logFailure(encoded.whenComplete((bytes, failure) -> {
            if (failure == null) {
                exchange(connection, bytes, host, sendBy);
            } else {
                connection.close();
                finish(new Reply.NoAnswer(HopOutcome.Cause.HUNG_UP, /* fullySent= */ false));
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
                // A stale connection can lose a request, and only a Froggy can safely be sent one again.
                if (reusable && reply instanceof Reply.Answer answer && answer.isFromFroggy()) {
                    context.pool.addIdle(connection);
                } else if (reply.fullySent()) {
                    connection.close();
                } else {
                    connection.abort();
                }
                finishOrChangeHost(reply, connection, host, sendBy);
            }
        };
        new Exchange(connection, bytes, context.deadlines, sendBy, listener).start();
    }

    /** The end of a long request may still be in the send buffer, so a slow reader keeps its whole sending time. */
    private Duration responseTimeout(RequestBytes bytes, long sendBy) {
        if (peer.silent && !peer.isFroggy && context.dispatcher.hasQueue(peer)) {
            return SHORT_TIMEOUT;
        }
        Duration left = context.deadlines.clock().until(sendBy);
        return bytes.isLong() && left.compareTo(TIMEOUT) > 0 ? left : TIMEOUT;
    }

    private void finishOrChangeHost(Reply reply, PeerConnection used, String host, long sendBy) {
        if (reply instanceof Reply.Answer answer) {
            boolean refused = HostHeader.isRefusal(answer.head());
            if (!host.equals(peer.authority)) {
                peer.refusesItsName = !refused;
            } else if (refused && HostHeader.isUnusual(host) && !host.equals(addressAsHost(used))) {
                context.pool.connect(used.address(), next -> send(next, addressAsHost(next), sendBy), this::fail);
                return;
            }
        }
        finish(reply);
    }

    private void finish(Reply reply) {
        try {
            request.answered(reply);
        } finally {
            context.dispatcher.finished(request);
        }
    }
}
