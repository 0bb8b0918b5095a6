package froggy.hop;

import froggy.host.Clock;
import froggy.host.Courier;
import froggy.host.Deadlines;
import froggy.host.Futures;
import froggy.host.Outcome;
import froggy.host.Parcel;
import froggy.host.Reach;
import froggy.host.Scheduler;
import froggy.lang.Exp.Goto;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Carries programs over HTTP: look the host up, judge its addresses, wait for a slot, and make the trip. */
public final class HttpCourier implements Courier, AutoCloseable {
    private final AddressPolicy policy;
    private final Clock clock;
    private final Names names;
    private final Road road;
    private volatile boolean closed;

    /** {@code slowWork} is for what may block, above all DNS. {@code longestQueue} is for each peer. */
    public HttpCourier(
            AddressPolicy policy,
            Resolver resolver,
            Clock clock,
            Scheduler scheduler,
            Executor slowWork,
            int longestQueue) {
        Deadlines deadlines = new Deadlines(clock, scheduler);
        this.policy = policy;
        this.clock = clock;
        this.names = new Names(resolver, slowWork, deadlines);
        this.road = new Road(new Sockets(), new Lanes(longestQueue, this::startLater), deadlines, scheduler, slowWork);
    }

    private void startLater(Peer peer, Errand errand) {
        road.work().execute(() -> start(peer, errand));
    }

    private void start(Peer peer, Errand errand) {
        if (!closed) {
            new Trip(road, peer, errand).start();
        }
    }

    @Override
    public void send(Parcel parcel) {
        Goto to = parcel.to();
        Futures.then(names.resolve(to.host()), found -> {
            List<InetAddress> allowed = allowed(parcel.reach(), to, found);
            if (found.isEmpty()) {
                parcel.settle(new Outcome.NotTaken("no address was found for its name", 0));
            } else if (allowed.isEmpty()) {
                String reason =
                        policy.refusal(parcel.reach(), to.host(), found.get(0)).orElseThrow();
                parcel.settle(new Outcome.Refused(reason, false));
            } else {
                deliver(new Delivery(road.lanes().peer(to), allowed, parcel, clock));
            }
        });
    }

    private void deliver(Delivery delivery) {
        switch (road.lanes().add(delivery.peer(), delivery)) {
            case NOW -> start(delivery.peer(), delivery);
            case NONE -> delivery.unreachable("many programs are waiting for it");
            case QUEUED -> {}
        }
    }

    /** All who ask about one peer at the same time share one question, which goes to the head of its queue. */
    @Override
    public CompletableFuture<Kind> identify(Goto to, Reach reach) {
        return names.resolve(to.host()).thenCompose(found -> {
            List<InetAddress> allowed = allowed(reach, to, found);
            if (allowed.isEmpty()) {
                return CompletableFuture.completedFuture(Kind.UNKNOWN);
            }
            Peer peer = road.lanes().peer(to);
            CompletableFuture<Kind> result = new CompletableFuture<>();
            CompletableFuture<Kind> underWay = peer.inquiries.putIfAbsent(allowed, result);
            if (underWay != null) {
                return underWay;
            }
            road.lanes().addFirst(peer, new Inquiry(peer, allowed, result));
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
        road.sockets().close();
        road.deadlines().close();
    }
}
