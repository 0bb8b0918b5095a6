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
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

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
final class PeerCall {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** For a peer that never answers, while other programs queue for it. */
    private static final Duration SHORT_TIMEOUT = Duration.ofMillis(500);

    /** What all calls share. */
    record Context(
            ConnectionPool pool, PeerDispatcher dispatcher, Deadlines deadlines, Executor work, HeapBudget heap) {}

    private final Context context;
    private final PeerRequest request;
    private final Peer peer;
    private final long lastSentAtStart;

    /** Whether it has been answered and has given back its slots, and now only watches for a reset. */
    private volatile boolean watching;

    PeerCall(Context context, PeerRequest request) {
        this.context = context;
        this.request = request;
        this.peer = request.peer();
        this.lastSentAtStart = context.dispatcher.lastSent(peer);
    }

    void start() {
        connect(peer.lastReachedFirst(request.addresses()));
    }

    private void connect(List<InetAddress> addresses) {
        InetSocketAddress address = new InetSocketAddress(addresses.get(0), peer.port);
        boolean toFroggy = peer.isFroggyNow(address.getAddress(), context.deadlines.clock());
        Consumer<PeerConnection> claim = connection -> claim(connection, toFroggy);
        PeerConnection idle = peer.wasFroggy() ? context.pool.takeIdle(address) : null;
        if (idle != null) {
            claim.accept(idle);
        } else if (addresses.size() > 1) {
            context.pool.connect(address, claim, reason -> connect(addresses.subList(1, addresses.size())));
        } else {
            context.pool.connect(address, claim, this::fail);
        }
    }

    private void fail(String reason) {
        peer.takesBatches = false;
        peer.forgetFroggyAnswer();
        List<PeerRequest> queued = context.dispatcher.removeQueued(peer, request.addresses());
        context.dispatcher.unanswered(request);
        context.work.execute(() -> {
            request.failed(reason);
            queued.forEach(other -> other.failed(reason));
        });
    }

    private void claim(PeerConnection connection, boolean toFroggy) {
        peer.lastReached = connection.address().getAddress();
        long sendBy = context.deadlines.clock().after(HopAttempt.SENDING_TIME);
        // A claim that fails must free its slots too, or every later hop to this peer would wait for it.
        CompletableFuture<Boolean> claim =
                CompletableFuture.completedFuture(request).thenCompose(it -> it.claim(toFroggy));
        Futures.logFailure(claim.whenComplete((claimed, bug) -> {
            if (bug == null && claimed) {
                send(connection, peer.refusesItsName ? addressAsHost(connection) : peer.authority, sendBy);
            } else {
                connection.close();
                context.dispatcher.unanswered(request);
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
                return responseTimeout(bytes, context.dispatcher.sent(request), sendBy);
            }

            @Override
            public void watchingForReset() {
                if (context.dispatcher.beginWatch(request)) {
                    watching = true;
                    context.dispatcher.replied(request, lastSentAtStart);
                }
            }

            @Override
            public void finished(Reply reply, boolean reusable) {
                boolean fromFroggy = reply instanceof Reply.Answer answer && answer.isFromFroggy();
                if (fromFroggy) {
                    peer.answeredAsFroggy(connection.address().getAddress(), context.deadlines.clock());
                } else {
                    peer.forgetFroggyAnswer();
                }
                // A server may close a kept connection just as a request is written, and that looks the same as taking
                // the program without an answer. Only a Froggy can safely be sent it again.
                if (reusable && fromFroggy) {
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

    /**
     * A server with one thread serves the requests that are ahead first. The end of a long request may still be in the
     * send buffer, so a slow reader keeps its whole sending time.
     */
    private Duration responseTimeout(RequestBytes bytes, int ahead, long sendBy) {
        if (request.carriesPrograms() && peer.silent && !peer.wasFroggy() && context.dispatcher.hasQueue(peer)) {
            return SHORT_TIMEOUT;
        }
        Duration left = context.deadlines.clock().until(sendBy);
        Duration wanted = bytes.isLong() ? left : Collections.min(List.of(left, TIMEOUT.multipliedBy(ahead + 1L)));
        return Collections.max(List.of(wanted, TIMEOUT));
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
            if (watching) {
                context.dispatcher.endWatch(request);
            } else if (reply instanceof Reply.NoAnswer none && none.cause() == HopOutcome.Cause.TIMED_OUT) {
                context.dispatcher.unanswered(request);
            } else {
                context.dispatcher.replied(request, lastSentAtStart);
            }
        }
    }
}
