package froggy.course.check;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import froggy.client.Poll;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;

/**
 * Polls one server's json-status until its thread is interrupted. Each subscriber names the tag of a {@link
 * GotoListener.Inbox}, and is given the programs that have that tag in their names. Any thread may call it.
 */
public final class StatusPoller implements Runnable {
    /** Limits on what is kept for one tag. A correct server stays below both. */
    private static final int MAX_ENTRIES = 8;

    private static final int MAX_TEXT_LENGTH = 200;

    private final FroggyClient client;
    private final Duration interval;
    private final LongConsumer gapListener;
    private final Map<String, Consumer<Poll>> subscribers = new ConcurrentHashMap<>();
    private final Set<String> usedTags = ConcurrentHashMap.newKeySet();

    /** How many tags, subscribed now or earlier, were in the latest answer. */
    private volatile int listedTags;

    /** The listener is told the nanoseconds from each poll's request to the next one's response. */
    public StatusPoller(FroggyClient client, Duration interval, LongConsumer gapListener) {
        this.client = client;
        this.interval = interval;
        this.gapListener = gapListener;
    }

    /** The poller's thread passes on each poll that begins from now on. The tag is removed from the names. */
    public void subscribe(String tag, Consumer<Poll> subscriber) {
        usedTags.add(tag);
        subscribers.put(tag, subscriber);
    }

    void unsubscribe(String tag) {
        subscribers.remove(tag);
    }

    /** Waits until no tagged program is listed, or until none has left for {@code timeoutNanos}. */
    void awaitIdle(long timeoutNanos) throws InterruptedException {
        int fewest = Integer.MAX_VALUE;
        long lastProgress = System.nanoTime();
        while (listedTags > 0 && System.nanoTime() - lastProgress < timeoutNanos) {
            if (listedTags < fewest) {
                fewest = listedTags;
                lastProgress = System.nanoTime();
            }
            Thread.sleep(interval.toMillis());
        }
    }

    @Override
    public void run() {
        try {
            Poll previous = poll();
            while (true) {
                Thread.sleep(interval.toMillis());
                Poll next = poll();
                gapListener.accept(next.responseTime() - previous.requestTime());
                previous = next;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Poll poll() {
        Map<String, Consumer<Poll>> waiting = Map.copyOf(subscribers);
        Map<String, Integer> counts = new HashMap<>();
        Poll poll = Poll.fetch(client, program -> {
            String tag = tagOf(program);
            return usedTags.contains(tag) && counts.merge(tag, 1, Integer::sum) <= MAX_ENTRIES;
        });
        listedTags = counts.size();
        waiting.forEach((tag, subscriber) -> subscriber.accept(poll.withPrograms(programsOf(tag, poll))));
        return poll;
    }

    private static List<ListedProgram> programsOf(String tag, Poll poll) {
        return poll.programs().stream()
                .filter(program -> tagOf(program).equals(tag))
                .map(program -> new ListedProgram(program.name().replaceFirst(tag, ""), program.mood()))
                .map(program -> program.shortened(MAX_TEXT_LENGTH))
                .toList();
    }

    private static String tagOf(ListedProgram program) {
        Matcher tag = GotoListener.TAG.matcher(program.name());
        return tag.find() ? tag.group() : "";
    }
}
