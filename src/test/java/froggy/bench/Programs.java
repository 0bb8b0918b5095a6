package froggy.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;

/** The benchmark's programs, as ASCII JSON. Each has a name, moods and sleeps of its own, made from its number. */
final class Programs {
    static final int SLEEPER_BYTES = 250;

    private static final String END = form("base-k");

    /** Numbers in names count from here, so that all have eight digits. */
    private static final int FIRST = 10_000_000;

    private Programs() {}

    static String name(String prefix, int number) {
        return prefix + (FIRST + number);
    }

    /** Sleeps for an hour and a bit. */
    static String sleeper(String prefix, int number) {
        return sleeperTemplate(prefix).replace("#", Integer.toString(FIRST + number));
    }

    /** A sleeper with {@code #} for its number: 250 bytes once those are replaced by eight digits. */
    static String sleeperTemplate(String prefix) {
        String head = "{\"name\":\"" + prefix + "#\",\"mood\":\"new #\",\"kont\":";
        String nap = form("sleep", "3600.#");
        String bare = head + seqK(List.of(setMood("asleep #"), nap, setMood("awake"))) + "}";
        String padding = "z"
                .repeat(SLEEPER_BYTES
                        - bare.replace("#", Integer.toString(FIRST)).length());
        return head + seqK(List.of(setMood(padding + "asleep #"), nap, setMood("awake"))) + "}";
    }

    /** Changes its mood about every 0.1 s for days. */
    static String flicker(String prefix, int number) {
        String nap = sleep(0.0995 + number % 1_000_000 / 1e9);
        String lap = form("seq", setMood("up " + number), nap, setMood("down " + number), nap);
        return program(prefix, number, List.of(form("loop", "1000000", lap)));
    }

    /** Changes its mood after each of so many short sleeps, and then ends. */
    static String napper(String prefix, int number, int sleeps, double seconds) {
        String lap = form("seq", sleep(seconds + number / 1e9), setMood("stirring " + number));
        return program(prefix, number, List.of(form("loop", Integer.toString(sleeps), lap)));
    }

    /** Sleeps, and then ends. */
    static String finisher(String prefix, int number, double seconds) {
        return program(prefix, number, List.of(sleep(seconds), setMood("done " + number)));
    }

    /** Sleeps, and then goes to that port. */
    static String leaver(String prefix, int number, double seconds, int port) {
        return program(prefix, number, List.of(sleep(seconds), goTo(port), setMood("away " + number)));
    }

    /** Goes there and back so many times, and then to the last port. */
    static String commuter(String prefix, int number, int laps, int there, int back, int last) {
        String lap = form("seq", setMood("out " + number), goTo(there), setMood("home " + number), goTo(back));
        return program(prefix, number, List.of(form("loop", Integer.toString(laps), lap), goTo(last)));
    }

    /** As {@link #commuter}, with about so many bytes of work to carry along. */
    static String loadedCommuter(String prefix, int number, int laps, int there, int back, int last, int bytes) {
        String loop = form("loop", Integer.toString(laps), form("seq", goTo(there), goTo(back)));
        return large(prefix, number, form("seq", loop, goTo(last)), bytes);
    }

    /** Does {@code first}, and then changes its mood and sleeps, never twice alike, for about so many bytes. */
    static String large(String prefix, int number, String first, int bytes) {
        List<String> steps = new ArrayList<>(List.of(first));
        for (int length = 0; length < bytes; ) {
            int step = steps.size();
            String pair =
                    setMood(name("step ", number * 10_000 + step)) + "," + sleep(3600 + step / 1e4 + number / 1e9);
            steps.add(pair);
            length += pair.length() + 1;
        }
        return program(prefix, number, steps);
    }

    static String program(String prefix, int number, List<String> steps) {
        return "{\"name\":\"" + name(prefix, number) + "\",\"mood\":\"new " + number + "\",\"kont\":" + seqK(steps)
                + "}";
    }

    /** Never less than a microsecond, so a time that has passed will do. */
    static String sleep(double seconds) {
        BigDecimal rounded = BigDecimal.valueOf(Math.max(seconds, 1e-6)).setScale(9, RoundingMode.HALF_UP);
        return form("sleep", rounded.toPlainString());
    }

    static String setMood(String mood) {
        return form("set-mood", "\"" + mood + "\"");
    }

    static String goTo(int port) {
        return goTo(new InetSocketAddress(BenchClient.HOST, port));
    }

    /** The only way to make a goto, so none can lead off this machine. */
    static String goTo(InetSocketAddress peer) {
        if (!peer.getAddress().isLoopbackAddress()) {
            throw new IllegalArgumentException("Expected a loopback address but found " + peer);
        }
        return form("goto", "\"" + peer.getAddress().getHostAddress() + "\"", Integer.toString(peer.getPort()));
    }

    private static String seqK(List<String> steps) {
        return form("seq-k", "[" + String.join(",", steps) + "]", END);
    }

    private static String form(String type, String... arguments) {
        return "{\"ty\":\"" + type + "\",\"args\":[" + String.join(",", arguments) + "]}";
    }
}
