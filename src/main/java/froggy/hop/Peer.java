package froggy.hop;

import froggy.host.Courier.PeerKind;
import java.net.InetAddress;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One {@code host:port}: what is known of it, and who waits for it. {@link PeerDispatcher} guards the queue. */
final class Peer {
    final String authority;
    final int port;

    @SuppressWarnings("JdkObsolete") // An ArrayDeque would keep the room of the largest crowd that it ever held.
    final Deque<PeerRequest> queue = new LinkedList<>();

    int usedSlots;

    /** Whether its last word showed it to be one of ours. */
    volatile boolean isFroggy;

    /** Whether it has let a whole program go by without a word, as the protocol allows. */
    volatile boolean silent;

    /** Whether it takes only its address in the Host header; see {@link HostHeader}. */
    volatile boolean refusesItsName;

    /** The question "are you one of ours?" that is under way, for each set of addresses. */
    final Map<List<InetAddress>, CompletableFuture<PeerKind>> probes = new ConcurrentHashMap<>();

    final AtomicInteger unansweredProbes = new AtomicInteger();

    volatile @Nullable InetAddress lastReached;

    Peer(String authority, int port) {
        this.authority = authority;
        this.port = port;
    }

    /** The one that worked last comes first, so that a dead address costs its timeout only once. */
    List<InetAddress> lastReachedFirst(List<InetAddress> addresses) {
        InetAddress best = lastReached;
        return addresses.size() == 1
                ? addresses
                : addresses.stream()
                        .sorted(Comparator.comparing(address -> !address.equals(best)))
                        .toList();
    }
}
