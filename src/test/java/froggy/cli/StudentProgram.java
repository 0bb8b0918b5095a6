package froggy.cli;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A running program of {@link StudentServer}: a small-step machine straight on the JSON. */
final class StudentProgram {
    /** Python's. */
    private static final int RECURSION_LIMIT = 1000;

    final String name;
    volatile String mood;

    private final StudentServer server;
    private final Quirk quirk;
    private final String firstMood;
    private final Set<JsonObject> startedLoops = Collections.newSetFromMap(new IdentityHashMap<>());
    private JsonObject kont;

    StudentProgram(JsonObject program, StudentServer server) {
        this.server = server;
        quirk = server.quirk;
        name = program.getString("name");
        firstMood = program.getString("mood");
        mood = firstMood;
        kont = program.getJsonObject("kont");
        if (quirk == Quirk.LOOP_K_DROPS_NEXT && kont.getString("ty").equals("loop-k")) {
            kont = firstFrames(kont, 1);
        } else if (quirk == Quirk.DROPS_THIRD_FRAME) {
            kont = firstFrames(kont, 2);
        }
    }

    private static JsonObject firstFrames(JsonObject frame, int count) {
        List<JsonValue> args = new ArrayList<>(args(frame));
        if (count == 0 || args.isEmpty()) {
            return form("base-k");
        }
        args.add(firstFrames(args.remove(args.size() - 1).asJsonObject(), count - 1));
        return form(frame.getString("ty"), args.toArray());
    }

    /** Returns whether it left by a goto. */
    boolean run() throws IOException, InterruptedException {
        server.pause(0);
        if (quirk == Quirk.FAILS_ON_EMPTY_SEQ_K && kont.toString().contains("[[],")) {
            throw new IndexOutOfBoundsException();
        }
        boolean here = true;
        for (int calls = 0; here && !kont.getString("ty").equals("base-k"); calls++) {
            if (quirk == Quirk.RECURSIVE && calls > RECURSION_LIMIT) {
                throw new IllegalStateException("too much recursion");
            }
            JsonArray args = args(kont);
            JsonObject next = args.getJsonObject(args.size() - 1);
            boolean seq = kont.getString("ty").equals("seq-k");
            if (seq ? args.getJsonArray(0).isEmpty() : integer(args, 0, Quirk.NEEDS_INTEGER_COUNT) == 0) {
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
        return !here;
    }

    private boolean step(JsonObject exp) throws IOException, InterruptedException {
        JsonArray args = args(exp);
        switch (exp.getString("ty")) {
            case "sleep" -> server.pause(millis(args.getJsonNumber(0).doubleValue()));
            case "set-mood" -> setMood(args.getString(0));
            case "seq" -> kont = form("seq-k", steps(args), kont);
            case "loop" -> kont = form("loop-k", laps(exp), args.get(1), kont);
            case "goto" -> {
                server.pause(0);
                if (quirk != Quirk.NO_GOTO) {
                    new StudentGoto(server, args.getString(0), integer(args, 1, Quirk.NEEDS_INTEGER_PORT))
                            .send(name, quirk == Quirk.GOTO_SENDS_FIRST_MOOD ? firstMood : mood, kont);
                }
                return quirk == Quirk.RUNS_ON_AFTER_GOTO;
            }
            default -> {
                server.dieIf(Quirk.DIES_ON_UNKNOWN_FORM);
                throw new IllegalArgumentException(exp.getString("ty"));
            }
        }
        return true;
    }

    private void setMood(String next) {
        if (quirk == Quirk.SHARES_ONE_MOOD) {
            server.setEveryMood(next);
        } else if (quirk != Quirk.IGNORES_SET_MOOD && !(quirk == Quirk.IGNORES_EMPTY_MOOD && next.isEmpty())) {
            mood = next;
        }
    }

    private List<JsonValue> steps(JsonArray seq) {
        if (quirk == Quirk.FAILS_ON_EMPTY_SEQ && seq.isEmpty()) {
            throw new IndexOutOfBoundsException();
        }
        List<JsonValue> steps = new ArrayList<>(seq);
        if (quirk == Quirk.SEQ_RUNS_BACKWARDS) {
            Collections.reverse(steps);
        }
        return steps;
    }

    private int laps(JsonObject loop) {
        server.dieIf(Quirk.CRASHES_ON_LOOP);
        int count = integer(args(loop), 0, Quirk.NEEDS_INTEGER_COUNT);
        return switch (quirk) {
            case EXTRA_LAP -> count + 1;
            case EXTRA_LAP_WITHOUT_GOTO -> loop.toString().contains("goto") ? count : count + 1;
            case LOOP_0_RUNS_ONCE -> Math.max(1, count);
            case INNER_LOOP_STAYS_SPENT -> startedLoops.add(loop) ? count : 0;
            default -> count;
        };
    }

    private int integer(JsonArray args, int index, Quirk strict) {
        return quirk == strict ? Integer.parseInt(args.get(index).toString()) : args.getInt(index);
    }

    private long millis(double seconds) {
        return switch (quirk) {
            case SLEEPS_MILLISECONDS -> 0;
            case TRUNCATES_SLEEPS -> 1000 * (long) seconds;
            case ROUNDS_SLEEPS_UP -> 1000 * (long) Math.ceil(seconds);
            case SLEEPS_TWICE -> (long) (2000 * seconds);
            case GOTO_SKIPS_SLEEPS -> kont.toString().contains("goto") ? 0 : (long) (1000 * seconds);
            default -> (long) (1000 * seconds);
        };
    }

    static JsonArray args(JsonValue form) {
        return form.asJsonObject().getJsonArray("args");
    }

    static JsonObject form(String ty, Object... args) {
        return StudentServer.JSON
                .createObjectBuilder()
                .add("args", StudentServer.JSON.createArrayBuilder(new ArrayList<>(List.of(args))))
                .add("ty", ty)
                .build();
    }
}
