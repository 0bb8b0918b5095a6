package froggy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Program;
import froggy.syntax.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;

/** A running server, as a client sees it. Headers are given as name, value, name, value. */
public record Site(URI base) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Site at(int port, String contextPath) {
        return new Site(URI.create("http://127.0.0.1:" + port + contextPath + "/"));
    }

    public static JsonValue json(HttpResponse<String> response) {
        return Json.PROVIDER.createReader(new StringReader(response.body())).readValue();
    }

    public static String detail(HttpResponse<String> problem) {
        assertThat(problem.headers().firstValue("Content-Type")).contains("application/problem+json");
        return json(problem).asJsonObject().getString("detail");
    }

    public int port() {
        return base.getPort();
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    public HttpResponse<String> post(Program program, String... headers) {
        return send("POST", "run.html", Json.write(program).getBytes(), headers);
    }

    /** Starts a program, and returns the answer's id, url and warnings. */
    public JsonObject run(Program program, String... headers) {
        HttpResponse<String> response = post(program, headers);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json(response).asJsonObject();
    }

    /** What json-status lists, each as {@code name: mood}. */
    public List<String> moods() {
        return json(get("json-status.html")).asJsonArray().getValuesAs(JsonObject.class).stream()
                .map(entry -> entry.getString("name") + ": " + entry.getString("mood"))
                .toList();
    }

    /** One line of {@code metrics}, by its name and labels. */
    public double metric(String series) {
        return get("metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    public HttpResponse<String> send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path))
                .timeout(Duration.ofSeconds(60))
                .method(method, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return CLIENT.send(request.build(), BodyHandlers.ofString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
