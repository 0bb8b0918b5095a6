package froggy.cli.client;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hc.core5.http.ClassicHttpRequest;

/**
 * A program that was sent to run.html, which need not answer. Keep it open while the program matters:
 * some servers run a program in the request's own thread, and end it when the client hangs up.
 */
public final class Posting implements AutoCloseable {
    private final Connection connection;
    private final FutureTask<Answer> answer;

    private Posting(Connection connection, FutureTask<Answer> answer) {
        this.connection = connection;
        this.answer = answer;
    }

    static Posting send(Connection connection, ClassicHttpRequest request) throws IOException {
        FutureTask<Answer> answer = new FutureTask<>(() -> connection.receive(request));
        Thread reader = new Thread(answer, "froggy-answer");
        reader.setDaemon(true);
        reader.start();
        Posting posting = new Posting(connection, answer);
        try {
            connection.send(request);
        } catch (IOException cutShort) {
            // A server that refuses a body may say why and hang up before the body has gone.
            if (posting.answer(Duration.ofSeconds(1)).isEmpty()) {
                posting.close();
                throw cutShort;
            }
        }
        return posting;
    }

    /** The answer, if one comes within {@code patience} and is HTTP. */
    public Optional<Answer> answer(Duration patience) {
        try {
            return Optional.of(answer.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException | TimeoutException none) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        connection.close();
    }
}
