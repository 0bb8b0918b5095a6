package froggy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.parsson.api.JsonConfig;

/** Single requests to a server on loopback. Any answer but 200 is an exception. */
record BenchClient(int port) {
    static final String HOST = "127.0.0.1";

    private static final int TIMEOUT_MILLIS = 180_000;

    /** By default Parsson gives up after 15 million characters, and a million programs make a longer list. */
    private static final JsonParserFactory PARSERS =
            Json.createParserFactory(Map.of(JsonConfig.MAX_PARSING_LIMIT, Integer.MAX_VALUE));

    String url(String path) {
        return "http://" + HOST + ":" + port + path;
    }

    HttpURLConnection open(String path) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) URI.create(url(path)).toURL().openConnection(Proxy.NO_PROXY);
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request;
    }

    static String text(HttpURLConnection request) throws IOException {
        try (InputStream body = body(request)) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    private static InputStream body(HttpURLConnection request) throws IOException {
        if (request.getResponseCode() != 200) {
            throw new IOException(request.getURL().getPath() + " answered " + request.getResponseCode());
        }
        return request.getInputStream();
    }

    void awaitStart(Process server, String path) throws Exception {
        Stopwatch.await("a server to start", () -> {
            if (!server.isAlive()) {
                throw new IOException("A server ended as it started");
            }
            try {
                fetch(path);
                return true;
            } catch (ConnectException notYet) {
                return false;
            }
        });
    }

    /** The seconds until the last byte of a page has come. */
    double fetch(String path) throws IOException {
        Stopwatch watch = Stopwatch.start();
        try (InputStream body = body(open(path))) {
            body.transferTo(OutputStream.nullOutputStream());
        }
        return watch.seconds();
    }

    /** The seconds until a program is accepted. */
    double run(String program) throws IOException {
        Stopwatch watch = Stopwatch.start();
        HttpURLConnection request = open("/run.html");
        request.setRequestProperty("Content-Type", "application/json");
        request.setDoOutput(true);
        request.getOutputStream().write(program.getBytes(UTF_8));
        text(request);
        return watch.seconds();
    }

    /** How many different names with this prefix json-status.html lists. A name listed twice is an error. */
    int listed(String prefix) throws IOException {
        Set<String> names = new HashSet<>();
        try (JsonParser json = PARSERS.createParser(body(open("/json-status.html")))) {
            while (json.hasNext()) {
                if (json.next() == JsonParser.Event.KEY_NAME && json.getString().equals("name")) {
                    json.next();
                    String name = json.getString();
                    if (name.startsWith(prefix) && !names.add(name)) {
                        throw new IOException(name + " is listed twice");
                    }
                }
            }
        }
        return names.size();
    }

    /** The value of one series of Froggy's metrics, named with its labels. */
    double metric(String series) throws IOException {
        return metrics(series + " ");
    }

    /** The programs that Froggy holds and that have not ended. */
    double held() throws IOException {
        return metrics(
                "froggy_programs{state=\"sleeping\"} ",
                "froggy_programs{state=\"leaving\"} ",
                "froggy_programs{state=\"stranded\"} ");
    }

    /** Adds up series from a single scrape. */
    private double metrics(String... starts) throws IOException {
        String scrape = text(open("/metrics"));
        double sum = 0;
        for (String start : starts) {
            String line = scrape.lines()
                    .filter(candidate -> candidate.startsWith(start))
                    .findFirst()
                    .orElseThrow(() -> new IOException("There is no metric " + start));
            sum += Double.parseDouble(line.substring(start.length()));
        }
        return sum;
    }
}
