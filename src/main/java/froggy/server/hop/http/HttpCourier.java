package froggy.server.hop.http;

import froggy.lang.Exp.Goto;
import froggy.server.hop.AddressPolicy;
import froggy.server.hop.Courier;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.executor.Futures;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.executor.Scheduler;
import froggy.server.run.stay.Reach;
import froggy.server.run.time.Clock;
import froggy.server.run.time.Deadlines;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Sends programs over HTTP. Any thread may call it. {@link PeerCall} lays out the steps of a call. */
public final class HttpCourier implements Courier, AutoCloseable {
    /** Looks up a DNS name, and may block. */
    public interface Resolver {
        InetAddress[] resolve(String name) throws UnknownHostException;
    }

    /** Hops with the same route need only one look-up and one judgement between them. */
    private record Route(Goto to, Reach reach) {}

    /** A peer whose backlog has been full for this long, with no reply, is asked for its status. */
    private static final Duration BACKLOG_PATIENCE = Duration.ofMillis(100);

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
        PeerDispatcher dispatcher = new PeerDispatcher(
                maxQueueLength, clock, request -> scheduler.execute(() -> start(request)), this::checkBacklog);
        this.context = new PeerCall.Context(new ConnectionPool(), dispatcher, deadlines, scheduler, heap);
    }

    private void start(PeerRequest request) {
        if (!closed) {
            new PeerCall(context, request).start();
        }
    }

    /** A peer that is slow to answer run.html, or never does, shows by answering a probe that it has accepted the hops. */
    private void checkBacklog(PeerRequest waiting) {
        PeerDispatcher dispatcher = context.dispatcher();
        Peer peer = waiting.peer();
        long replies = dispatcher.replies(peer);
        context.deadlines().after(BACKLOG_PATIENCE, () -> {
            if (dispatcher.replies(peer) == replies && dispatcher.hasQueue(peer)) {
                Futures.then(
                        probe(peer, waiting.addresses()),
                        outcome -> context.work().execute(() -> dispatcher.backlogChecked(peer)));
            } else {
                dispatcher.backlogChecked(peer);
            }
        });
    }

    @Override
    public void send(List<HopAttempt> attempts) {
        Map<Route, List<HopAttempt>> byRoute = new LinkedHashMap<>();
        for (HopAttempt attempt : attempts) {
            byRoute.computeIfAbsent(new Route(attempt.to(), attempt.reach()), route -> new ArrayList<>())
                    .add(attempt);
        }
        byRoute.forEach(
                (route, group) -> Futures.then(dns.resolve(route.to().host()), found -> send(route, found, group)));
    }

    private void send(Route route, List<InetAddress> found, List<HopAttempt> attempts) {
        List<InetAddress> allowed = allowed(route.reach(), route.to(), found);
        if (allowed.isEmpty()) {
            HopOutcome outcome = noAddress(route, found);
            attempts.forEach(attempt -> attempt.complete(outcome));
            return;
        }
        Peer peer = context.dispatcher().peer(route.to());
        Deque<PeerRequest> requests = new ArrayDeque<>(attempts.size());
        for (HopAttempt attempt : attempts) {
            requests.add(
                    new HopRequest(peer, allowed, attempt, context.deadlines().clock()));
        }
        while (!requests.isEmpty()) {
            PeerRequest request = requests.removeFirst();
            switch (context.dispatcher().enqueue(request, requests)) {
                case START_NOW -> start(request);
                case QUEUE_FULL -> request.failed("many programs are waiting for it");
                case QUEUED -> {}
            }
        }
    }

    @Override
    public CompletableFuture<HopOutcome> ask(Goto to, Reach reach) {
        return dns.resolve(to.host()).thenCompose(found -> {
            List<InetAddress> allowed = allowed(reach, to, found);
            if (allowed.isEmpty()) {
                return CompletableFuture.completedFuture(noAddress(new Route(to, reach), found));
            }
            return probe(context.dispatcher().peer(to), allowed);
        });
    }

    /** Concurrent callers for one peer share one probe, which goes to the head of its queue. */
    private CompletableFuture<HopOutcome> probe(Peer peer, List<InetAddress> addresses) {
        CompletableFuture<HopOutcome> result = new CompletableFuture<>();
        CompletableFuture<HopOutcome> inProgress = peer.probes.putIfAbsent(addresses, result);
        if (inProgress != null) {
            return inProgress;
        }
        context.dispatcher()
                .enqueueFirst(new PeerProbe(peer, addresses, context.deadlines().clock(), result));
        return result;
    }

    private HopOutcome noAddress(Route route, List<InetAddress> found) {
        return found.isEmpty()
                ? new HopOutcome.NotSent("no address was found for its name")
                : new HopOutcome.Forbidden(
                        policy.refusal(route.reach(), route.to().host(), found.get(0))
                                .orElseThrow());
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
