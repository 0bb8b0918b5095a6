package froggy.server.web;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.config.MachineName;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests from loopback under other names, as a browser sends them after DNS rebinding. */
class RebindingIT {
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = ServerProcess.start(folder, "-Dfroggy.public-url=http://pond.invalid:8054/");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.html", "new.html"})
    void aPageUnderAnUnknownNameCannotReachLoopback(String path) throws IOException {
        try (MockPeer inside = MockPeer.answering(RawHttp.response(200))) {
            String name = post(path, inside, "other.invalid", "Origin: http://other.invalid:8054");

            await().untilAsserted(() -> assertThat(server.output())
                    .containsPattern(name + ".* is stranded.*this program came from a public one"));
            assertThat(inside.connectionCount()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.html", "new.html"})
    void theServersOwnPagesAndOtherClientsKeepTheirRights(String path) throws IOException {
        try (MockPeer inside = MockPeer.answering(RawHttp.response(200))) {
            for (String host : List.of(
                    "localhost", "[::1]", "pond.invalid", MachineName.read().orElseThrow())) {
                post(path, inside, host, "Origin: http://" + host + ":8054");
            }
            post(path, inside, "other.invalid", "Sec-Fetch-Mode: cors");

            await().until(() -> inside.posts().size() == 5);
        }
    }

    /** Starts a program that goes to the peer, and returns its name. */
    private static String post(String path, MockPeer peer, String host, String header) throws IOException {
        String name = UUID.randomUUID().toString();
        String json = Json.write(program(name, hop(peer.port())));
        String body = path.equals("run.html") ? json : "action=run&source=" + URLEncoder.encode(json, UTF_8);
        try (RawHttp connection = RawHttp.to(server.port())) {
            connection.write("POST /" + path + " HTTP/1.1\r\nHost: " + host + ":8054\r\n" + header
                    + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body);
            assertThat(connection.readHead().status()).isIn(200, 303);
        }
        return name;
    }
}
