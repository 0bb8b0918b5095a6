package froggy.hop;

import froggy.host.Courier.Kind;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The errand of asking a peer whether it is one of ours. */
record Inquiry(Peer peer, List<InetAddress> addresses, CompletableFuture<Kind> result) implements Errand {

    @Override
    public int weight() {
        return 1;
    }

    /** A small server may ignore HEAD, but each must answer GET. */
    @Override
    public Request request(String host) {
        return Request.status(host, peer.unansweredInquiries.get() % 2 == 0 ? "HEAD" : "GET");
    }

    @Override
    public void unreachable(String reason) {
        conclude(Kind.UNKNOWN);
    }

    @Override
    public void answered(Reply reply) {
        Kind kind = Replies.toInquiry(reply, peer.ours);
        if (kind == Kind.UNKNOWN) {
            peer.unansweredInquiries.incrementAndGet();
        } else {
            peer.ours = kind == Kind.OURS;
        }
        conclude(kind);
    }

    private void conclude(Kind kind) {
        peer.inquiries.remove(addresses, result);
        result.complete(kind);
    }
}
