package froggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.json.JsonObject;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A server as a student writes one, with a thread for each program. It uses none of the product's code. */
final class StudentServer implements AutoCloseable {
    static final JsonProvider JSON = JsonProvider.provider();

    final List<String> bodies = new CopyOnWriteArrayList<>();
    private final Quirk quirk;
    private final Speed speed;
    private final Map<Object, StudentProgram> running = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);

    StudentServer(Quirk quirk) throws IOException {
        this(quirk, Speed.QUICK);
    }

    StudentServer(Quirk quirk, Speed speed) throws IOException {
        this.quirk = quirk;
        this.speed = speed;
        for (int i = 0; quirk == Quirk.BUSY && i < 50; i++) {
            running.put(
                    i,
                    new StudentProgram(parse("{\"name\":\"Ada\",\"mood\":\"busy\",\"kont\":{}}"), quirk, this::pause));
        }
        http.createContext("/run.html", this::run);
        http.createContext("/json-status.html", this::jsonStatus);
        http.createContext("/status.html", this::status);
        http.setExecutor(threads);
        http.start();
    }

    String url() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
    }

    private void run(HttpExchange exchange) throws IOException {
        pause(0);
        byte[] bytes = new byte[4096];
        int length = quirk == Quirk.READS_ONE_PACKET
                ? exchange.getRequestBody().read(bytes)
                : exchange.getRequestBody().readNBytes(bytes, 0, bytes.length);
        String body = new String(Arrays.copyOf(bytes, length), quirk == Quirk.READS_LATIN_1 ? ISO_8859_1 : UTF_8);
        bodies.add(body);
        if (quirk == Quirk.NEEDS_NAME_FIRST && !body.matches("(?s)\\{\\s*\"name.*")) {
            answer(exchange, 400, "text/plain", "what?");
            return;
        }
        if (quirk == Quirk.CRASHES_ON_LOOP_K && body.contains("loop-k")) {
            http.stop(0);
            return;
        }
        StudentProgram program = new StudentProgram(parse(body), quirk, this::pause);
        if (quirk != Quirk.NEVER_ANSWERS) {
            answer(exchange, quirk == Quirk.ANSWERS_JUNK ? 500 : 200, "application/json", "ribbit");
        }
        synchronized (quirk == Quirk.ONE_AT_A_TIME ? this : program) {
            host(program);
        }
    }

    private void host(StudentProgram program) throws IOException {
        Object key = quirk == Quirk.KEYED_BY_NAME ? program.name : program;
        try {
            speed.awaitStart();
            running.put(key, program);
            program.run();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } finally {
            if (quirk != Quirk.NEVER_REMOVES) {
                running.remove(key);
            }
        }
    }

    private void jsonStatus(HttpExchange exchange) throws IOException {
        pause(quirk == Quirk.SLOW_STATUS ? 200 : 0);
        String array = running.values().stream()
                .map(program -> "{\"mood\":" + string(program.mood) + ",\"name\":" + string(program.name) + "}")
                .collect(Collectors.joining(",", "[", "]"));
        answer(
                exchange,
                200,
                quirk == Quirk.WRONG_MIME_TYPE ? "text/html" : "application/json; charset=utf-8",
                quirk == Quirk.STATUS_IS_AN_OBJECT ? "{\"programs\":" + array + "}" : array);
    }

    /** Waits for this long, and then for a turn on the processor. */
    private void pause(long millis) {
        try {
            // Unlike Thread.sleep, this keeps the processor when there is nothing to wait for.
            TimeUnit.MILLISECONDS.sleep(millis);
            speed.awaitProcessor(running.size());
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private String string(String text) {
        return quirk == Quirk.DOES_NOT_ESCAPE
                ? '"' + text + '"'
                : JSON.createValue(text).toString();
    }

    private void status(HttpExchange exchange) throws IOException {
        String items = running.values().stream()
                .limit(30)
                .map(program -> "<li>" + program.name + (quirk == Quirk.PAGE_WITHOUT_MOODS ? "" : ": " + program.mood))
                .collect(Collectors.joining());
        answer(exchange, 200, "text/html", "<ul>" + items + "</ul>");
    }

    private static void answer(HttpExchange exchange, int status, String type, String body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }

    static JsonObject parse(String json) {
        return JSON.createReader(new StringReader(json)).readObject();
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
