package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers each request target with bytes that a test chose, whether or not they are HTTP. */
public final class ScriptedServer implements AutoCloseable {
    /** Keeps the connection open and says nothing. */
    static final String SILENCE = "(silence)";

    private final Map<String, List<String>> script = new ConcurrentHashMap<>();
    private final MockPeer peer = new MockPeer(this::answer);

    public static String http(int status, String type, String body, String... headers) {
        return "HTTP/1.1 " + status + " X\r\nContent-Type: " + type + "\r\nContent-Length: "
                + body.getBytes(UTF_8).length + "\r\n" + String.join("\r\n", headers)
                + (headers.length == 0 ? "\r\n" : "\r\n\r\n") + body;
    }

    public static String json(String body) {
        return http(200, "application/json", body);
    }

    /** Gives the answers in turn, and then the last one again. */
    public void on(String target, String... answers) {
        script.put(target, new CopyOnWriteArrayList<>(answers));
    }

    public String url() {
        return "http://127.0.0.1:" + peer.port() + "/";
    }

    List<RawHttp.Message> posts() {
        return peer.posts();
    }

    public List<String> targets() {
        return peer.requests().stream().map(ScriptedServer::target).toList();
    }

    private void answer(MockPeer self, RawHttp connection) throws IOException {
        List<String> answers =
                script.getOrDefault(target(self.take(connection)), List.of(http(404, "text/plain", "no")));
        String answer = answers.size() > 1 ? answers.remove(0) : answers.get(0);
        if (answer.equals(SILENCE)) {
            connection.readToEnd();
        } else {
            connection.socket().getOutputStream().write(answer.getBytes(UTF_8));
        }
    }

    private static String target(RawHttp.Message request) {
        return request.firstLine().split(" ")[1];
    }

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
