package froggy.cli.client;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ClientTest {

    @Test
    void givesUpOnAServerThatSaysNothing() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            ServerUrl url = ServerUrl.parse("127.0.0.1:" + mute.getLocalPort());

            assertThatThrownBy(new Client(url, Duration.ofSeconds(1))::programs)
                    .hasMessage(url + "json-status.html gave no whole answer within 1 s");
        }
    }
}
