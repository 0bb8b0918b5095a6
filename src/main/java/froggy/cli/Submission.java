package froggy.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.cli.client.Answer;
import froggy.cli.client.Client;
import froggy.cli.client.Posting;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.Json;
import froggy.syntax.Printable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Sends one program and finds out whether it started. A server of ours says so. Any other may say
 * anything or nothing, so its json-status decides.
 */
final class Submission {
    private static final int UNAVAILABLE = 503;
    private static final int MOST_TRIES = 3;
    private static final int LONGEST_RETRY_SECONDS = 5;
    private static final Duration ANSWER_PATIENCE = Duration.ofSeconds(2);
    private static final Duration LISTING_PATIENCE = Duration.ofSeconds(3);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    private final Client client;
    private final Program program;
    private final String name;

    Submission(Client client, Program program) {
        this.client = client;
        this.program = program;
        this.name = Printable.quote(program.name());
    }

    /** Returns what to tell the user. */
    String send() throws IOException, InterruptedException {
        List<byte[]> body = List.of(Json.write(program).getBytes(US_ASCII));
        // Should a proxy answer 503 for a program that did arrive, the next try will not start it twice.
        Map<String, String> headers =
                Map.of("Idempotency-Key", UUID.randomUUID().toString());
        for (int tries = 1; ; tries++) {
            Optional<Integer> retrySeconds;
            long sent = System.nanoTime();
            try (Posting posting = client.post(body, headers)) {
                retrySeconds = posting.answer(ANSWER_PATIENCE).flatMap(Submission::retrySeconds);
                if (retrySeconds.isEmpty() || tries == MOST_TRIES) {
                    return outcome(posting, sent);
                }
            }
            Thread.sleep(Duration.ofSeconds(retrySeconds.get()).toMillis());
        }
    }

    private static Optional<Integer> retrySeconds(Answer answer) {
        return answer.header("Retry-After")
                .filter(seconds -> answer.status() == UNAVAILABLE && seconds.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(seconds -> seconds <= LONGEST_RETRY_SECONDS);
    }

    private String outcome(Posting posting, long sent) throws IOException, InterruptedException {
        long firstLook = System.nanoTime();
        boolean missing = false;
        while (true) {
            Optional<Answer> answer = posting.answer(Duration.ZERO);
            Optional<String> page = answer.flatMap(this::pageOrRefusal);
            if (page.isPresent()) {
                return "Started " + name + ": " + page.get();
            }
            if (isListed(answer)) {
                return "Started " + name + ": " + client.url() + Client.STATUS;
            }
            long now = System.nanoTime();
            boolean shouldBeThere = Interpreter.advance(program, now - sent) instanceof Moment.Asleep;
            missing |= shouldBeThere && now - sent > ANSWER_PATIENCE.toNanos();
            if (!shouldBeThere || now - firstLook > LISTING_PATIENCE.toNanos()) {
                return unlisted(answer, missing);
            }
            Thread.sleep(BETWEEN_LOOKS.toMillis());
        }
    }

    /** The program's page, if the answer is in our own form. */
    private Optional<String> pageOrRefusal(Answer answer) {
        if (!answer.succeeded() && answer.mediaType().equals("application/problem+json")) {
            throw refused(answer);
        }
        return Optional.ofNullable(answer.fields().getString("url", null))
                .filter(url -> answer.succeeded() && answer.fields().containsKey("id"));
    }

    private boolean isListed(Optional<Answer> answer) {
        try {
            return client.programs().stream().anyMatch(listed -> listed.name().equals(program.name()));
        } catch (IOException unreadable) {
            requireNoError(answer);
            throw new CommandFailure(
                    "Sent " + name + " but cannot tell whether it started: " + unreadable.getMessage(), unreadable);
        }
    }

    private String unlisted(Optional<Answer> answer, boolean missing) {
        requireNoError(answer);
        if (missing) {
            throw new CommandFailure(
                    "Sent " + name + " but " + client.url() + Client.JSON_STATUS + " does not list it");
        }
        return "Sent " + name + " to " + client.url() + "; by now it should have ended or left";
    }

    private void requireNoError(Optional<Answer> answer) {
        if (answer.isPresent() && !answer.get().succeeded()) {
            throw refused(answer.get());
        }
    }

    private CommandFailure refused(Answer answer) {
        return new CommandFailure(client.url() + "run.html refused " + name + " with " + answer.describe());
    }
}
