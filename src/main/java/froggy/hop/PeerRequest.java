package froggy.hop;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One request to make of a peer. It ends in exactly one call of {@link #failed} or {@link #answered}. */
interface PeerRequest {

    /** Where it may connect: the peer's addresses that the policy allows. */
    List<InetAddress> addresses();

    long bodyBytes();

    /** How many of the slots in {@link PeerDispatcher} it takes. */
    default int weight() {
        return (int) Math.min(PeerDispatcher.FOREIGN_SLOTS, 1 + bodyBytes() / PeerDispatcher.BYTES_PER_SLOT);
    }

    /** Called once there is a connection. False calls the errand off, and nothing more is heard of it. */
    default CompletableFuture<Boolean> claim() {
        return CompletableFuture.completedFuture(true);
    }

    /** The request, with this in its Host header. */
    RequestBytes encode(String host);

    /** The whole request has gone. If the peer refuses its Host, it goes once more. */
    default void sent() {}

    void failed(String reason);

    void answered(Reply reply);
}
