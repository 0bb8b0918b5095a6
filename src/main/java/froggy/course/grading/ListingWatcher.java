package froggy.course.grading;

import froggy.client.AnswerTooLongException;
import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Looks for one program in one server's json-status, on a thread of its own, until it is closed. */
final class ListingWatcher implements AutoCloseable {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
    private static final int MAX_LISTING_BYTES = 4 << 20;

    /** What the latest request that has ended showed. */
    enum Listing {
        NO_CONNECTION,
        NO_ANSWER,
        UNREADABLE,
        WITHOUT_PROGRAM,
        WITH_PROGRAM
    }

    private final FroggyClient client;
    private final String tag;
    private final Thread thread = new Thread(this::pollUntilClosed, "froggy-ring-poller");

    private volatile Listing latest = Listing.NO_ANSWER;
    private volatile boolean seen;
    private volatile Duration slowestAnswer = Duration.ZERO;

    /** The program is the one that has the tag in its name. */
    ListingWatcher(ServerUrl server, String tag, Duration timeout) {
        this.client = new FroggyClient(server, timeout, MAX_LISTING_BYTES);
        this.tag = tag;
        thread.setDaemon(true);
        thread.start();
    }

    Listing latest() {
        return latest;
    }

    boolean hasSeenProgram() {
        return seen;
    }

    Duration slowestAnswer() {
        return slowestAnswer;
    }

    private void pollUntilClosed() {
        try {
            while (true) {
                latest = poll();
                Thread.sleep(POLL_INTERVAL.toMillis());
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (AnswerTooLongException flood) {
            // Reading it again and again would take the processor from the other programs' watchers.
            latest = Listing.UNREADABLE;
        }
    }

    private Listing poll() throws AnswerTooLongException {
        long start = System.nanoTime();
        AtomicBoolean listed = new AtomicBoolean();
        try {
            client.forEachProgram(program -> {
                if (program.name().contains(tag)) {
                    listed.set(true);
                    seen = true;
                }
            });
        } catch (AnswerTooLongException flood) {
            throw flood;
        } catch (ConnectException stopped) {
            return Listing.NO_CONNECTION;
        } catch (SocketTimeoutException late) {
            return Listing.NO_ANSWER;
        } catch (IOException wrong) {
            return Listing.UNREADABLE;
        }
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        if (took.compareTo(slowestAnswer) > 0) {
            slowestAnswer = took;
        }
        return listed.get() ? Listing.WITH_PROGRAM : Listing.WITHOUT_PROGRAM;
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
