package froggy.course.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.course.check.GotoListener.Inbox;
import froggy.course.check.GotoListener.ReceivedGoto;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GotoListenerTest {
    private final GotoListener listener = GotoListener.shared("127.0.0.1", 0);
    private final Inbox inbox = listener.openInbox();
    private final List<Socket> sockets = new ArrayList<>();

    GotoListenerTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private Socket send(String request) throws IOException {
        Socket socket = new Socket("127.0.0.1", listener.address().port());
        sockets.add(socket);
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        return socket;
    }

    private void post(String body) throws IOException {
        send("POST /run.html HTTP/1.1\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                .getInputStream()
                .read();
    }

    @Test
    void keepsEachServersRequestsApartAndOnlyTheFirstFew() throws IOException {
        Inbox flooded = listener.openInbox();
        for (int i = 0; i < 20; i++) {
            post(i + flooded.tag());
        }
        post("nobody's");
        post("mine" + inbox.tag());

        assertThat(inbox.gotos()).map(ReceivedGoto::body).containsExactly("mine" + inbox.tag());
        assertThat(inbox.stray()).isEmpty();
        assertThat(inbox.mayHaveMissedGoto()).isFalse();
        assertThat(flooded.gotos()).hasSize(6);
    }

    @Test
    void knowsWhetherAnyoneHasConnected() throws IOException {
        assertThat(listener.hasBeenReached()).isFalse();
        post("nobody's");
        assertThat(listener.hasBeenReached()).isTrue();
    }

    @Test
    void dropsTheOldestConnectionsToLetAGotoIn() throws IOException {
        for (int i = 0; i < 200; i++) {
            send("");
        }
        post(inbox.tag());

        assertThat(inbox.gotos())
                .singleElement()
                .extracting(ReceivedGoto::fault)
                .isNull();
        assertThat(inbox.mayHaveMissedGoto()).isTrue();
        assertThat(sockets.get(0).getInputStream().read()).isEqualTo(-1);
    }

    @Test
    void stopsReadingABodyThatIsTooLong() throws Exception {
        send("POST /run.html HTTP/1.1\r\nContent-Length: 999999999\r\n\r\n" + inbox.tag() + "x".repeat(140_000));

        assertThat(inbox.await(Duration.ofSeconds(60)).map(ReceivedGoto::fault))
                .contains("a body of over 131072 bytes");
    }
}
