package froggy.client;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * A program that was sent to run.html, which need not answer. Keep it open while the program matters:
 * some servers run a program in the request's own thread, and end it when the client hangs up.
 *
 * <p>It hangs up by itself once the whole request has gone and the whole answer has come, since a server
 * with one thread serves nobody else until then.
 */
public final class PostedProgram implements AutoCloseable {
    private static final int MAX_KEPT_BYTES = 1 << 20;

    private final Connection connection;
    private final ClassicHttpRequest request;
    private final CountDownLatch sent = new CountDownLatch(1);
    private final CountDownLatch received = new CountDownLatch(1);

    /** At first only the head, which counts even if the body never ends or cannot be read. */
    private volatile @Nullable ClientResponse response;

    private PostedProgram(Connection connection, ClassicHttpRequest request) {
        this.connection = connection;
        this.request = request;
    }

    static PostedProgram send(Connection connection, ClassicHttpRequest request) throws IOException {
        PostedProgram posted = new PostedProgram(connection, request);
        Thread reader = new Thread(posted::receive, "froggy-answer");
        reader.setDaemon(true);
        reader.start();
        try {
            connection.send(request);
        } catch (IOException cutShort) {
            // A server that refuses a body may say why and hang up before the body has gone.
            if (posted.answer(Duration.ofSeconds(1))
                    .filter(PostedProgram::isError)
                    .isEmpty()) {
                posted.close();
                throw cutShort;
            }
        } finally {
            posted.sent.countDown();
        }
        return posted;
    }

    private static boolean isError(ClientResponse response) {
        return response.status() >= HttpStatus.SC_CLIENT_ERROR;
    }

    private void receive() {
        try {
            ClassicHttpResponse head = connection.receiveHead(request);
            response = new ClientResponse(head, new byte[0]);
            ClientResponse whole = new ClientResponse(head, connection.receiveBody(request, head, MAX_KEPT_BYTES));
            response = whole;
            received.countDown();
            if (!isError(whole)) {
                if (head.getEntity() != null) {
                    // A server that writes as it reads would otherwise stop reading.
                    head.getEntity().getContent().transferTo(OutputStream.nullOutputStream());
                }
                sent.await();
            }
            close();
        } catch (IOException | InterruptedException ended) {
            received.countDown();
        }
    }

    /** The answer, if one comes within {@code patience} and is HTTP. */
    public Optional<ClientResponse> answer(Duration timeout) {
        try {
            received.await(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return Optional.ofNullable(response);
    }

    @Override
    public void close() {
        connection.close();
    }
}
