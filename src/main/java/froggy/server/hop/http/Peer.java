package froggy.server.hop.http;

import froggy.server.hop.HopOutcome;
import froggy.server.hop.PeerKind;
import froggy.server.run.time.Clock;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What is known of one {@code host:port}. Any thread uses it; {@link PeerDispatcher} guards the queue and slots. */
final class Peer {
    /** Too short for another server to have taken the place of a Froggy that has answered. */
    private static final Duration ANSWER_LIFE = Duration.ofMillis(200);

    private static final Duration FIRST_BATCH_PAUSE = Duration.ofSeconds(2);
    private static final Duration MAX_BATCH_PAUSE = Duration.ofMinutes(10);

    private record FroggyAnswer(InetAddress from, long expires) {}

    final String authority;
    final int port;

    @SuppressWarnings("JdkObsolete") // An ArrayDeque never shrinks.
    final Deque<PeerRequest> queue = new LinkedList<>();

    final Backlog backlog = new Backlog();
    int usedSlots;

    /** The slots of its calls that have been answered, and are only watching for a reset. */
    int watchingSlots;

    /** Whether a timer or a probe is under way to find out if its {@link Backlog} is really full. */
    boolean checkingBacklog;

    /** The requests in progress that {@linkplain PeerRequest#canShare can be shared}. */
    int sharedRequests;

    /** Whether its last response offered to take a {@link HopBatch}, and batches are not being avoided. */
    volatile boolean takesBatches;

    private volatile long noBatchesUntil;
    private volatile Duration batchPause = FIRST_BATCH_PAUSE;

    /** What it is taken for when a reply does not show it. Never {@link PeerKind#FROGGY}. */
    private volatile PeerKind known = PeerKind.UNKNOWN;

    private volatile @Nullable FroggyAnswer lastAnswer;

    /** Whether it read the last program and never answered, as the protocol allows. */
    volatile boolean silent;

    /** Whether it takes only its address in the Host header; see {@link HostHeader}. */
    volatile boolean refusesItsName;

    /** The probe in progress for each set of addresses. */
    final Map<List<InetAddress>, CompletableFuture<HopOutcome>> probes = new ConcurrentHashMap<>();

    final AtomicInteger unansweredProbes = new AtomicInteger();

    volatile @Nullable InetAddress lastReached;

    Peer(String authority, int port) {
        this.authority = authority;
        this.port = port;
    }

    boolean wasFroggy() {
        return known == PeerKind.FORMER_FROGGY;
    }

    void answeredAsFroggy(InetAddress address, Clock clock) {
        lastAnswer = new FroggyAnswer(address, clock.after(ANSWER_LIFE));
    }

    /** After any other end of a request, another server may have the port. */
    void forgetFroggyAnswer() {
        lastAnswer = null;
    }

    boolean isFroggyNow(Clock clock) {
        FroggyAnswer answer = lastAnswer;
        return answer != null && clock.now() < answer.expires();
    }

    boolean isFroggyNow(InetAddress address, Clock clock) {
        FroggyAnswer answer = lastAnswer;
        return answer != null && answer.from().equals(address) && clock.now() < answer.expires();
    }

    /** Puts a reply in the retry policy's terms, and remembers whether a Froggy gave it. */
    HopOutcome outcomeOf(Reply reply, Clock clock) {

        if (!(reply instanceof Reply.Answer answer) || (answer.status() < 400 && !reply.fullySent())) {
            return reply instanceof Reply.NoAnswer none && reply.fullySent()
                    ? new HopOutcome.Unanswered(none.cause(), known)
                    : new HopOutcome.NotSent("the connection broke or stalled before the program was sent");
        }
        // An error without the header may come from a proxy, and so says nothing about the peer.
        if (answer.isFromFroggy() || answer.status() < 400) {
            known = answer.isFromFroggy() ? PeerKind.FORMER_FROGGY : PeerKind.FOREIGN;
        }
        Duration retryAfter = answer.status() < 400
                ? Duration.ZERO
                : RetryAfter.of(answer.head(), clock.wall()).orElse(Duration.ZERO);
        return new HopOutcome.Answered(
                answer.status(),
                answer.isFromFroggy() ? PeerKind.FROGGY : known,
                answer.fullySent(),
                retryAfter,
                answer.page());
    }

    void batchOffered(Clock clock) {

        takesBatches = clock.now() >= noBatchesUntil;
    }

    boolean takesBatchNow(Clock clock) {
        return takesBatches && isFroggyNow(clock);
    }

    /** Avoids batches for a while: briefly after a restart of the peer, and ever longer if they never work. */
    void batchFailed(Clock clock) {
        Duration pause = batchPause;
        takesBatches = false;
        noBatchesUntil = clock.after(pause);
        batchPause = Collections.min(List.of(pause.multipliedBy(2), MAX_BATCH_PAUSE));
    }

    void batchWorked() {

        batchPause = FIRST_BATCH_PAUSE;
    }

    /** In this order, a dead address costs its timeout only once. */
    List<InetAddress> lastReachedFirst(List<InetAddress> addresses) {
        InetAddress best = lastReached;
        return addresses.size() == 1
                ? addresses
                : addresses.stream()
                        .sorted(Comparator.comparing(address -> !address.equals(best)))
                        .toList();
    }
}
