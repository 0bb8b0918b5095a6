package froggy.hop;

import froggy.host.Clock;
import froggy.host.Outcome;
import froggy.host.Parcel;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The errand of posting a program to run.html. */
record Delivery(Peer peer, List<InetAddress> addresses, Parcel parcel, Clock clock) implements Errand {
    private static final int BYTES_PER_SLOT = 32 * 1024;

    @Override
    public int weight() {
        return (int) Math.min(Lanes.FOREIGN_SLOTS, 1 + parcel.size() / BYTES_PER_SLOT);
    }

    @Override
    public CompletableFuture<Boolean> claim() {
        return parcel.claim();
    }

    @Override
    public Request request(String host) {
        return Request.run(host, parcel);
    }

    @Override
    public void sent() {
        parcel.sent(peer.ours);
    }

    @Override
    public void unreachable(String reason) {
        parcel.settle(new Outcome.NotTaken(reason, 0));
    }

    @Override
    public void answered(Reply reply) {
        Outcome outcome = Replies.toProgram(reply, peer.ours || parcel.isRepeat(), clock.wall());
        if (reply instanceof Reply.Answer answer && (answer.isOurs() || outcome instanceof Outcome.Accepted)) {
            peer.ours = answer.isOurs();
        }
        peer.silent = reply instanceof Reply.NoAnswer none && none.whole() && none.cause() == Reply.Cause.TIMED_OUT;
        parcel.settle(outcome);
    }
}
