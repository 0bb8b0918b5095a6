package froggy.cli;

import static froggy.cli.StudentProgram.args;
import static froggy.cli.StudentProgram.form;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;

/** One goto of a {@link StudentServer}. */
record StudentGoto(StudentServer server, String host, int port) {
    private static final class Shared {
        static final HttpClient CLIENT = HttpClient.newHttpClient();
    }

    private boolean is(Quirk quirk) {
        return server.quirk == quirk;
    }

    void send(String name, String mood, JsonObject kont) throws IOException, InterruptedException {
        if (is(Quirk.GOTO_TO_ADDRESSES_ONLY) && !host.matches("[\\d.]+")) {
            throw new IllegalArgumentException(host);
        }
        server.loadHttpLibrary();
        String body = body(name, is(Quirk.GOTO_FILLS_EMPTY_MOOD) && mood.isEmpty() ? "calm" : mood, kont);
        if (is(Quirk.SENDS_WITH_HTTP_CLIENT)) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(origin() + "/run.html"))
                    .POST(HttpRequest.BodyPublishers.ofString(body))
                    .build();
            Shared.CLIENT.send(request, HttpResponse.BodyHandlers.discarding());
            return;
        }
        Object held = is(Quirk.GOTO_HOLDS_THE_LOCK) ? server.lock : is(Quirk.GOTO_FROM_ONE_THREAD) ? server : this;
        synchronized (held) {
            if (wantsAnotherTry(request(body))) {
                wantsAnotherTry(request(body));
            }
        }
    }

    private String origin() {
        return "http://" + host + ":" + port;
    }

    private boolean wantsAnotherTry(byte[] request) throws IOException {
        try (Socket socket = new Socket(is(Quirk.GOTO_TO_LOCALHOST_ONLY) ? "localhost" : host, port)) {
            socket.setSoTimeout(is(Quirk.GOTO_AGAIN_AFTER_3_SECONDS) ? 3000 : is(Quirk.DIES_ON_TIMEOUT) ? 5000 : 0);
            socket.getOutputStream().write(request);
            if (is(Quirk.SENDS_AND_HANGS_UP)) {
                return false;
            }
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            if (answer.isEmpty()) {
                server.dieIf(Quirk.DIES_ON_HANG_UP);
                return is(Quirk.GOTO_AGAIN_AFTER_HANG_UP);
            }
            if (!answer.startsWith("HTTP/1.1 200")) {
                server.dieIf(Quirk.DIES_ON_ERROR_ANSWER);
            }
            return is(Quirk.GOTO_AGAIN_UNLESS_JSON) && !answer.endsWith("}");
        } catch (SocketTimeoutException late) {
            server.dieIf(Quirk.DIES_ON_TIMEOUT);
            return is(Quirk.GOTO_AGAIN_AFTER_3_SECONDS);
        } catch (ConnectException refused) {
            server.dieIf(Quirk.DIES_ON_CLOSED_PORT);
            return false;
        }
    }

    private byte[] request(String body) {
        int length = is(Quirk.GOTO_COUNTS_CHARACTERS) ? body.length() : bytes(body).length;
        String target =
                is(Quirk.GOTO_TO_WRONG_PATH) ? "/run" : (is(Quirk.GOTO_WITH_WHOLE_URL) ? origin() : "") + "/run.html";
        String hostLine = switch (server.quirk) {
            case GOTO_WITHOUT_HOST, SENDS_HTTP_1_0 -> "";
            case GOTO_WITH_URL_AS_HOST -> "Host: " + origin() + "\r\n";
            default -> "Host: " + host + "\r\n";
        };
        String chunked = "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n".formatted(length, body);
        String rest = switch (server.quirk) {
            case SENDS_CHUNKS -> chunked;
            case GOTO_WITH_LENGTH_AND_CHUNKS -> "Content-Length: " + length + "\r\n" + chunked;
            case GOTO_WITHOUT_LENGTH -> "\r\n" + body;
            default -> "Content-Length: " + length + "\r\n\r\n" + body;
        };
        String request =
                "POST " + target + (is(Quirk.SENDS_HTTP_1_0) ? " HTTP/1.0" : " HTTP/1.1") + "\r\n" + hostLine + rest;
        return bytes(is(Quirk.GOTO_WITH_BARE_LINE_FEEDS) ? request.replace("\r", "") : request);
    }

    private byte[] bytes(String text) {
        return text.getBytes(is(Quirk.GOTO_IN_LATIN_1) ? ISO_8859_1 : UTF_8);
    }

    private String body(String name, String mood, JsonObject kont) {
        JsonObject work = outgoing(kont);
        String body = StudentServer.JSON
                .createObjectBuilder()
                .add("name", is(Quirk.GOTO_LOSES_NAME) ? "anon" : name)
                .add("mood", is(Quirk.GOTO_CUTS_LONG_MOODS) ? mood.substring(0, Math.min(255, mood.length())) : mood)
                .add("kont", is(Quirk.GOTO_ADDS_ZERO_SLEEP) ? form("seq-k", List.of(form("sleep", 0)), work) : work)
                .build()
                .toString();
        return switch (server.quirk) {
            case GOTO_QUOTES_NUMBERS -> body.replaceAll("\\[([\\d.]+)", "[\"$1\"");
            case GOTO_ROUNDS_SLEEPS -> body.replaceAll("(\\[\\d+\\.\\d{3})\\d+", "$1");
            case SENDS_DECIMALS -> body.replaceAll("([\\[,]\\d+)(?=[,\\]])", "$1.0");
            case GOTO_AS_A_FORM -> "program=" + URLEncoder.encode(body, UTF_8);
            default -> body;
        };
    }

    private JsonObject outgoing(JsonObject frame) {
        JsonArray args = args(frame);
        if (args.isEmpty() || is(Quirk.SENDS_EMPTY_FRAMES)) {
            return frame;
        }
        boolean seq = args.size() == 2;
        int laps = seq ? 0 : args.getInt(0) + (is(Quirk.GOTO_REPEATS_LAP) ? 1 : 0);
        JsonObject next = outgoing(args.getJsonObject(args.size() - 1));
        if (seq ? args.getJsonArray(0).isEmpty() : laps == 0) {
            return next;
        }
        if (is(Quirk.GOTO_DROPS_OUTER_FRAMES)) {
            next = form("base-k");
        }
        if (seq) {
            return seqFrames(args.getJsonArray(0), next);
        }
        return is(Quirk.SENDS_LOOPS_UNROLLED)
                ? form("seq-k", Collections.nCopies(laps, args.get(1)), next)
                : form("loop-k", laps, args.get(1), next);
    }

    private JsonObject seqFrames(JsonArray steps, JsonObject next) {
        if (!is(Quirk.SENDS_A_FRAME_FOR_EACH_STEP)) {
            return form("seq-k", steps, next);
        }
        JsonObject frames = next;
        for (int i = steps.size() - 1; i >= 0; i--) {
            frames = form("seq-k", List.of(steps.get(i)), frames);
        }
        return frames;
    }
}
