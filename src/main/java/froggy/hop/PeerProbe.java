package froggy.hop;

import froggy.host.Courier.PeerKind;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The errand of asking a peer whether it is one of ours. */
record PeerProbe(Peer peer, List<InetAddress> addresses, CompletableFuture<PeerKind> result) implements PeerRequest {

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
        complete(PeerKind.UNKNOWN);
    }

    @Override
    public void answered(Reply reply) {
        PeerKind kind = ReplyClassifier.toInquiry(reply, peer.isFroggy);
        if (kind == PeerKind.UNKNOWN) {
            peer.unansweredProbes.incrementAndGet();
        } else {
            peer.isFroggy = kind == PeerKind.FROGGY;
        }
        complete(kind);
    }

    private void complete(PeerKind kind) {
        peer.probes.remove(addresses, result);
        result.complete(kind);
    }
}
