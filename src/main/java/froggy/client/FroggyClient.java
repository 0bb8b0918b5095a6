package froggy.client;

import froggy.hop.HostHeader;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;

/**
 * Makes requests to one server, from any thread. Each may last {@code timeout}. None follows a redirect, and
 * one that cannot connect throws {@link ConnectException}.
 */
public final class FroggyClient {
    public static final String JSON_STATUS = "json-status.html";
    public static final String STATUS = "status.html";

    private static final Duration PACKET_PAUSE = Duration.ofMillis(700);

    /** Room for a json-status of a few million programs. */
    private static final int MAX_PAGE_BYTES = 256 << 20;

    /** What goes in the Host header; see {@link HostHeader}. */
    private enum HostForm {
        /** A name that the server may refuse. */
        UNTRIED,
        NAME,
        ADDRESS
    }

    private final ServerUrl url;
    private final Duration timeout;
    private volatile HostForm hostForm;

    public FroggyClient(ServerUrl url, Duration timeout) {
        this.url = url;
        this.timeout = timeout;
        this.hostForm = HostHeader.isUnusual(url.host()) ? HostForm.UNTRIED : HostForm.NAME;
    }

    public ServerUrl url() {
        return url;
    }

    /** Gets a page by its encoded path and query, relative to the server's URL. */
    public ClientResponse get(String page) throws IOException {
        HostForm form = hostForm;
        ClientResponse response = get(page, form);
        if (form != HostForm.UNTRIED) {
            return response;
        }
        hostForm = response.refusesHost() ? HostForm.ADDRESS : HostForm.NAME;
        return response.refusesHost() ? get(page, HostForm.ADDRESS) : response;
    }

    private ClientResponse get(String page, HostForm form) throws IOException {
        ClassicHttpRequest request = request("GET", page);
        request.setHeader("Connection", "close");
        // Without this, HTTP lets a server compress the page in any way that it likes.
        request.setHeader("Accept-Encoding", "identity");
        try (Connection connection = open(request, form)) {
            connection.send();
            ClassicHttpResponse head = connection.receiveHead();
            byte[] body = connection.receiveBody(head, MAX_PAGE_BYTES + 1);
            if (body.length > MAX_PAGE_BYTES) {
                throw new IOException(url + page + " gave an answer of over " + MAX_PAGE_BYTES + " bytes");
            }
            return new ClientResponse(head, body);
        }
    }

    /** As {@link #get}, where anything but success is a failure. */
    public ClientResponse getOrThrow(String page) throws IOException {
        ClientResponse response = get(page);
        if (!response.succeeded()) {
            throw new IOException(url + page + " answered " + response.describe());
        }
        return response;
    }

    public List<ListedProgram> programs() throws IOException {
        return ListedProgram.parse(getOrThrow(JSON_STATUS).text(), url + JSON_STATUS);
    }

    /**
     * Sends a body to run.html. If it is in several pieces, each goes in a packet of its own. The request does
     * not say {@code Connection: close}, which would let a server respond and close without reading the body.
     */
    public PostedProgram post(List<byte[]> pieces, Map<String, String> headers) throws IOException {
        if (hostForm == HostForm.UNTRIED) {
            detectHostForm();
        }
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
        return PostedProgram.send(open(request, hostForm));
    }

    /** Uses json-status to find out, because run.html need not respond. */
    private void detectHostForm() throws ConnectException {
        try {
            get(JSON_STATUS);
        } catch (ConnectException unreachable) {
            throw unreachable;
        } catch (IOException noResponse) {
            hostForm = HostForm.NAME;
        }
    }

    private Connection open(ClassicHttpRequest request, HostForm form) throws ConnectException {
        Connection connection = new Connection(url, request, timeout);
        request.setHeader("Host", form == HostForm.ADDRESS ? connection.addressAsHostHeader() : url.authority());
        return connection;
    }

    private ClassicHttpRequest request(String method, String page) {
        return new BasicClassicHttpRequest(method, null, null, url.path() + page);
    }

    private static void pause() {
        try {
            Thread.sleep(PACKET_PAUSE.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
