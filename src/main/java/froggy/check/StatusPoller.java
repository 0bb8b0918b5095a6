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
    record Look(
            long asked,
            long answered,
            List<ListedProgram> listed,
            @Nullable IOException failure) {}

    private final FroggyClient client;
    private final String mark;
    private final List<Look> looks = new ArrayList<>();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("froggy-watcher", true));
    private final ScheduledFuture<?> watching;

    /** Keeps only the programs with {@code mark} in their names: the server may be running others. */
    StatusPoller(FroggyClient client, String mark) {
        this.client = client;
        this.mark = mark;
        this.watching = thread.scheduleWithFixedDelay(this::look, 0, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** The looks so far that began after this reading of {@link System#nanoTime}. */
    synchronized List<Look> after(long time) {
        int from = looks.size();
        while (from > 0 && looks.get(from - 1).asked() - time > 0) {
            from--;
        }
        return List.copyOf(looks.subList(from, looks.size()));
    }

    private void look() {
        long asked = System.nanoTime();
        try {
            List<ListedProgram> ours = client.programs().stream()
                    .filter(listed -> listed.name().contains(mark))
                    .toList();
            add(new Look(asked, System.nanoTime(), ours, null));
        } catch (IOException failure) {
            add(new Look(asked, System.nanoTime(), List.of(), failure));
        }
    }

    private synchronized void add(Look look) {
        looks.add(look);
    }

    @Override
    public void close() {
        watching.cancel(true);
        thread.shutdownNow();
    }
}
