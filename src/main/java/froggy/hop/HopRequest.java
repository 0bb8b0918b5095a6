package froggy.hop;

import froggy.host.Courier.PeerKind;
import froggy.host.HopAttempt;
import froggy.host.HopOutcome;
import froggy.time.Clock;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The errand of posting a program to run.html. */
record HopRequest(Peer peer, List<InetAddress> addresses, HopAttempt attempt, Clock clock) implements PeerRequest {

    @Override
    public long bodyBytes() {
        return attempt.size();
    }

    @Override
    public CompletableFuture<Boolean> claim() {
        return attempt.claim();
    }

    @Override
    public RequestBytes encode(String host) {
        return RequestBytes.run(host, attempt);
    }

    @Override
    public void sent() {
        attempt.sent(peer.isFroggy ? PeerKind.FROGGY : PeerKind.UNKNOWN);
    }

    @Override
    public void failed(String reason) {
        attempt.complete(new HopOutcome.NotTaken(reason));
    }

    @Override
    public void answered(Reply reply) {
        HopOutcome outcome = ReplyClassifier.toProgram(reply, peer.isFroggy || attempt.isRepeat(), clock.wall());
        if (reply instanceof Reply.Answer answer && (answer.isFromFroggy() || outcome instanceof HopOutcome.Accepted)) {
            peer.isFroggy = answer.isFromFroggy();
        }
        peer.silent = reply instanceof Reply.NoAnswer none && none.fullySent() && none.cause() == Reply.Cause.TIMED_OUT;
        attempt.complete(outcome);
    }
}
