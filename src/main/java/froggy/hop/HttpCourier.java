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
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Sends programs over HTTP. Any thread may call it. {@link PeerCall} lays out the steps of a call. */
public final class HttpCourier implements Courier, AutoCloseable {
    /** Looks up a DNS name, and may block. */
    public interface Resolver {
        InetAddress[] resolve(String name) throws UnknownHostException;
    }

    private final AddressPolicy policy;
    private final DnsCache dns;
    private final PeerCall.Context context;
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
        this.dns = new DnsCache(resolver, slowWork, deadlines);
        PeerDispatcher dispatcher =
                new PeerDispatcher(maxQueueLength, request -> scheduler.execute(() -> start(request)));
        this.context = new PeerCall.Context(new ConnectionPool(), dispatcher, deadlines, scheduler, heap);
    }

    private void start(PeerRequest request) {
        if (!closed) {
            new PeerCall(context, request.peer(), request).start();
        }
    }

    @Override
    public void send(HopAttempt attempt) {
        Goto to = attempt.to();
        Futures.then(dns.resolve(to.host()), found -> {
            List<InetAddress> allowed = allowed(attempt.reach(), to, found);
            if (found.isEmpty()) {
                attempt.complete(new HopOutcome.NotTaken("no address was found for its name"));
            } else if (allowed.isEmpty()) {
                String reason =
                        policy.refusal(attempt.reach(), to.host(), found.get(0)).orElseThrow();
                attempt.complete(new HopOutcome.Refused(reason, /* mayHaveArrived= */ false));
            } else {
                enqueue(new HopRequest(
                        context.dispatcher().peer(to),
                        allowed,
                        attempt,
                        context.deadlines().clock(),
                        this::send));
            }
        });
    }

    private void enqueue(HopRequest request) {
        switch (context.dispatcher().enqueue(request)) {
            case START_NOW -> start(request);
            case QUEUE_FULL -> request.failed("many programs are waiting for it");
            case QUEUED -> {}
        }
    }

    /** Concurrent callers for one peer share one probe, which goes to the head of its queue. */
    @Override
    public CompletableFuture<PeerKind> identify(Goto to, Reach reach) {
        return dns.resolve(to.host()).thenCompose(found -> {
            List<InetAddress> allowed = allowed(reach, to, found);
            if (allowed.isEmpty()) {
                return CompletableFuture.completedFuture(PeerKind.UNKNOWN);
            }
            Peer peer = context.dispatcher().peer(to);
            CompletableFuture<PeerKind> result = new CompletableFuture<>();
            CompletableFuture<PeerKind> inProgress = peer.probes.putIfAbsent(allowed, result);
            if (inProgress != null) {
                return inProgress;
            }
            context.dispatcher().enqueueFirst(new PeerProbe(peer, allowed, result));
            return result;
        });
    }

    private List<InetAddress> allowed(Reach reach, Goto to, List<InetAddress> found) {
        return found.stream()
                .filter(address -> policy.refusal(reach, to.host(), address).isEmpty())
                .toList();
    }

    /** Gives the exchanges in progress a moment to end. Queued requests are left for the next start. */
    @Override
    public void close() {
        closed = true;
        context.pool().close();
        context.deadlines().close();
    }
}
