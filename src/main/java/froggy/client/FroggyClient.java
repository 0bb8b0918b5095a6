package froggy.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.hop.http.HostHeader;
import froggy.server.run.executor.Scheduler;
import froggy.syntax.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;

/**
 * Makes requests to one server, from any thread. Each may last {@code timeout}, ends when its thread is interrupted,
 * and follows no redirect.
 *
 * <p>One that cannot connect throws {@link ConnectException}. One that runs out of time throws {@link
 * java.net.SocketTimeoutException}, whose {@code bytesTransferred} says how much had come. An answer of the wrong
 * kind is a {@link BadAnswerException}.
 *
 * <p>No answer can fill the heap. A list is read one entry at a time, and a page that is kept whole has a limit.
 */
public final class FroggyClient {
    public static final String JSON_STATUS = "json-status.html";
    public static final String STATUS = "status.html";

    /** The most that {@link #get(String)} keeps: 1 MiB in a heap of 128 MiB. Its text and its tree take far more. */
    public static final int MAX_PAGE_BYTES = (int) Math.min(Runtime.getRuntime().maxMemory() / 128, 256 << 20);

    private static final Duration PACKET_PAUSE = Duration.ofMillis(700);

    /** Room for a json-status of a few million programs. */
    private static final int DEFAULT_MAX_BYTES = 256 << 20;

    /** The limit on a response's head is a sixteenth of the limit on its body, between these two. */
    private static final int SMALL_HEAD_BYTES = 16 << 10;

    private static final int LARGE_HEAD_BYTES = 256 << 10;

    /** What goes in the Host header; see {@link HostHeader}. */
    private enum HostForm {
        /** A name that the server may refuse. */
        UNTRIED,
        NAME,
        ADDRESS
    }

    private interface BodyHandler<T> {
        T handle(ClassicHttpResponse head, InputStream body) throws IOException;
    }

    private final ServerUrl url;
    private final Duration timeout;
    private final int maxBytes;
    private final Scheduler timer;
    private final Wiretap wiretap;
    private volatile HostForm hostForm;

    public FroggyClient(ServerUrl url, Duration timeout) {
        this(url, timeout, DEFAULT_MAX_BYTES);
    }

    /** A page of over {@code maxBytes} gives an {@link AnswerTooLongException}. */
    public FroggyClient(ServerUrl url, Duration timeout, int maxBytes) {
        this(url, timeout, maxBytes, DaemonTimer.INSTANCE);
    }

    /** For use inside a server, which must be able to stop every thread. The timer ends requests that are late. */
    public FroggyClient(ServerUrl url, Duration timeout, int maxBytes, Scheduler timer) {
        this(url, timeout, maxBytes, timer, Wiretap.NONE);
    }

    private FroggyClient(ServerUrl url, Duration timeout, int maxBytes, Scheduler timer, Wiretap wiretap) {
        this.wiretap = wiretap;
        this.url = url;
        this.timeout = timeout;
        this.maxBytes = maxBytes;
        this.timer = timer;
        this.hostForm = HostHeader.isUnusual(url.host()) ? HostForm.UNTRIED : HostForm.NAME;
    }

    public FroggyClient withWiretap(Wiretap tap) {
        return new FroggyClient(url, timeout, maxBytes, timer, tap);
    }

    public ServerUrl url() {
        return url;
    }

    /** Gets a page by its encoded path and query, relative to the server's URL. */
    public ClientResponse get(String page) throws IOException {
        return get(page, MAX_PAGE_BYTES);
    }

    /** As {@link #get(String)}, for a caller that has room for {@code maxKeptBytes}. */
    public ClientResponse get(String page, int maxKeptBytes) throws IOException {
        return get(
                page, Math.min(maxBytes, maxKeptBytes), (head, body) -> new ClientResponse(head, body.readAllBytes()));
    }

    /** Gets a page, and keeps only its head and the start of its body. Anything but success is a failure. */
    public ClientResponse getStartOrThrow(String page) throws IOException {
        return requireSuccess(page, getStart(page));
    }

