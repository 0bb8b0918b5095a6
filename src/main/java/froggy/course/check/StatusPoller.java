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
    /** Subscribers get no more of a name or a mood than this. */
    static final int MAX_TEXT_LENGTH = 100;

    /** A correct server lists fewer for one tag. */
    private static final int MAX_ENTRIES = 48;

    /** Enough for the longest name of a probe, with the tag at its end. */
    private static final int MAX_READ_LENGTH = 1100;

    private final FroggyClient client;
    private final Duration interval;
    private final LongConsumer gapListener;
    private final Map<String, Consumer<Poll>> subscribers = new ConcurrentHashMap<>();
    private final Set<String> usedTags = ConcurrentHashMap.newKeySet();

    /** How many entries the latest answer had for each tag in use. */
    private volatile Map<String, Integer> listed = Map.of();

    /** The entries of those tags, as a number that changes when one comes or goes. */
    private volatile int listedNames;

    private volatile boolean hasReadList;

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

    /** Whether the server has ever given a valid list. */
    boolean hasReadList() {
        return hasReadList;
    }

    /**
     * Waits until no tagged program is listed. Once none has come or gone for {@code patience} nanoseconds, those that
     * remain are taken to be stuck, and are not waited for again.
     */
    void awaitIdle(long patience, long deadline) throws InterruptedException {
        int seen = listedNames;
        long lastChange = System.nanoTime();
        while (!listed.isEmpty() && System.nanoTime() - deadline < 0) {
            if (listedNames != seen) {
                seen = listedNames;
                lastChange = System.nanoTime();
            } else if (System.nanoTime() - lastChange > patience) {
                usedTags.removeAll(listed.keySet());
                return;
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
        Poll poll = Poll.fetch(client, MAX_READ_LENGTH, program -> {
            String tag = tagOf(program);
            return usedTags.contains(tag) && counts.merge(tag, 1, Integer::sum) <= MAX_ENTRIES;
        });
        if (poll.failure() == null) {
            hasReadList = true;
            listed = counts;
            listedNames = poll.programs().stream()
                    .mapToInt(program -> program.name().hashCode())
                    .sum();
        }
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
