package froggy.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * A program that was sent to run.html, which need not respond. Keep it open while the program matters:
 * some servers run a program in the request's own thread, and end it when the client disconnects.
 *
 * <p>A thread of its own reads the response, and disconnects once both request and response are complete,
 * because a server with one thread serves nobody else until then.
 */
public final class PostedProgram implements AutoCloseable {
    private static final ThreadFactory THREADS = new DefaultThreadFactory("froggy-response", true);

    private final Connection connection;
    private final CountDownLatch sent = new CountDownLatch(1);
    private final CountDownLatch received = new CountDownLatch(1);

    /** At first only the head, which counts even if the body never ends or cannot be read. */
    private volatile @Nullable ClientResponse response;

    private volatile boolean over;

    private PostedProgram(Connection connection) {
        this.connection = connection;
    }

    /** An answer of over {@code maxBytes} is not read to its end. */
    static PostedProgram send(Connection connection, int maxBytes) throws IOException {
        PostedProgram posted = new PostedProgram(connection);
        THREADS.newThread(() -> posted.receive(maxBytes)).start();
        try {
            connection.send();
        } catch (IOException cutShort) {
            // A server that refuses a body may say why and disconnect before it is all sent.
            if (posted.awaitResponse(Duration.ofSeconds(1))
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

    private void receive(int maxBytes) {
        try {
            ClassicHttpResponse head = connection.receiveHead();
            response = new ClientResponse(head, new byte[0]);
            InputStream body = connection.receiveBody(head, maxBytes);
            ClientResponse whole = ClientResponse.readStart(head, body);
            response = whole;
            received.countDown();
            if (!isError(whole)) {
                // A server that writes as it reads would otherwise stop reading.
                body.transferTo(OutputStream.nullOutputStream());
                sent.await();
            }
            close();
        } catch (IOException | InterruptedException ended) {
            received.countDown();
        } finally {
            over = true;
        }
    }

    /** Whether the server has answered in full, at too great a length, or by hanging up, so that there is no reason to keep this open. */
    public boolean isOver() {
        return over;
    }

    /** The response, if a valid one comes within {@code timeout}. */
    public Optional<ClientResponse> awaitResponse(Duration timeout) {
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
