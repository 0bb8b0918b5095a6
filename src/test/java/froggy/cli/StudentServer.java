package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A server as a student writes one, on plain sockets, with a thread for each program. It uses none of the product. */
public final class StudentServer implements AutoCloseable {
    static final JsonProvider JSON = JsonProvider.provider();

    final List<String> bodies = new CopyOnWriteArrayList<>();
    final Quirk quirk;

    /** Every request takes it briefly. */
    final Object lock = new Object();

    private final Speed speed;
    private final Map<Object, StudentProgram> running = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ExecutorService programThreads;
    private final ServerSocket port = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());

    private boolean hasHttpLibrary;

    public StudentServer(Quirk quirk) throws IOException {
        this(quirk, Speed.QUICK);
    }

    StudentServer(Quirk quirk, Speed speed) throws IOException {
        this.quirk = quirk;
        this.speed = speed;
        programThreads = switch (quirk) {
            case ONE_AT_A_TIME -> Executors.newSingleThreadExecutor();
            case POOL_OF_TEN -> Executors.newFixedThreadPool(10);
            default -> threads;
        };
        for (int i = 0; quirk == Quirk.BUSY && i < 50; i++) {
            running.put(i, new StudentProgram(parse("{\"name\":\"Ada\",\"mood\":\"busy\",\"kont\":{}}"), this));
        }
        threads.submit(this::accept);
    }

    public String url() {
        return "http://127.0.0.1:" + port.getLocalPort() + "/";
    }

    private Void accept() throws IOException {
        while (true) {
            Socket socket = port.accept();
            if (quirk == Quirk.ONE_THREAD || quirk == Quirk.ONE_CONNECTION_AT_A_TIME) {
                serve(socket);
            } else {
                threads.execute(() -> serve(socket));
            }
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            StudentRequest request = new StudentRequest(socket, quirk);
            String path;
            synchronized (lock) {
                path = request.path();
            }
            switch (path) {
                case "/run.html" -> run(request, socket);
                case "/json-status.html" -> jsonStatus(socket);
                case "/status.html" -> answer(socket, 200, "text/html", statusPage());
                default -> dieIf(Quirk.DIES_ON_UNKNOWN_PAGE);
            }
            if (quirk == Quirk.ONE_CONNECTION_AT_A_TIME || quirk == Quirk.NEVER_ANSWERS) {
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | RuntimeException dropped) {
            // Only this request is lost.
        }
    }

    private void run(StudentRequest request, Socket socket) throws IOException {
        pause(0);
        StudentProgram program;
        try {
            program = new StudentProgram(read(request), this);
        } catch (IOException | JsonException | IllegalArgumentException bad) {
            dieIf(bad instanceof IOException ? Quirk.DIES_ON_CUT_OFF_BODY : Quirk.DIES_ON_BAD_JSON);
            answer(socket, 400, "text/plain", "what?");
            return;
        }
        if (quirk == Quirk.NEEDS_A_WAITING_SENDER && request.senderHasGone()) {
            return;
        }
        if (quirk == Quirk.ONE_THREAD || quirk == Quirk.ANSWERS_AT_THE_END) {
            host(program);
        } else {
            programThreads.execute(() -> host(program));
        }
        if (quirk != Quirk.NEVER_ANSWERS) {
            answer(socket, quirk == Quirk.ANSWERS_JUNK ? 500 : 200, "application/json", "ribbit");
        }
    }

    private JsonObject read(StudentRequest request) throws IOException {
        String body = request.body();
        bodies.add(body);
        JsonObject program = parse(body);
        boolean refused = switch (quirk) {
            case NEEDS_NAME_FIRST -> !body.matches("(?s)\\s*\\{\\s*\"name.*");
            case REFUSES_EXTRA_FIELDS -> !program.keySet().equals(Set.of("name", "mood", "kont"));
            case REFUSES_DEEP_JSON -> body.contains("]}".repeat(32));
            default -> false;
        };
        if (refused) {
            throw new IllegalArgumentException();
        }
        return program;
    }

    private void host(StudentProgram program) {
        Object key = quirk == Quirk.KEYED_BY_NAME ? program.name : program;
        boolean left = false;
        try {
            speed.awaitStart();
            running.put(key, program);
            left = program.run();
            if (quirk == Quirk.SWEEPS_EACH_SECOND) {
                pause(1000 - System.currentTimeMillis() % 1000);
            }
        } catch (InterruptedException | IOException | RuntimeException ended) {
            // Only this program is lost.
        } finally {
            if (quirk != Quirk.NEVER_REMOVES && !(quirk == Quirk.LISTED_AFTER_GOTO && left)) {
                running.remove(key);
            }
        }
    }

    /** Every goto waits for the first one to do this. */
    void loadHttpLibrary() {
        if (quirk == Quirk.SENDS_ITS_FIRST_GOTO_LATE) {
            synchronized (this) {
                pause(hasHttpLibrary ? 0 : 12_000);
                hasHttpLibrary = true;
            }
        }
    }

    void setEveryMood(String mood) {
        running.values().forEach(program -> program.mood = mood);
    }

    private void jsonStatus(Socket socket) throws IOException {
        if (quirk == Quirk.STATUS_THROWS) {
            throw new UnsupportedOperationException();
        }
        pause(quirk == Quirk.SLOW_STATUS ? 200 : 0);
        String array = running.values().stream()
                .map(program -> "{\"mood\":" + string(program.mood) + ",\"name\":" + string(program.name) + "}")
                .collect(Collectors.joining(",", "[", "]"));
        answer(
                socket,
                200,
                quirk == Quirk.WRONG_MIME_TYPE ? "text/html" : "application/json; charset=utf-8",
                quirk == Quirk.STATUS_IS_AN_OBJECT ? "{\"programs\":" + array + "}" : array);
    }

    /** Waits for this long, and then for a turn on the processor. */
    void pause(long millis) {
        try {
            // Unlike Thread.sleep, this keeps the processor when there is nothing to wait for.
            TimeUnit.MILLISECONDS.sleep(millis);
            speed.awaitProcessor(running.size());
        } catch (InterruptedException closed) {
            throw new IllegalStateException(closed);
        }
    }

    private String string(String text) {
        return quirk == Quirk.DOES_NOT_ESCAPE
                ? '"' + text + '"'
                : JSON.createValue(text).toString();
    }

    private String statusPage() {
        return switch (quirk) {
            case PAGE_IS_A_STUB -> "<script></script>Coming soon";
            case PAGE_BY_SCRIPT -> "<script>fetch('json-status.html').then(show)</script>";
            default ->
                running.values().stream()
                        .limit(30)
                        .map(program -> "<li>" + html(program.name)
                                + (quirk == Quirk.PAGE_WITHOUT_MOODS ? "" : ": " + html(program.mood)))
                        .collect(Collectors.joining("", "<ul>", "</ul>"));
        };
    }

    private String html(String text) {
        String shown = switch (quirk) {
            case PAGE_SHORTENS_NAMES -> text.substring(0, Math.min(16, text.length()));
            case PAGE_IN_CAPITALS -> text.toUpperCase(Locale.ROOT);
            default -> text;
        };
        return quirk == Quirk.PAGE_DOES_NOT_ESCAPE
                ? shown
                : shown.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static void answer(Socket socket, int status, String type, String body) throws IOException {
        String head = "HTTP/1.1 " + status + " X\r\nContent-Type: " + type + "\r\nContent-Length: "
                + body.getBytes(UTF_8).length + "\r\nConnection: close\r\n\r\n";
        socket.getOutputStream().write((head + body).getBytes(UTF_8));
    }

    static JsonObject parse(String json) {
        return JSON.createReader(new StringReader(json)).readObject();
    }

    /** As an uncaught error ends a process. */
    void dieIf(Quirk fault) {
        if (quirk == fault) {
            close();
        }
    }

    @Override
    public void close() {
        try {
            port.close();
        } catch (IOException alreadyClosed) {
            // There is nothing left to close.
        }
        threads.shutdownNow();
        programThreads.shutdownNow();
    }
}
