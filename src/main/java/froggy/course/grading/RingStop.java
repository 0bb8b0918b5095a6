package froggy.course.grading;

import froggy.client.AnswerTooLongException;
import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.check.StatusPoller;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;

/** A server on a program's route, and what its json-status has shown of that program. It polls until it is closed. */
final class RingStop implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
    private static final int MAX_LISTING_BYTES = 4 << 20;

    private final String name;
    private final ServerUrl url;
    private final Deque<Poll> polls = new ConcurrentLinkedDeque<>();
    private final Thread thread;

    RingStop(RingMember member, String tag, Duration timeout) {
        FroggyClient client = new FroggyClient(member.url(), timeout, MAX_LISTING_BYTES);
        StatusPoller poller = new StatusPoller(client, POLL_INTERVAL, gap -> {});
        name = member.name();
        url = member.url();
        thread = new DefaultThreadFactory("froggy-ring-poller", true).newThread(poller);
        poller.subscribe(tag, this::add);
        thread.start();
    }

    private void add(Poll poll) {
        polls.add(poll);
        if (poll.failure() instanceof AnswerTooLongException) {
            // Reading it again and again would take the processor from the other pollers.
            close();
        }
    }

    String name() {
        return name;
    }

    ServerUrl url() {
        return url;
    }

    boolean hasListedProgram() {
        return polls.stream().anyMatch(Poll::hasPrograms);
    }

    boolean stillListsProgram() {
        Poll latest = polls.peekLast();
        return latest != null && latest.failure() == null && latest.hasPrograms();
    }

    /** Whether no poll has ended yet, or the latest timed out. */
    boolean isUnresponsive() {
        Poll latest = polls.peekLast();
        return latest == null || latest.failure() instanceof SocketTimeoutException;
    }

    /** Why the latest poll failed, unless it only timed out. */
    Optional<String> problem() {
        return Optional.ofNullable(polls.peekLast())
                .map(Poll::failure)
                .filter(failure -> !(failure instanceof SocketTimeoutException))
                .map(failure -> failure instanceof ConnectException
                        ? name + " no longer accepts connections"
                        : "the list at " + name + " could not be read");
    }

    Duration slowestAnswer() {
        return Duration.ofNanos(polls.stream()
                .filter(poll -> poll.failure() == null)
                .mapToLong(poll -> poll.responseTime() - poll.requestTime())
                .reduce(0, Math::max));
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
