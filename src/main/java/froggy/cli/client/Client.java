package froggy.cli.client;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;

/**
 * The requests that a server takes. Each may last {@code limit}. None follows a redirect, and one that
 * cannot connect throws {@link java.net.ConnectException}.
 */
public record Client(ServerUrl url, Duration limit) {
    public static final String JSON_STATUS = "json-status.html";
    public static final String STATUS = "status.html";

    private static final long PAUSE_MILLIS = 700;

    /** Gets a page by its encoded path and query, relative to the server's URL. */
    public Answer get(String page) throws IOException {
        ClassicHttpRequest request = request("GET", page);
        try (Connection connection = Connection.open(url, limit)) {
            connection.send(request);
            return connection.receive(request);
        }
    }

    /** As {@link #get}, where anything but success is a failure. */
    public Answer require(String page) throws IOException {
        Answer answer = get(page);
        if (!answer.succeeded()) {
            throw new IOException(url + page + " answered " + answer.describe());
        }
        return answer;
    }

    public List<Listed> programs() throws IOException {
        return Listed.parse(require(JSON_STATUS).text(), url + JSON_STATUS);
    }

    /** Sends a body to run.html. If it is in several pieces, each goes in a packet of its own. */
    public Posting post(List<byte[]> pieces, Map<String, String> headers) throws IOException {
        int length = pieces.stream().mapToInt(piece -> piece.length).sum();
        ClassicHttpRequest request = request("POST", "run.html");
        request.setHeader("Content-Type", "application/json");
        request.setHeader("Content-Length", length);
        headers.forEach(request::setHeader);
        request.setEntity(new EntityTemplate(length, ContentType.APPLICATION_JSON, null, out -> {
            out.write(pieces.get(0));
            for (byte[] piece : pieces.subList(1, pieces.size())) {
                out.flush();
                pause();
                out.write(piece);
            }
        }));
        return Posting.send(Connection.open(url, limit), request);
    }

    private ClassicHttpRequest request(String method, String page) {
        return new BasicClassicHttpRequest(method, null, null, url.path() + page);
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
