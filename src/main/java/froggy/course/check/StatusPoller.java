package froggy.course.check;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import froggy.syntax.Printable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Polls json-status for all the runs of one check, and hands each run its own part of every answer. */
final class StatusPoller implements Runnable {
    private static final Duration INTERVAL = Duration.ofMillis(50);

    /** Limits on what is kept for one run. A correct server stays below both. */
    private static final int MAX_ENTRIES = 8;

    private static final int MAX_TEXT_LENGTH = 200;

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
    private final Pace pace;
    private final Map<String, BlockingQueue<Poll>> subscribers = new ConcurrentHashMap<>();
    private final Set<String> usedTags = ConcurrentHashMap.newKeySet();

    /** How many of this check's runs, finished or not, had a program in the latest answer. */
    private volatile int listedRuns;

    StatusPoller(FroggyClient client, Pace pace) {
        this.client = client;
        this.pace = pace;
    }

    /** The queue gets each poll that begins from now on, with only the tag's programs, named without the tag. */
    BlockingQueue<Poll> subscribe(String tag) {
        BlockingQueue<Poll> polls = new LinkedBlockingQueue<>();
        usedTags.add(tag);
        subscribers.put(tag, polls);
        return polls;
    }

    void unsubscribe(String tag) {
        subscribers.remove(tag);
    }

    /** Waits until the programs of earlier runs have gone, or for {@code patience} nanoseconds none has. */
    void awaitQuiet(long patience) throws InterruptedException {
        int fewest = Integer.MAX_VALUE;
        long lastProgress = System.nanoTime();
        while (listedRuns > 0 && System.nanoTime() - lastProgress < patience) {
            if (listedRuns < fewest) {
                fewest = listedRuns;
                lastProgress = System.nanoTime();
            }
            Thread.sleep(INTERVAL.toMillis());
        }
    }

    /** Polls until it is interrupted. */
    @Override
    public void run() {
        try {
            long previousRequest = poll();
            while (true) {
                Thread.sleep(INTERVAL.toMillis());
                long requestTime = poll();
                pace.recordPollGap(System.nanoTime() - previousRequest);
                previousRequest = requestTime;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns when the request began. */
    private long poll() {
        Map<String, BlockingQueue<Poll>> waiting = Map.copyOf(subscribers);
        Map<String, List<ListedProgram>> byTag = new HashMap<>();
        IOException failure = null;
        long requestTime = System.nanoTime();
        try {
            client.forEachProgram(program -> keepIfOurs(program, byTag));
        } catch (IOException unreadable) {
            failure = unreadable;
        }
        long responseTime = System.nanoTime();
        listedRuns = byTag.size();
        for (Map.Entry<String, BlockingQueue<Poll>> run : waiting.entrySet()) {
            run.getValue()
                    .add(new Poll(requestTime, responseTime, byTag.getOrDefault(run.getKey(), List.of()), failure));
        }
        return requestTime;
    }

    private void keepIfOurs(ListedProgram program, Map<String, List<ListedProgram>> byTag) {
        Matcher tag = GotoListener.TAG.matcher(program.name());
        if (tag.find() && usedTags.contains(tag.group())) {
            List<ListedProgram> listed = byTag.computeIfAbsent(tag.group(), first -> new ArrayList<>());
            if (listed.size() < MAX_ENTRIES) {
                listed.add(new ListedProgram(
                        Printable.shorten(tag.replaceFirst(""), MAX_TEXT_LENGTH),
                        Printable.shorten(program.mood(), MAX_TEXT_LENGTH)));
            }
        }
    }
}
