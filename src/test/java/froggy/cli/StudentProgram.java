package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;

/** A running program of {@link StudentServer}: a small-step machine straight on the JSON. */
final class StudentProgram {
    final String name;
    volatile String mood;

    private final Quirk quirk;
    private final LongConsumer pause;
    private final String firstMood;
    private JsonObject kont;

    StudentProgram(JsonObject program, Quirk quirk, LongConsumer pause) {
        this.pause = pause;
        this.quirk = quirk;
        name = program.getString("name");
        firstMood = program.getString("mood");
        mood = firstMood;
        kont = program.getJsonObject("kont");
        if (quirk == Quirk.LOOP_K_DROPS_NEXT && kont.getString("ty").equals("loop-k")) {
            kont = form("loop-k", args(kont).get(0), args(kont).get(1), form("base-k"));
        }
    }

    void run() throws IOException {
        pause.accept(0);
        boolean here = true;
        while (here && !kont.getString("ty").equals("base-k")) {
            JsonArray args = args(kont);
            JsonObject next = args.getJsonObject(args.size() - 1);
            boolean seq = kont.getString("ty").equals("seq-k");
            if (seq ? args.getJsonArray(0).isEmpty() : args.getInt(0) == 0) {
                kont = next;
            } else if (seq) {
                JsonArray steps = args.getJsonArray(0);
                kont = form("seq-k", steps.subList(1, steps.size()), next);
                here = step(steps.getJsonObject(0));
            } else {
                kont = form("loop-k", args.getInt(0) - 1, args.get(1), next);
                here = step(args.getJsonObject(1));
            }
        }
    }

    private boolean step(JsonObject exp) throws IOException {
        JsonArray args = args(exp);
        switch (exp.getString("ty")) {
            case "sleep" -> pause.accept(millis(args.getJsonNumber(0).doubleValue()));
            case "set-mood" -> mood = quirk == Quirk.IGNORES_SET_MOOD ? mood : args.getString(0);
            case "seq" -> kont = form("seq-k", args, kont);
            case "loop" -> kont = form("loop-k", args.getInt(0) + extraLaps(exp), args.get(1), kont);
            default -> {
                pause.accept(0);
                leave(args.getString(0), args.getInt(1));
                return quirk == Quirk.RUNS_ON_AFTER_GOTO;
            }
        }
        return true;
    }

    private int extraLaps(JsonObject loop) {
        boolean local = !loop.toString().contains("goto");
        return quirk == Quirk.EXTRA_LAP || (quirk == Quirk.EXTRA_LAP_WITHOUT_GOTO && local) ? 1 : 0;
    }

    private long millis(double seconds) {
        return switch (quirk) {
            case SLEEPS_MILLISECONDS -> 0;
            case TRUNCATES_SLEEPS -> 1000 * (long) seconds;
            case ROUNDS_SLEEPS_UP -> 1000 * (long) Math.ceil(seconds);
            default -> (long) (1000 * seconds);
        };
    }

    private void leave(String host, int port) throws IOException {
        JsonObject work = outgoing(kont);
        if (quirk == Quirk.GOTO_ADDS_ZERO_SLEEP) {
            work = form("seq-k", List.of(form("sleep", 0)), work);
        }
        String body = StudentServer.JSON
                .createObjectBuilder()
                .add("name", quirk == Quirk.GOTO_LOSES_NAME ? "anon" : name)
                .add("mood", quirk == Quirk.GOTO_SENDS_FIRST_MOOD ? firstMood : mood)
                .add("kont", work)
                .build()
                .toString();
        if (quirk == Quirk.GOTO_QUOTES_NUMBERS) {
            body = body.replaceAll("\\[([\\d.]+)", "[\"$1\"");
        }
        int length = quirk == Quirk.GOTO_COUNTS_CHARACTERS ? body.length() : body.getBytes(UTF_8).length;
        String request = "POST " + (quirk == Quirk.GOTO_TO_WRONG_PATH ? "/run" : "/run.html") + " HTTP/1.1\r\n"
                + "Host: " + host + "\r\n"
                + (quirk == Quirk.CHUNKS_GOTOS
                        ? "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n".formatted(length, body)
                        : "Content-Length: " + length + "\r\n\r\n" + body);
        try (Socket socket = new Socket(host, port)) {
            socket.getOutputStream().write(request.getBytes(UTF_8));
            socket.getInputStream().readAllBytes();
        }
    }

    private JsonObject outgoing(JsonObject frame) {
        JsonArray args = args(frame);
        if (args.isEmpty() || quirk == Quirk.SENDS_EMPTY_FRAMES) {
            return frame;
        }
        boolean seq = args.size() == 2;
        int laps = seq ? 0 : args.getInt(0) + (quirk == Quirk.GOTO_REPEATS_LAP ? 1 : 0);
        JsonObject next = outgoing(args.getJsonObject(args.size() - 1));
        if (seq ? args.getJsonArray(0).isEmpty() : laps == 0) {
            return next;
        }
        if (quirk == Quirk.GOTO_DROPS_OUTER_FRAMES) {
            next = form("base-k");
        }
        if (seq) {
            return form("seq-k", args.get(0), next);
        }
        return quirk == Quirk.UNROLLS_LOOPS
                ? form(
                        "seq-k",
                        List.of(form(
                                "seq", Collections.nCopies(laps, args.get(1)).toArray())),
                        next)
                : form("loop-k", laps, args.get(1), next);
    }

    private static JsonArray args(JsonValue form) {
        return form.asJsonObject().getJsonArray("args");
    }

    private static JsonObject form(String ty, Object... args) {
        return StudentServer.JSON
                .createObjectBuilder()
                .add("args", StudentServer.JSON.createArrayBuilder(new ArrayList<>(List.of(args))))
                .add("ty", ty)
                .build();
    }
}
