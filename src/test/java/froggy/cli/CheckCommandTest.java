package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Interpreter;
import froggy.lang.Nanos;
import froggy.syntax.ProgramReader;
import froggy.syntax.Reading;
import froggy.syntax.text.FrogPrinter;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Checks a server of each quirk. A check mostly waits, so they all start together before the first test. */
class CheckCommandTest {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();
    private static final Map<Quirk, Future<Checked>> CHECKS = new EnumMap<>(Quirk.class);

    private static Future<Checked> spinning;
    private static Future<Checked> spinningAndFaulty;
    private static Future<Checked> late;
    private static Future<Checked> verbose;

    private record Checked(Invocation invocation, List<String> bodies, Element junit, JsonObject gradescope) {}

    @TempDir
    private static Path folder;

    @BeforeAll
    static void startAll() throws IOException {
        // Loads the classes, so that the servers do not all seem slow at their first program.
        try (StudentServer server = new StudentServer(Quirk.NONE)) {
            Invocation.of("check", server.url(), "--only=goto posts");
        }
        for (Quirk quirk : Quirk.values()) {
            CHECKS.put(quirk, start(quirk, Speed.QUICK));
        }
        spinning = start(Quirk.NONE, Speed.SPINS, "--only=loop");
        spinningAndFaulty = start(Quirk.GOTO_REPEATS_LAP, Speed.SPINS, "--only=goto");
        late = start(Quirk.NONE, Speed.STARTS_LATE, "--only=loop 1");
        verbose = start(Quirk.GOTO_REPEATS_LAP, Speed.QUICK, "--only=loop's last", "--verbose");
    }

    @AfterAll
    static void stopAll() {
        THREADS.shutdownNow();
    }

    private static Future<Checked> start(Quirk quirk, Speed speed, String... options) {
        return THREADS.submit(() -> check(quirk, speed, options));
    }

