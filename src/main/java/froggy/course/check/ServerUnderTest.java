package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.client.FroggyClient;
import froggy.client.PostedProgram;
import froggy.client.ServerUrl;
import froggy.course.check.scenario.BodyEncoding;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;

/** The server, as the threads of one check share it. Closing it ends those threads and their requests. */
final class ServerUnderTest implements AutoCloseable {
    private static final Duration PAGE_TIMEOUT = Duration.ofSeconds(12);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);
    private static final Duration RUN_SPACING = Duration.ofMillis(10);
    private static final int MAX_PAGE_BYTES = 16 << 20;

    private final ExecutorService threads =
            Executors.newCachedThreadPool(new DefaultThreadFactory("froggy-check", true));
    private final Pace pace = new Pace();
    private final GotoListener listener;
    private final TrafficLog log;
    private final FroggyClient pages;

    /** Its requests may last the whole check: some servers end a program when its run.html request ends. */
    private final FroggyClient posts;

    private final StatusPoller poller;
    private volatile boolean answered;

    ServerUnderTest(ServerUrl url, Duration timeLimit, GotoListener listener, TrafficLog log) {
        this.listener = listener;
        this.log = log;
        this.pages = new FroggyClient(url, PAGE_TIMEOUT, MAX_PAGE_BYTES).withWiretap(this::exchanged);
        this.posts = new FroggyClient(url, timeLimit.plus(PAGE_TIMEOUT), MAX_PAGE_BYTES).withWiretap(this::exchanged);
        this.poller = new StatusPoller(pages, POLL_INTERVAL, pace::recordPollGap);
        threads.execute(poller);
    }

    private void exchanged(byte[] sent, byte[] received) {
        if (new String(received, ISO_8859_1).stripLeading().startsWith("HTTP/")) {
            answered = true;
        }
        log.exchanged(sent, received);
    }

    ExecutorService threads() {
        return threads;
    }

    FroggyClient pages() {
        return pages;
    }

    StatusPoller poller() {
        return poller;
    }

    Pace pace() {
        return pace;
    }

    GotoListener listener() {
        return listener;
    }

    TrafficLog log() {
        return log;
    }

    PostedProgram post(Program program, BodyEncoding encoding) throws IOException {
        return posts.post(encoding.packets(program), Map.of());
    }

    /** Spaces the runs out, because a small server may have room for only four waiting connections. */
    synchronized void awaitTurn() throws InterruptedException {
        Thread.sleep(RUN_SPACING.toMillis());
    }

    /** Whether any route has given any HTTP answer. It is final once this is closed. */
    boolean hasAnswered() {
        return answered;
    }

    /** If json-status has given no answer so far, tries the other two routes. */
    void tryOtherRoutes(Duration timeout) throws InterruptedException {
        Callable<Object> status = () -> pages.get(FroggyClient.STATUS);
        Callable<Object> run = () -> {
            Program brief = new Program("Ada", "calm", Scenario.parse("(sleep 0.25)"));
            try (PostedProgram posted = post(brief, BodyEncoding.PLAIN)) {
                return posted.awaitResponse(timeout);
            }
        };
        if (!answered) {
            threads.invokeAll(List.of(status, run), timeout.toNanos(), TimeUnit.NANOSECONDS);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        log.close();
    }
}
