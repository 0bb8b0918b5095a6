package froggy.client;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Sends one program and finds out whether it started. A Froggy says so in its response, and if that is lost, it is
 * asked again under the same Idempotency-Key. Another server may answer anything or nothing, so unless it clearly
 * refuses, this looks for the name in its json-status.html.
 */
public final class Submission {
    private static final Set<Integer> BUSY = Set.of(429, 503);

    /** The server errors that, like every 4xx, say that nothing was done. */
    private static final Set<Integer> NOT_ATTEMPTED = Set.of(501, 503, 505);

    /** The redirects that servers also use to mean "done; now see this page". */
    private static final Set<Integer> MAYBE_DONE = Set.of(300, 301, 302);

    /** What a proxy answers if it has passed a request on and got no answer. */
    private static final Set<Integer> GATEWAY_FAILED = Set.of(502, 504);

    private static final int MAX_ATTEMPTS = 3;
    private static final Duration MAX_RETRY_DELAY = Duration.ofSeconds(5);
    private static final Duration REPEAT_DELAY = Duration.ofMillis(500);
    private static final Duration RESPONSE_TIMEOUT = Duration.ofSeconds(2);

    /** The client's own timeout ends the wait sooner. */
    private static final Duration FROGGY_RESPONSE_TIMEOUT = Duration.ofHours(1);

