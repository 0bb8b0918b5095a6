package froggy.check;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.jspecify.annotations.Nullable;

/** Reads json-status again and again for all the trials together, so that the server sees one such request at a time. */
final class StatusPoller implements AutoCloseable {
    static final long INTERVAL_MILLIS = 50;

    /** What was listed at some moment between two times, or why that is not known. */
    record Poll(
            long requestTime,
            long responseTime,
            List<ListedProgram> listed,
            @Nullable IOException failure) {}

    private final FroggyClient client;
    private final String tagPrefix;
    private final List<Poll> polls = new ArrayList<>();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("froggy-watcher", true));
    private final ScheduledFuture<?> polling;

    /** Keeps only the programs with {@code mark} in their names: the server may be running others. */
    StatusPoller(FroggyClient client, String tagPrefix) {
        this.client = client;
        this.tagPrefix = tagPrefix;
        this.polling = thread.scheduleWithFixedDelay(this::poll, 0, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** The looks so far that began after this reading of {@link System#nanoTime}. */
    synchronized List<Poll> after(long time) {
        int from = polls.size();
        while (from > 0 && polls.get(from - 1).requestTime() - time > 0) {
            from--;
        }
        return List.copyOf(polls.subList(from, polls.size()));
    }

    private void poll() {
        long requestTime = System.nanoTime();
        try {
            List<ListedProgram> matching = client.programs().stream()
                    .filter(listed -> listed.name().contains(tagPrefix))
                    .toList();
            add(new Poll(requestTime, System.nanoTime(), matching, null));
        } catch (IOException failure) {
            add(new Poll(requestTime, System.nanoTime(), List.of(), failure));
        }
    }

    private synchronized void add(Poll poll) {
        polls.add(poll);
    }

    @Override
    public void close() {
        polling.cancel(true);
        thread.shutdownNow();
    }
}
