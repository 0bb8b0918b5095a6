package froggy.hop;

import froggy.host.Courier;
import froggy.host.Futures;
import froggy.host.HeapBudget;
import froggy.host.HopAttempt;
import froggy.host.HopOutcome;
import froggy.host.stay.Reach;
import froggy.lang.Exp.Goto;
import froggy.time.Clock;
import froggy.time.Deadlines;
import froggy.time.Scheduler;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Carries programs over HTTP: look the host up, judge its addresses, wait for a slot, and make the trip. */
public final class HttpCourier implements Courier, AutoCloseable {
    private final AddressPolicy policy;
    private final Clock clock;
    private final DnsCache names;
    private final CallContext context;
    private volatile boolean closed;

    /** {@code slowWork} is for DNS look-ups. {@code maxQueueLength} is for each peer. */
    public HttpCourier(
            AddressPolicy policy,
            Resolver resolver,
            Clock clock,
            Scheduler scheduler,
            Executor slowWork,
            HeapBudget heap,
            int maxQueueLength) {
        Deadlines deadlines = new Deadlines(clock, scheduler);
        this.policy = policy;
        this.clock = clock;
        this.names = new DnsCache(resolver, slowWork, deadlines);
        this.context = new CallContext(
                new ConnectionPool(), new PeerDispatcher(maxQueueLength, this::startLater), deadlines, scheduler, heap);
    }

    private void startLater(Peer peer, PeerRequest request) {
        context.work().execute(() -> start(peer, request));
    }

    private void start(Peer peer, PeerRequest request) {
        if (!closed) {
            new PeerCall(context, peer, request).start();
        }
    }

    @Override
    public void send(HopAttempt attempt) {
        Goto to = attempt.to();
        Futures.then(names.resolve(to.host()), found -> {
            List<InetAddress> allowed = allowed(attempt.reach(), to, found);
            if (found.isEmpty()) {
                attempt.complete(new HopOutcome.NotTaken("no address was found for its name"));
            } else if (allowed.isEmpty()) {
                String reason =
                        policy.refusal(attempt.reach(), to.host(), found.get(0)).orElseThrow();
                attempt.complete(new HopOutcome.Refused(reason, false));
            } else {
                deliver(new HopRequest(context.dispatcher().peer(to), allowed, attempt, clock));
            }
        });
    }

    private void deliver(HopRequest delivery) {
        switch (context.dispatcher().enqueue(delivery.peer(), delivery)) {
            case START_NOW -> start(delivery.peer(), delivery);
            case QUEUE_FULL -> delivery.failed("many programs are waiting for it");
            case QUEUED -> {}
        }
    }

    /** All who ask about one peer at the same time share one question, which goes to the head of its queue. */
    @Override
    public CompletableFuture<PeerKind> identify(Goto to, Reach reach) {
        return names.resolve(to.host()).thenCompose(found -> {
            List<InetAddress> allowed = allowed(reach, to, found);
            if (allowed.isEmpty()) {
                return CompletableFuture.completedFuture(PeerKind.UNKNOWN);
            }
            Peer peer = context.dispatcher().peer(to);
            CompletableFuture<PeerKind> result = new CompletableFuture<>();
            CompletableFuture<PeerKind> underWay = peer.probes.putIfAbsent(allowed, result);
            if (underWay != null) {
                return underWay;
            }
            context.dispatcher().enqueueFirst(peer, new PeerProbe(peer, allowed, result));
            return result;
        });
    }

    private List<InetAddress> allowed(Reach reach, Goto to, List<InetAddress> found) {
        return found.stream()
                .filter(address -> policy.refusal(reach, to.host(), address).isEmpty())
                .toList();
    }

    /** Gives the exchanges under way a moment to end. Those still queued are left for the next start. */
    @Override
    public void close() {
        closed = true;
        context.connector().close();
        context.deadlines().close();
    }
}
