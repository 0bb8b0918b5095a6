package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import froggy.course.check.scenario.RequestStyle;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import froggy.syntax.Hosts;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The server at one address, as the threads of one check share it. Closing it ends those threads and their requests. */
final class ServerUnderTest implements AutoCloseable {
    private static final Duration PAGE_TIMEOUT = Duration.ofSeconds(12);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);
    private static final Duration POST_SPACING = Duration.ofMillis(8);
    private static final int MAX_PAGE_BYTES = 16 << 20;

    private final CheckThreads threads = new CheckThreads();
    private final Pace pace;
    private final GotoListener listener;
    private final TrafficLog log;
    private final FroggyClient pages;
    private final StatusPoller poller;
    private volatile boolean answered;

    /** The Host header of the latest request that was answered. The client finds out which one the server takes. */
    private volatile String host;

    ServerUnderTest(ServerUrl url, GotoListener listener, Pace pace, TrafficLog log) {
        this.listener = listener;
        this.pace = pace;
        this.log = log;
        this.host = url.asGoto().authority();
        this.pages = new FroggyClient(url, PAGE_TIMEOUT, MAX_PAGE_BYTES, threads).withWiretap(this::exchanged);
        this.poller = new StatusPoller(pages, POLL_INTERVAL, pace::recordPollGap);
        threads.execute(poller);
    }

    private void exchanged(byte[] sent, byte[] received) {
        if (new String(received, ISO_8859_1).stripLeading().startsWith("HTTP/")) {
            answered = true;
            String request = new String(sent, ISO_8859_1);
            if (request.startsWith("GET")) {
                new RequestHead(request).values("Host").forEach(value -> host = value);
            }
        }
        log.exchanged(sent, received);
    }

    ServerUrl url() {
        return pages.url();
    }

    CheckThreads threads() {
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

    /** Sends one program, in the encoding and style of its scenario. */
    RawPost post(Program program, Scenario scenario) throws IOException, InterruptedException {
        RequestStyle style = scenario.style();
        // A server that has a name may be behind a proxy that needs it.
        if (Hosts.address(url().host()).isEmpty() && !new RequestHead(style.head("/", host, 0)).has("Host")) {
            style = style.with("Host: {host}");
        }
        byte[] body = scenario.encoding().write(program).getBytes(UTF_8);
        List<byte[]> packets = style.packets(url().path() + "run.html", host, body);
        awaitTurn();
        RawPost post = new RawPost(url(), this::exchanged);
        try {
            post.send(packets, style.delivery(), threads, PAGE_TIMEOUT, Duration.ofNanos(scenario.duration()));
            return post;
        } catch (InterruptedException cancelled) {
            post.close();
            throw cancelled;
        }
    }

    /** Spaces the posts out, because a small server may have room for only four waiting connections. */
    private synchronized void awaitTurn() throws InterruptedException {
        Thread.sleep(POST_SPACING.toMillis());
    }

    /** Whether any route has given any HTTP answer. It is final once this is closed. */
    boolean hasAnswered() {
        return answered;
    }

    /** If json-status has given no answer so far, tries the other two routes. */
    void tryOtherRoutes(Duration timeout) throws InterruptedException {
        Callable<Object> status = () -> pages.get(FroggyClient.STATUS);
        Callable<Object> run = () -> {
            Scenario brief = Scenario.ada("(sleep 0.25)");
            try (RawPost post = post(brief.programs().get(0), brief)) {
                post.awaitClose();
                return post;
            }
        };
        if (!answered) {
            threads.workers().invokeAll(List.of(status, run), timeout.toNanos(), TimeUnit.NANOSECONDS);
        }
    }

    @Override
    public void close() {
        threads.close();
    }
}
