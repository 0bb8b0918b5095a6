package froggy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A peer that runs nothing, and notes when each program came. */
final class Listener implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\"name\"\\s*:\\s*\"([^\"]*)\"");
    private static final int BACKLOG = 1024;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(BenchClient.HOST, 0), BACKLOG);
    private final Map<String, Long> arrivals = new ConcurrentHashMap<>();
    private volatile String doubled;

    Listener() throws IOException {
        server.createContext("/run.html", this::receive);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            long now = System.nanoTime();
            Matcher name = NAME.matcher(new String(body, UTF_8));
            if (name.find() && arrivals.putIfAbsent(name.group(1), now) != null) {
                doubled = name.group(1);
            }
            exchange.sendResponseHeaders(200, -1);
        }
    }

    /**
     * Waits for the programs numbered from 0, and then forgets them. Returns what the watch showed as each came, in
     * the order of their numbers.
     */
    Sample await(String prefix, int count, Stopwatch watch) throws Exception {
        Stopwatch.await(count + " programs to reach the listener", () -> arrivals.size() >= count);
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Long time = arrivals.remove(Programs.name(prefix, i));
            if (time == null) {
                throw new IOException("Another program came in place of " + Programs.name(prefix, i));
            }
            times.add(watch.at(time));
        }
        if (doubled != null) {
            throw new IOException(doubled + " came twice");
        }
        return new Sample(times);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
