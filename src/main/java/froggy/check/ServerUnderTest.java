package froggy.check;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The server, as all the probes' threads share it. One thread polls its json-status for them all. */
final class ServerUnderTest implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);
    private static final Duration RUN_SPACING = Duration.ofMillis(10);

    /** What json-status listed at some moment between the two times, or why it could not be read. */
    record Poll(
            long requestTime,
            long responseTime,
            List<ListedProgram> listed,
            @Nullable IOException failure) {
        boolean isListed() {
            return !listed.isEmpty();
        }
    }

    private final FroggyClient client;
    private final GotoListener listener;
    private final Queue<Poll> polls = new ConcurrentLinkedQueue<>();
    private final Thread poller = new Thread(this::pollUntilClosed, "froggy-poller");

    ServerUnderTest(FroggyClient client, GotoListener listener) {
        this.client = client;
        this.listener = listener;
        poller.setDaemon(true);
        poller.start();
    }

    FroggyClient client() {
        return client;
    }

    GotoListener listener() {
        return listener;
    }

    /** Whether any route gives any HTTP answer. */
    boolean answers() {
        return answers(FroggyClient.JSON_STATUS) || answers(FroggyClient.STATUS);
    }

    private boolean answers(String page) {
        try {
            new FroggyClient(client.url(), Duration.ofSeconds(1)).get(page);
            return true;
        } catch (IOException none) {
            return false;
        }
    }

    /** Also spaces the runs out, because a small server may have room for only four waiting connections. */
    synchronized GotoListener.Inbox openInbox() throws InterruptedException {
        Thread.sleep(RUN_SPACING.toMillis());
        return listener.openInbox();
    }

    /** Waits for polls that began after {@code start}, a {@link System#nanoTime}, other than the first {@code skip}. */
    List<Poll> awaitPolls(long start, int skip) throws InterruptedException {
        List<Poll> fresh = List.of();
        while (fresh.isEmpty()) {
            Thread.sleep(2 * POLL_INTERVAL.toMillis());
            fresh = polls.stream()
                    .filter(poll -> poll.requestTime() - start > 0)
                    .skip(skip)
                    .toList();
        }
        return fresh;
    }

    private void pollUntilClosed() {
        try {
            while (true) {
                poll();
                Thread.sleep(POLL_INTERVAL.toMillis());
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Keeps only this check's programs: the server may be running others. */
    private void poll() {
        long requestTime = System.nanoTime();
        try {
            List<ListedProgram> tagged = client.programs().stream()
                    .filter(one -> GotoListener.TAG.matcher(one.name()).find())
                    .toList();
            polls.add(new Poll(requestTime, System.nanoTime(), tagged, null));
        } catch (IOException failure) {
            polls.add(new Poll(requestTime, System.nanoTime(), List.of(), failure));
        }
    }

    @Override
    public void close() {
        poller.interrupt();
    }
}
