package froggy.server.hop.http;

import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.executor.Futures;
import froggy.server.run.time.Clock;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.hc.core5.http.HttpResponse;

/**
 * Sends one or more hops to a peer, and tells each how it went. One hop is a plain POST to run.html, and several are
 * a {@link HopBatch}. It starts with one, and {@link PeerDispatcher} may add others before it is started.
 */
final class HopRequest implements PeerRequest {

    private final Peer peer;
    private final List<InetAddress> addresses;
    private final Clock clock;

    private final boolean small;
    private volatile List<HopAttempt> attempts = new ArrayList<>(1);
    private long bodyBytes;

    HopRequest(Peer peer, List<InetAddress> addresses, HopAttempt attempt, Clock clock) {
        this.peer = peer;
        this.addresses = addresses;
        this.clock = clock;

        this.small = attempt.size() <= HopBatch.MAX_PROGRAM_BYTES;
        attempts.add(attempt);
        bodyBytes = attempt.size();
    }

    @Override
    public Peer peer() {
        return peer;
    }

    @Override
    public List<InetAddress> addresses() {
        return addresses;
    }

    @Override
    public long bodyBytes() {
        return bodyBytes;
    }

    @Override
    public boolean canShare() {
        return small;
    }

    /** The addresses must be the same, since a program may only go where the policy has allowed it to. */
    @Override
    public boolean add(PeerRequest next) {
        if (!(next instanceof HopRequest other && canShare() && other.canShare() && other.addresses.equals(addresses))
                || attempts.size() == HopBatch.MAX_HOPS
                || bodyBytes + other.bodyBytes > HopBatch.MAX_PROGRAMS_BYTES) {
            return false;
        }
        bodyBytes += other.bodyBytes;
        return attempts.addAll(other.attempts);
    }

    @Override
    public boolean carriesPrograms() {
        return true;
    }

    /** Goes on with the hops that have not been cancelled meanwhile, and that this peer may be sent. */
    @Override
    public CompletableFuture<Boolean> claim(boolean toFroggy) {
        List<HopAttempt> all = attempts;
        return Futures.all(all.stream().map(attempt -> claim(attempt, toFroggy)).toList())
                .thenApply(results -> {
                    List<HopAttempt> claimed = new ArrayList<>(all.size());
                    for (int i = 0; i < all.size(); i++) {
                        if (results.get(i)) {
                            claimed.add(all.get(i));
                        }
                    }
                    attempts = claimed;
                    return !claimed.isEmpty();
                });
    }

    private static CompletableFuture<Boolean> claim(HopAttempt attempt, boolean toFroggy) {
        if (attempt.isRepeat() && !toFroggy) {
            attempt.complete(new HopOutcome.NotSent("it has not just shown itself to be a Froggy"));
            return CompletableFuture.completedFuture(false);
        }
        return attempt.claim();
    }

    @Override
    public RequestBytes encode(String host) {
        return attempts.size() == 1 ? RequestBytes.run(host, attempts.get(0)) : RequestBytes.batch(host, attempts);
    }

    /** A peer that takes batches answers at once and recognises repeats, so this step is not worth recording. */
    @Override
    public void sent() {
        if (attempts.size() == 1 && !peer.takesBatches) {
            attempts.get(0).sent();
        }
    }

    @Override
    public void failed(String reason) {
        attempts.forEach(attempt -> attempt.complete(new HopOutcome.NotSent(reason)));
    }

    @Override
    public void answered(Reply reply) {
        if (attempts.size() > 1) {
            answeredBatch(reply);
            return;
        }
        HopOutcome outcome = peer.outcomeOf(reply, clock);
        peer.silent =
                reply instanceof Reply.NoAnswer none && none.fullySent() && none.cause() == HopOutcome.Cause.TIMED_OUT;
        if (reply instanceof Reply.Answer answer && answer.offersBatches()) {
            peer.batchOffered(clock);
        } else {
            peer.takesBatches = false;
        }
        attempts.get(0).complete(outcome);
    }

    private void answeredBatch(Reply reply) {
        Optional<List<HttpResponse>> results =
                reply instanceof Reply.Answer answer && answer.status() == 200 && answer.offersBatches()
                        ? HopBatch.readResponse(answer.body(), attempts.size())
                        : Optional.empty();
        if (results.isPresent()) {
            peer.batchWorked();
            for (int i = 0; i < attempts.size(); i++) {
                attempts.get(i)
                        .complete(peer.outcomeOf(new Reply.Answer(results.get().get(i), true, ""), clock));
            }
        } else {
            peer.batchFailed(clock);
            int status = reply instanceof Reply.Answer answer ? answer.status() : 0;
            attempts.forEach(attempt -> attempt.complete(new HopOutcome.BatchFailed(status, reply.fullySent())));
        }
    }
}