    private static Checked check(Quirk quirk, Speed speed, String... options) throws Exception {
        Path junit = Files.createTempFile(folder, "junit", ".xml");
        Path gradescope = Files.createTempFile(folder, "results", ".json");
        try (StudentServer server = new StudentServer(quirk, speed)) {
            // Only a loaded machine comes near this limit.
            Stream<String> usual = Stream.of(
                    "check", server.url(), "--junit=" + junit, "--gradescope=" + gradescope, "--time-limit=500");
            Invocation invocation =
                    Invocation.of(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
            Element suite = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(junit.toFile())
                    .getDocumentElement();
            return new Checked(invocation, server.bodies, suite, StudentServer.parse(Files.readString(gradescope)));
        }
    }

    static EnumSet<Quirk> legal() {
        return EnumSet.range(Quirk.NONE, Quirk.SLOW_STATUS);
    }

    @ParameterizedTest
    @MethodSource("legal")
    void passesAServerThatKeepsToTheProtocol(Quirk quirk) throws Exception {
        Invocation invocation = CHECKS.get(quirk).get().invocation();

        assertThat(invocation.out()).endsWith("\n42 passed, 0 failed, 0 skipped.\n");
        assertThat(invocation.exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/faults.txt", delimiterString = " => ", quoteCharacter = '`')
    void catchesAPlantedFaultWithTheSmallestProgram(Quirk quirk, String probe, String program, String found)
            throws Exception {
        Invocation invocation = CHECKS.get(quirk).get().invocation();
        String firstFailure = invocation
                .out()
                .split("\n\n")[1]
                .replaceAll("\\(goto \"127.0.0.1\" \\d+\\)", "GOTO")
                .replaceAll("\\s+", " ");

        assertThat(firstFailure).containsSubsequence("FAIL " + probe, program, " Found: ", found);
        assertThat(invocation.exitCode()).isOne();
    }

    @Test
    void showsTheProgramWhatWasExpectedAndWhatCame() throws Exception {
        String out = CHECKS.get(Quirk.GOTO_REPEATS_LAP).get().invocation().out();

        assertThat(out.replaceAll("\" \\d+\\)", "\" 1234)")).contains("""
                  Program:  (program "Ada" "calm" (loop 1 (goto "127.0.0.1" 1234)))
                  Expected: a goto with this work left, in any shape:
                            (program "Ada" "calm")
                  Found:    (program "Ada" "calm" (loop 1 (goto "127.0.0.1" 1234)))
                """);
    }

    @Test
    void sendsOnlyProgramsThatAnyServerMustTakeAndThatSoonEnd() throws Exception {
        for (Quirk quirk : List.of(Quirk.NONE, Quirk.EXTRA_LAP, Quirk.GOTO_DROPS_OUTER_FRAMES)) {
            assertThat(CHECKS.get(quirk).get().bodies()).isNotEmpty().allSatisfy(body -> {
                Reading reading = ProgramReader.STANDARD.readBody(body.getBytes(UTF_8), null);

                assertThat(reading.warnings()).isEmpty();
                assertThat(body).doesNotContain("[[]");
                assertThat(FrogPrinter.print(reading.program())).doesNotContain("(seq)", "(loop 0");
                // On a loaded machine the longest, of 3 s, may be stretched twentyfold.
                assertThat(Interpreter.end(reading.program()).time()).isLessThanOrEqualTo(60 * Nanos.SECOND);
            });
        }
    }

    @Test
    void blamesACrashOnlyOnProgramsThatWereSent() throws Exception {
        assertThat(CHECKS.get(Quirk.CRASHES_ON_LOOP_K).get().invocation().out())
                .containsPattern("FAIL  goto in a (seq-k|loop-k|later frame)")
                .contains("because the server cannot be reached")
                .doesNotContain("FAIL  base-k");
    }

    @Test
    void writesEveryResultForGraders() throws Exception {
        Element suite = CHECKS.get(Quirk.NEVER_REMOVES).get().junit();

        assertThat(List.of("tests", "failures", "skipped"))
                .map(suite::getAttribute)
                .containsExactly("42", "1", "39");
        assertThat(List.of("testcase", "failure", "skipped"))
                .map(tag -> suite.getElementsByTagName(tag).getLength())
                .containsExactly(42, 1, 39);
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("(sleep 1)", "still listed");
    }

    @Test
    void writesAPointForEachProbeForGradescope() throws Exception {
        List<JsonObject> tests = CHECKS.get(Quirk.NEVER_REMOVES)
                .get()
                .gradescope()
                .getJsonArray("tests")
                .getValuesAs(JsonObject.class);

        assertThat(tests)
                .map(test -> test.getString("name"))
                .isEqualTo(Invocation.of("check", "--list").out().lines().toList());
        assertThat(tests).map(test -> test.getInt("max_score")).hasSize(42).containsOnly(1);
        assertThat(tests).filteredOn(test -> test.getInt("score") == 1).hasSize(2);
        assertThat(tests.get(2).getString("output")).contains("(sleep 1)", "still listed");
        assertThat(tests.get(3).getString("output")).startsWith("Skipped until");
    }

    @Test
    void passesACorrectServerThatIsSlowOrEasilySwamped() throws Exception {
        assertThat(late.get().invocation().out()).endsWith("\n1 passed, 0 failed, 0 skipped.\n");
        assertThat(spinning.get().invocation().out()).endsWith("\n10 passed, 0 failed, 0 skipped.\n");
    }

    @Test
    void findsOnlyTheRealFaultOfAServerThatIsEasilySwamped() throws Exception {
        String out = spinningAndFaulty.get().invocation().out();

        assertThat(out).containsPattern("Program: .*\\(loop 1 \\(goto").endsWith("\n12 passed, 6 failed, 0 skipped.\n");
    }

    @Test
    void showsTheBytesInBothDirections() throws Exception {
        assertThat(verbose.get().invocation().out())
                .contains("> POST /run.html HTTP/1.1\\r\\n\n", "> {\"name\":\"Ada-check", "< ribbit")
                .contains("< POST /run.html HTTP/1.1\\r\\n\n", "< {\"name\":\"Ada-check")
                .endsWith("\n0 passed, 1 failed, 0 skipped.\n");
    }

    @Test
    void endsAFailureWithCommandsThatAShellReadsAsMeant() throws Exception {
        List<String> lines = verbose.get().invocation().out().lines().toList();
        String step = lines.get(lines.size() - 4);
        String repeat = lines.get(lines.size() - 3).replace("Repeat:", "");

        assertThat(runInShell("froggy() { echo \"$*\"; cat; }\n" + step))
                .matches("step --gotos -\n\\(program \"Ada\" \"calm\" \\(loop 1 \\(goto \"127.0.0.1\" \\d+\\){3}\n");
        assertThat(runInShell("froggy() { printf '[%s]' \"$@\"; }\n" + repeat))
                .startsWith("[check][http://127.0.0.1:")
                .endsWith("[--only][goto in a loop's last lap]");
    }

    private static String runInShell(String commands) throws IOException {
        return new String(
                new ProcessBuilder("sh", "-c", commands)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }

    @Test
    void refusesAnOnlyThatSelectsNothing() {
        Invocation invocation = Invocation.of("check", "1", "--only=toad");

        assertThat(invocation.err()).startsWith("No probe's title contains \"toad\".");
        assertThat(invocation.exitCode()).isEqualTo(2);
    }

    @Test
    void aServerThatHangsIsInconclusive() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            Invocation invocation = Invocation.of("check", "" + silent.getLocalPort(), "--time-limit=1");

            assertThat(invocation.out())
                    .contains("\nInconclusive: 1 because time ran out")
                    .endsWith("the inconclusive as skipped.\n0 passed, 0 failed, 42 skipped.\n");
            assertThat(invocation.exitCode()).isOne();
        }
    }

    @Test
    void runningOutOfTimeIsNotAPass() throws IOException {
        try (StudentServer server = new StudentServer(Quirk.NONE)) {
            Invocation invocation = Invocation.of("check", server.url(), "--time-limit=1");

            assertThat(invocation.out()).contains("for lack of time; --time-limit gives more.", " 0 failed");
            assertThat(invocation.exitCode()).isOne();
        }
    }

    @Test
    void saysThatTheCallbackPortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + taken.getLocalPort();

            assertThat(Invocation.of("check", address, "--callback", address).err())
                    .startsWith("Cannot listen for gotos on port " + taken.getLocalPort() + ": Address already in use");
        }
    }
}
