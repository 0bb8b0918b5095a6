package froggy.hop;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/** One request to make of a peer. It ends in exactly one call of {@link #unreachable} or {@link #answered}. */
interface Errand {

    /** Where it may connect: the peer's addresses that the policy allows. */
    List<InetAddress> addresses();

    /** How many of the slots in {@link Lanes} it takes. */
    int weight();

    /** Called once there is a connection. Empty calls the errand off, and nothing more is heard of it. */
    Optional<Request> request();

    /** The whole request has gone. */
    default void sent() {}

    void unreachable(String reason);

    void answered(Reply reply);
}
