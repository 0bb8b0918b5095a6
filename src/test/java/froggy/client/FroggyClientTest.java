package froggy.client;

import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.testing.AnswerSpellings;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FroggyClientTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    static Stream<String> rawResponses() {
        return Stream.concat(AnswerSpellings.delimited().stream(), Stream.of(AnswerSpellings.untilClose()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("rawResponses")
    void readsEveryFormOfResponse(String rawResponse) throws IOException {
        try (MockPeer server = new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write(rawResponse);
        })) {
            ClientResponse response = clientOf(server).getOrThrow(FroggyClient.JSON_STATUS);

            assertThat(response.text()).isEqualTo("[]");
            assertThat(response.retryAfter()).contains(Duration.ofSeconds(7));
        }
    }

    @Test
    void failsWhenAServerAcceptsAndClosesBeforeReadingTheBody() throws IOException {
        try (MockPeer server = new MockPeer((self, wire) -> {
            wire.readHead();
            wire.write(RawHttp.response(200));
        })) {
            assertThatThrownBy(() -> clientOf(server).post(List.of(new byte[1 << 20]), Map.of()))
                    .hasMessageEndingWith("run.html closed the connection before the whole request was sent");
        }
    }

    @Test
    void sendsTheWholeBodyToAServerThatFirstWritesALongResponse() throws IOException {
        try (MockPeer server = new MockPeer((self, wire) -> {
                    wire.write("HTTP/1.1 303 See Other\r\n\r\n" + "x".repeat(8_000_000));
                    self.take(wire);
                });
                PostedProgram posted = clientOf(server).post(List.of(new byte[1 << 20]), Map.of())) {
            await().until(() -> server.posts().size() == 1);

            assertThat(posted.awaitResponse(TIMEOUT).orElseThrow().acceptedProgram())
                    .isTrue();
        }
    }

    @Test
    void passesOnTheEntriesOfAnEndlessListUpToTheLimit() throws IOException {
        String entry = "{\"name\":\"Ada\",\"mood\":\"ok\"},";
        try (MockPeer server = new MockPeer((self, wire) -> {
            self.take(wire);
            wire.write("HTTP/1.1 200 OK\r\n\r\n[");
            while (true) {
                wire.write(entry.repeat(100));
            }
        })) {
            FroggyClient client = new FroggyClient(clientOf(server).url(), TIMEOUT, 1 + 1000 * entry.length());
            List<ListedProgram> seen = new ArrayList<>();

            assertThatThrownBy(() -> client.forEachProgram(seen::add)).isInstanceOf(AnswerTooLongException.class);
            assertThat(seen).hasSize(1000).containsOnly(new ListedProgram("Ada", "ok"));
            assertThatThrownBy(() -> client.get(FroggyClient.STATUS)).isInstanceOf(AnswerTooLongException.class);
        }
    }

    @Test
    void readsABodyThatIsExactlyAsLongAsTheLimit() throws IOException {
        try (MockPeer server = MockPeer.answering("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n[]")) {
            FroggyClient client = new FroggyClient(clientOf(server).url(), TIMEOUT, 2);

            assertThat(client.get(FroggyClient.JSON_STATUS).text()).isEqualTo("[]");
            assertThat(Poll.fetch(client, program -> true).failure()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'Long: ', x",
        "'', 'A: b~'",
        "'A: b~', ' c~'",
        "'Transfer-Encoding: chunked~~1;', x",
        "'Transfer-Encoding: chunked~~1~[~0~', 'A: b~'"
    })
    void refusesHeadersWithoutEnd(String start, String repeated) throws IOException {
        try (MockPeer server =
                MockPeer.endless("HTTP/1.1 200 OK\r\n" + start.replace("~", "\r\n"), repeated.replace("~", "\r\n"))) {
            assertThat(Poll.fetch(clientOf(server), program -> true).reason())
                    .isEqualTo(
                            "json-status.html gave an answer that cannot be read: its headers are over 262144 bytes");
        }
    }

    @Test
    void describesAnErrorWhoseBodyHasNoEnd() throws IOException {
        try (MockPeer server = MockPeer.endless("HTTP/1.1 500 Oops\r\n\r\n{\"detail\":[", "1,")) {
            assertThat(Poll.fetch(clientOf(server), program -> true).reason())
                    .isEqualTo("json-status.html answered HTTP 500");
        }
    }

    private static FroggyClient clientOf(MockPeer server) {
        return new FroggyClient(ServerUrl.parse("127.0.0.1:" + server.port()), TIMEOUT);
    }

    @Test
    void timesOutOnAServerThatNeverResponds() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            ServerUrl url = ServerUrl.parse("127.0.0.1:" + silent.getLocalPort());

            assertThatThrownBy(() -> new FroggyClient(url, Duration.ofSeconds(1)).get(FroggyClient.JSON_STATUS))
                    .hasMessage(url + "json-status.html gave no whole answer within 1 s");
        }
    }
}
