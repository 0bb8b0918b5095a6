package froggy.server.hop.http;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One request to a peer. {@link PeerCall} says when each method is called, and on which thread. */
interface PeerRequest {
    Peer peer();

    /** The peer's addresses that the policy allows. */
    List<InetAddress> addresses();

    long bodyBytes();

    default boolean carriesPrograms() {
        return false;
    }

    /** Whether it could be part of a {@link HopBatch}. */
    default boolean canShare() {
        return false;
    }

    /** Takes over the next request in the queue, if both fit in one {@link HopBatch}. */
    default boolean add(PeerRequest next) {
        return false;
    }

    /**
     * Completing with false cancels the request, and no other callback follows.
     *
     * @param toFroggy whether a Froggy had just answered from the address when the connection was taken
     */
    default CompletableFuture<Boolean> claim(boolean toFroggy) {
        return CompletableFuture.completedFuture(true);
    }

    RequestBytes encode(String host);

    default void sent() {}

    /** No connection was made. */
    void failed(String reason);

    void answered(Reply reply);
}
