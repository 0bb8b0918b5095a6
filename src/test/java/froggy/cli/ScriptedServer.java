package froggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers each request target with bytes that a test chose, whether or not they are HTTP. */
final class ScriptedServer implements AutoCloseable {
    /** Keeps the connection open and says nothing. */
    static final String SILENCE = "(silence)";

    record Request(String target, Map<String, String> headers, String body) {}

    final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Map<String, List<String>> script = new ConcurrentHashMap<>();
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    ScriptedServer() throws IOException {
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    static String http(int status, String type, String body, String... headers) {
        return "HTTP/1.1 " + status + " X\r\nContent-Type: " + type + "\r\nContent-Length: "
                + body.getBytes(UTF_8).length + "\r\n" + String.join("\r\n", headers)
                + (headers.length == 0 ? "\r\n" : "\r\n\r\n") + body;
    }

    static String json(String body) {
        return http(200, "application/json", body);
    }

    /** Gives the answers in turn, and then the last one again. */
    void on(String target, String... answers) {
        script.put(target, new CopyOnWriteArrayList<>(answers));
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/";
    }

    private void serve() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                clients.add(client);
                answer(client);
            } catch (IOException closedOrHungUp) {
                continue;
            }
        }
    }

    private void answer(Socket client) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        String target = in.readLine().split(" ")[1];
        Map<String, String> headers = new HashMap<>();
        for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
            headers.put(line.split(": ")[0], line.split(": ")[1]);
        }
        StringBuilder body = new StringBuilder();
        while (body.length() < Integer.parseInt(headers.getOrDefault("Content-Length", "0"))) {
            body.append((char) in.read());
        }
        requests.add(new Request(target, headers, body.toString()));
        List<String> answers = script.getOrDefault(target, List.of(http(404, "text/plain", "no")));
        String answer = answers.size() > 1 ? answers.remove(0) : answers.get(0);
        if (!answer.equals(SILENCE)) {
            client.getOutputStream().write(answer.getBytes(UTF_8));
            client.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket client : clients) {
            client.close();
        }
    }
}
