package froggy.course.travel;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.client.ClientResponse;
import froggy.client.FroggyClient;
import froggy.client.PostedProgram;
import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Program;
import froggy.server.run.executor.Scheduler;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/**
 * Posts travellers over HTTP. A post stays open for the whole stay unless it is answered, because some servers end a
 * program when its sender hangs up. Any thread may call it.
 */
public final class HttpPoster implements Poster, AutoCloseable {
    /** Each takes a socket and a thread. */
    private static final int MAX_OPEN_POSTS = 1000;

    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(1);
    private static final int MAX_ANSWER_BYTES = 256 << 10;
    private static final Set<Integer> BUSY = Set.of(429, 503);

    private final Scheduler timer;
    private final Executor connections;
    private final Set<PostedProgram> open = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** @param connections may block for as long as it takes to connect */
    public HttpPoster(Scheduler timer, Executor connections) {
        this.timer = timer;
        this.connections = connections;
    }

    @Override
    public void post(ServerUrl server, Program program, String key, Duration stay, Listener listener) {
        connections.execute(() -> {
            if (open.size() >= MAX_OPEN_POSTS) {
                listener.onResult(Kind.WITHDRAWN, "this server had too many posts open");
                return;
            }
            Duration timeout = stay.plus(Travellers.GRACE);
            try {
                PostedProgram posted = new FroggyClient(server, timeout, MAX_ANSWER_BYTES, timer)
                        .post(List.of(Json.write(program).getBytes(US_ASCII)), Map.of("Idempotency-Key", key));
                open.add(posted);
                follow(posted, timeout.dividedBy(CHECK_INTERVAL), listener, false);
            } catch (IOException failure) {
                listener.onResult(Kind.WITHDRAWN, String.valueOf(failure.getMessage()));
            }
        });
    }

    private void follow(PostedProgram posted, long checksLeft, Listener listener, boolean reported) {
        boolean isOver = closed || checksLeft == 0 || posted.isOver();
        Optional<ClientResponse> answer = posted.awaitResponse(Duration.ZERO);
        if (!reported) {
            answer.ifPresent(response -> listener.onResult(kindOf(response), response.describe()));
        }
        if (isOver) {
            posted.close();
            open.remove(posted);
        } else {
            timer.after(CHECK_INTERVAL, () -> follow(posted, checksLeft - 1, listener, answer.isPresent()));
        }
    }

    private static Kind kindOf(ClientResponse response) {
        if (response.acceptedProgram()) {
            return Kind.ACCEPTED;
        }
        return BUSY.contains(response.status()) ? Kind.WITHDRAWN : Kind.ANSWERED;
    }

    @Override
    public void close() {
        closed = true;
        open.forEach(PostedProgram::close);
    }
}
