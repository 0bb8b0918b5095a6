package froggy.server.hop.http;

import froggy.server.hop.HopOutcome;
import froggy.server.run.time.Clock;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Asks for json-status.html, to learn whether a peer is a Froggy. */
record PeerProbe(Peer peer, List<InetAddress> addresses, Clock clock, CompletableFuture<HopOutcome> result)
        implements PeerRequest {
    @Override
    public long bodyBytes() {
        return 0;
    }

    /** A small server may ignore HEAD, but each must answer GET. */
    @Override
    public RequestBytes encode(String host) {
        return RequestBytes.status(host, peer.unansweredProbes.get() % 2 == 0 ? "HEAD" : "GET");
    }

    @Override
    public void failed(String reason) {
        complete(new HopOutcome.NotSent(reason));
    }

    @Override
    public void answered(Reply reply) {
        if (!(reply instanceof Reply.Answer answer && answer.status() < 400)) {
            peer.unansweredProbes.incrementAndGet();
        }
        complete(peer.outcomeOf(reply, clock));
    }

    private void complete(HopOutcome outcome) {
        peer.probes.remove(addresses, result);
        result.complete(outcome);
    }
}
