package froggy.hop;

import static froggy.lang.Nanos.MILLISECOND;
import static froggy.lang.Nanos.SECOND;

import froggy.host.Futures;
import froggy.host.Parcel;
import java.net.InetAddress;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.hc.core5.http.nio.AsyncClientEndpoint;
import org.apache.hc.core5.http.protocol.HttpCoreContext;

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
        InetAddress address = addresses.get(0);
        road.sockets()
                .connect(
                        address,
                        peer.port,
                        connection -> {
                            peer.lastReached = address;
                            connected(connection);
                        },
                        reason -> {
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

    private void connected(AsyncClientEndpoint connection) {
        long sendBy = road.deadlines().now() + Parcel.SENDING_TIME;
        Futures.then(errand.claim(), claimed -> {
            if (!claimed) {
                connection.releaseAndDiscard();
                road.lanes().done(peer, errand);
            } else if (errand.weight() == 1) {
                exchange(connection, sendBy);
            } else {
                road.slowWork().execute(() -> exchangeLarge(connection, sendBy));
            }
        });
    }

    private void exchangeLarge(AsyncClientEndpoint connection, long sendBy) {
        synchronized (LARGE_BODIES) {
            exchange(connection, sendBy);
        }
    }

    private void exchange(AsyncClientEndpoint connection, long sendBy) {
        Request request;
        try {
            request = errand.request();
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.log(Level.SEVERE, "A request to " + peer.authority + " could not be made; it is tried again", failure);
            finished(connection, new Reply.NoAnswer(Reply.Cause.HUNG_UP, false), false);
            return;
        }
        Exchange exchange = new Exchange(request, road.deadlines(), sendBy, this::patience, new Exchange.Listener() {
            @Override
            public void sent() {
                errand.sent();
            }

            @Override
            public void finished(Reply reply, boolean reusable) {
                Trip.this.finished(connection, reply, reusable);
            }
        });
        exchange.start();
        try {
            connection.execute(exchange, HttpCoreContext.create());
        } catch (IllegalStateException closedMeanwhile) {
            exchange.failed(closedMeanwhile);
        }
    }

    private long patience() {
        return peer.silent && !peer.ours && road.lanes().hasQueue(peer) ? HURRY : PATIENCE;
    }

    /** A stale socket would swallow a program, which is only harmless where it can be sent again. */
    private void finished(AsyncClientEndpoint connection, Reply reply, boolean reusable) {
        if (reusable && reply instanceof Reply.Answer answer && answer.isOurs()) {
            connection.releaseAndReuse();
        } else {
            connection.releaseAndDiscard();
        }
        try {
            errand.answered(reply);
        } finally {
            road.lanes().done(peer, errand);
        }
    }
}
