package froggy.course.watch;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.FroggyClient;
import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.testing.MockPeer;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchedServerTest {
    private static final String OK = "HTTP/1.0 200 OK\r\n\r\n";

    private static Poll poll(String answer) throws IOException {
        try (MockPeer peer = new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write(answer);
        })) {
            Poll result = poll(peer, Duration.ofSeconds(90));
            assertThat(peer.requests()).hasSize(1);
            return result;
        }
    }

    private static Poll poll(MockPeer peer, Duration timeout) {
        return new WatchedServer(new FroggyClient(ServerUrl.parse("127.0.0.1:" + peer.port()), timeout, 10_000))
                .fetch(100_000)
                .poll();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                       | DOWN  | closed the connection without an answer
            hello~                                   | WRONG | cannot be read
            HTTP/1.0 500 Oops~~[]                    | WRONG | answered HTTP 500
            HTTP/1.0 302 Go~Location: /elsewhere~~   | WRONG | a redirect to /elsewhere
            HTTP/1.0 200 OK~~<h1>Hi</h1>             | WRONG | text that is not JSON: <h1>Hi
            HTTP/1.0 200 OK~~[{"name":"Ada"}]        | WRONG | without a name and a mood
            HTTP/1.0 200 OK~~[{"name":"","mood":""}  | WRONG | text that is not JSON
            HTTP/1.0 200 OK~~[{"name":"","mood":""}] | UP    | ''
            """)
    void judgesAnAnswer(String answer, ServerState state, String reason) throws IOException {
        Poll result = poll(answer.replace("~", "\r\n"));

        assertThat(ServerState.of(result)).isEqualTo(state);
        assertThat(result.reason()).contains(reason);
        assertThat(result.programs()).hasSize(state == ServerState.UP ? 1 : 0);
    }

    @Test
    void aListThatIsTooLongIsUpButAFloodOfAnythingElseIsWrong() throws IOException {
        Poll crowded = poll(OK + "[" + "{\"name\":\"Ada\",\"mood\":\"\"},".repeat(1000));

        assertThat(ServerState.of(crowded)).isEqualTo(ServerState.UP);
        assertThat(crowded.truncated()).isTrue();
        assertThat(crowded.count()).isEqualTo(400);
        assertThat(crowded.programs()).hasSize(100);
        assertThat(ServerState.of(poll(OK + "[" + " ".repeat(20_000)))).isEqualTo(ServerState.WRONG);
    }

    @Test
    void silenceIsDown() throws IOException {
        try (MockPeer silent = MockPeer.answering("")) {
            assertThat(ServerState.of(poll(silent, Duration.ofMillis(100)))).isEqualTo(ServerState.DOWN);
        }
    }
}