    ClientResponse getStart(String page) throws IOException {
        return get(page, maxBytes, ClientResponse::readStart);
    }

    private <T> T get(String page, int maxBodyBytes, BodyHandler<T> handler) throws IOException {
        HostForm form = hostForm;
        ClassicHttpRequest request = request("GET", page);
        request.setHeader("Connection", "close");
        // Without this, HTTP lets a server compress the page in any way that it likes.
        request.setHeader("Accept-Encoding", "identity");
        try (Connection connection = open(request, form)) {
            connection.send();
            ClassicHttpResponse head = connection.receiveHead();
            boolean retryWithAddress = form == HostForm.UNTRIED && HostHeader.isRefusal(head);
            if (form == HostForm.UNTRIED) {
                hostForm = retryWithAddress ? HostForm.ADDRESS : HostForm.NAME;
            }
            if (!retryWithAddress) {
                return handler.handle(head, connection.receiveBody(head, maxBodyBytes));
            }
        }
        return get(page, maxBodyBytes, handler);
    }

    /** As {@link #get(String)}, where anything but success is a failure. */
    public ClientResponse getOrThrow(String page) throws IOException {
        return requireSuccess(page, get(page));
    }

    private ClientResponse requireSuccess(String page, ClientResponse response) throws BadAnswerException {
        if (!response.succeeded()) {
            throw new BadAnswerException(url + page + " answered " + response.describe());
        }
        return response;
    }

    /**
     * Passes on each entry of json-status as it arrives, and keeps none. A name or a mood that is longer than a Froggy
     * takes is shortened. A failure, such as a list that is too long, is thrown after the entries that came before it.
     */
    public void forEachProgram(ListedProgram.Handler handler) throws IOException {
        forEachProgram(Limits.TEXT_LENGTH, handler);
    }

    void forEachProgram(int maxTextLength, ListedProgram.Handler handler) throws IOException {
        ClientResponse listed = get(JSON_STATUS, maxBytes, (head, body) -> {
            ClientResponse response = new ClientResponse(head, new byte[0]);
            if (!response.succeeded()) {
                return ClientResponse.readStart(head, body);
            }
            new ListingReader(url + JSON_STATUS, maxTextLength)
                    .read(new InputStreamReader(body, response.charset()), handler);
            return response;
        });
        requireSuccess(JSON_STATUS, listed);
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
        return PostedProgram.send(open(request, hostForm), maxBytes);
    }

    /** Posts the fields as a UTF-8 form, and waits for the answer. */
    public ClientResponse postForm(String page, Map<String, String> fields, Map<String, String> headers)
            throws IOException {
        if (hostForm == HostForm.UNTRIED) {
            detectHostForm();
        }
        byte[] form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"))
                .getBytes(UTF_8);
        ClassicHttpRequest request = request("POST", page);
        request.setHeader("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8");
        request.setHeader("Content-Length", form.length);
        headers.forEach(request::setHeader);
        request.setEntity(new ByteArrayEntity(form, null));
        try (Connection connection = open(request, hostForm)) {
            connection.send();
            ClassicHttpResponse head = connection.receiveHead();
            return ClientResponse.readStart(head, connection.receiveBody(head, maxBytes));
        }
    }

    /** Uses json-status to find out, because run.html need not respond. */
    private void detectHostForm() throws ConnectException {
        try {
            getStart(JSON_STATUS);
        } catch (ConnectException unreachable) {
            throw unreachable;
        } catch (IOException noResponse) {
            hostForm = HostForm.NAME;
        }
    }

    private Connection open(ClassicHttpRequest request, HostForm form) throws IOException {
        // A check keeps many posts open at once.
        int maxHeadBytes = request.getEntity() == null
                ? Math.max(SMALL_HEAD_BYTES, Math.min(maxBytes / 16, LARGE_HEAD_BYTES))
                : SMALL_HEAD_BYTES;
        Connection connection = new Connection(url, request, maxHeadBytes, timeout, timer, wiretap);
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
