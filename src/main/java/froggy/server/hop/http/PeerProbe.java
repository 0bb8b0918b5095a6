package froggy.server.hop.http;

import froggy.server.hop.Courier.PeerKind;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Asks for json-status.html, to learn whether a peer is a Froggy. */
record PeerProbe(Peer peer, List<InetAddress> addresses, CompletableFuture<PeerKind> result) implements PeerRequest {
    /** What a proxy answers in place of the server behind it. */
    private static final Set<Integer> PROXY_STATUSES = Set.of(408, 429, 502, 503, 504);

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
        PeerKind kind = kindOf(reply);
        if (kind == PeerKind.UNKNOWN) {
            peer.unansweredProbes.incrementAndGet();
        } else {
            peer.isFroggy = kind == PeerKind.FROGGY;
        }
        complete(kind);
    }

    private PeerKind kindOf(Reply reply) {
        if (reply instanceof Reply.Answer answer) {
            int status = answer.status();
            boolean fromProxy = PROXY_STATUSES.contains(status) || (peer.isFroggy && (status == 404 || status >= 500));
            return answer.isFromFroggy() ? PeerKind.FROGGY : fromProxy ? PeerKind.UNKNOWN : PeerKind.FOREIGN;
        }
        return ((Reply.NoAnswer) reply).cause() == Reply.Cause.NOT_HTTP ? PeerKind.FOREIGN : PeerKind.UNKNOWN;
    }

    private void complete(PeerKind kind) {
        peer.probes.remove(addresses, result);
        result.complete(kind);
    }
}