    private static final Duration LISTING_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);

    private final FroggyClient client;
    private final Program program;
    private final String name;
    private final List<byte[]> body;
    private final Map<String, String> headers =
            Map.of("Idempotency-Key", UUID.randomUUID().toString());

    public Submission(FroggyClient client, Program program) {
        this.client = client;
        this.program = program;
        this.name = Printable.quote(program.name());
        this.body = List.of(Json.write(program).getBytes(US_ASCII));
    }

    /** Returns a line for the user, or throws if the program was refused, is missing or may not have started. */
    public String send() throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            Optional<Duration> delay;
            long sent = System.nanoTime();
            try (PostedProgram posted = client.post(body, headers)) {
                if (isUnclear(posted.awaitResponse(RESPONSE_TIMEOUT)) && isFroggy(posted)) {
                    Optional<ClientResponse> late = posted.awaitResponse(FROGGY_RESPONSE_TIMEOUT);
                    if (isUnclear(late)) {
                        return askFroggyAgain(late);
                    }
                }
                delay = posted.awaitResponse(Duration.ZERO).flatMap(Submission::retryDelay);
                if (delay.isEmpty() || attempt == MAX_ATTEMPTS) {
                    return outcome(posted, sent);
                }
            }
            Thread.sleep(delay.get().toMillis());
        }
    }

    /** Whether a Froggy may or may not have stored the program. It answers 500 if its database did not say. */
    private static boolean isUnclear(Optional<ClientResponse> answer) {
        return answer.map(it -> GATEWAY_FAILED.contains(it.status()) || (it.status() == 500 && it.isFromFroggy()))
                .orElse(true);
    }

    private boolean isFroggy(PostedProgram posted) throws IOException {
        try {
            return client.getStart(FroggyClient.JSON_STATUS).isFromFroggy();
        } catch (IOException unreadable) {
            if (posted.awaitResponse(Duration.ZERO).isEmpty()) {
                throw cannotTell(String.valueOf(unreadable.getMessage()));
            }
            return false;
        }
    }

    /** Only a yes settles it now, since a refusal of the repeat says nothing about the first try. */
    private String askFroggyAgain(Optional<ClientResponse> first) throws IOException, InterruptedException {
        String problem = describe(first);
        for (int attempt = 2; attempt <= MAX_ATTEMPTS; attempt++) {
            Thread.sleep(REPEAT_DELAY.toMillis());
            try {
                // Another kind of server, which would ignore the key, may have taken the port.
                if (client.getStart(FroggyClient.JSON_STATUS).isFromFroggy()) {
                    try (PostedProgram repeat = client.post(body, headers)) {
                        Optional<ClientResponse> answer = repeat.awaitResponse(FROGGY_RESPONSE_TIMEOUT);
                        Optional<String> page = answer.flatMap(Submission::programPage);
                        if (page.isPresent()) {
                            return "Started " + name + ": " + page.get();
                        }
                        problem = describe(answer);
                    }
                }
            } catch (IOException failure) {
                problem = String.valueOf(failure.getMessage());
            }
        }
        throw cannotTell(problem);
    }

    private String describe(Optional<ClientResponse> answer) {
        return client.url() + "run.html "
                + answer.map(it -> "answered " + it.describe()).orElse("gave no answer");
    }

    private IOException cannotTell(String reason) {
        return new IOException("Sent " + name + " but cannot tell whether it started: " + reason);
    }

    private static Optional<Duration> retryDelay(ClientResponse answer) {
        return answer.retryAfter()
                .filter(delay -> BUSY.contains(answer.status()) && delay.compareTo(MAX_RETRY_DELAY) <= 0);
    }

    private String outcome(PostedProgram posted, long sent) throws IOException, InterruptedException {
        long firstPoll = System.nanoTime();
        boolean missing = false;
        for (int polls = 0; ; polls++) {
            Optional<ClientResponse> answer = posted.awaitResponse(Duration.ZERO);
            if (answer.isPresent() && isRefusal(answer.get())) {
                requireNoError(answer);
            }
            Optional<String> page = answer.flatMap(Submission::programPage);
            if (page.isPresent()) {
                return "Started " + name + ": " + page.get();
            }
            if (isListed(answer)) {
                String statusPage = client.url() + FroggyClient.STATUS;
                // A name that is listed at the first poll may be another program's.
                if (polls == 0 && answer.isPresent() && !answer.get().acceptedProgram()) {
                    return "Sent " + name + ", which got " + answer.get().describe() + ", but that name is listed: "
                            + statusPage;
                }
                return "Started " + name + ": " + statusPage;
            }
            long now = System.nanoTime();
            boolean shouldBeThere = Interpreter.advance(program, now - sent) instanceof Moment.Asleep;
            missing |= shouldBeThere && now - sent > RESPONSE_TIMEOUT.toNanos();
            if (!shouldBeThere || now - firstPoll > LISTING_TIMEOUT.toNanos()) {
                requireNoError(answer);
                if (missing) {
                    String unlisted = client.url() + FroggyClient.JSON_STATUS + " does not list it";
                    // A server that has not answered may yet get round to it.
                    throw answer.isPresent()
                            ? new IOException("Sent " + name + " but " + unlisted)
                            : cannotTell("run.html gave no answer, and " + unlisted);
                }
                return "Sent " + name + " to " + client.url() + "; by now it should have ended or left";
            }
            Thread.sleep(POLL_INTERVAL.toMillis());
        }
    }

    /** A Froggy answers with the program's id and the URL of its page. */
    private static Optional<String> programPage(ClientResponse answer) {
        return Optional.ofNullable(answer.fields().getString("url", null))
                .filter(url -> answer.succeeded() && answer.fields().containsKey("id"));
    }

    private static boolean isRefusal(ClientResponse answer) {
        return answer.status() / 100 == 4
                || NOT_ATTEMPTED.contains(answer.status())
                || (!answer.acceptedProgram() && answer.mediaType().equals("application/problem+json"));
    }

    private boolean isListed(Optional<ClientResponse> answer) throws IOException {
        try {
            AtomicBoolean found = new AtomicBoolean();
            client.forEachProgram(
                    listed -> found.compareAndSet(false, listed.name().equals(program.name())));
            return found.get();
        } catch (IOException unreadable) {
            requireNoError(answer);
            throw cannotTell(String.valueOf(unreadable.getMessage()));
        }
    }

    private void requireNoError(Optional<ClientResponse> answer) throws IOException {
        if (answer.isPresent() && !answer.get().acceptedProgram()) {
            throw isUnclear(answer) ? cannotTell(describe(answer)) : refused(answer.get());
        }
    }

    private IOException refused(ClientResponse answer) {
        return new IOException(client.url() + "run.html refused " + name + " with " + answer.describe()
                + (MAYBE_DONE.contains(answer.status()) ? "; it may have arrived all the same" : ""));
    }
}
