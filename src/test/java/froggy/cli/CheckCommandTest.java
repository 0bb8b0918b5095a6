package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import froggy.lang.Interpreter;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.ProgramReader;
import froggy.testing.Ports;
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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks a server of each quirk, most with only the probes that concern it. The benchmark's {@code check-verdicts} gives
 * each all the probes. A check mostly waits, so they start together before the first test.
 */
class CheckCommandTest {
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(32);
    private static final Map<Quirk, Future<Checked>> BRIEF = new EnumMap<>(Quirk.class);
    private static final Map<Quirk, Future<Checked>> WHOLE = new EnumMap<>(Quirk.class);

    private static Future<Checked> spinning;
    private static Future<Checked> spinningAndFaulty;
    private static Future<Checked> queued;
    private static Future<Checked> late;
    private static Future<Checked> verbose;
    private static Future<Checked> random;

    private record Fault(Quirk quirk, String probe, String says) {}

    @TempDir
    private static Path folder;

    @BeforeAll
    static void startAll() throws Exception {
        // Loads the classes, so that the servers do not all seem slow at their first program.
        Checked.of(folder, Quirk.SENDS_WITH_HTTP_CLIENT, Speed.QUICK, "--only=goto posts");
        for (Quirk quirk : List.of(
                Quirk.TRUNCATES_SLEEPS,
                Quirk.NO_GOTO,
                Quirk.ONE_THREAD,
                Quirk.CRASHES_ON_LOOP,
                Quirk.GOTO_WITHOUT_HOST)) {
            WHOLE.put(quirk, start(quirk, Speed.QUICK));
        }
        WHOLE.put(Quirk.NONE, start(Quirk.NONE, Speed.QUICK, "--survival", "--points=100", "--stage-weights=goto=0"));
        queued = start(Quirk.ONE_AT_A_TIME, Speed.QUICK, "--only=run");
        spinning = start(Quirk.NONE, Speed.SPINS, "--only=loop 1");
        spinningAndFaulty = start(Quirk.GOTO_REPEATS_LAP, Speed.SPINS, "--only=goto in a");
        late = start(Quirk.NONE, Speed.STARTS_LATE, "--only=loop 1");
        verbose = start(Quirk.GOTO_REPEATS_LAP, Speed.QUICK, "--only=loop's last", "--verbose");
        random = start(Quirk.GOTO_REPEATS_LAP, Speed.QUICK, "--only=goto in random");
        for (Fault fault : faults()) {
            BRIEF.put(fault.quirk(), start(fault.quirk(), Speed.QUICK, "--survival", "--only=" + fault.probe()));
        }
        for (Quirk quirk : Quirk.correct()) {
            String only = quirk.name().startsWith("PAGE")
                    ? "status.html"
                    : quirk.name().startsWith("SENDS") ? "goto " : "a program";
            BRIEF.put(quirk, start(quirk, Speed.QUICK, "--only=" + only));
        }
    }

    @AfterAll
    static void stopAll() {
        THREADS.shutdownNow();
    }

    private static Future<Checked> start(Quirk quirk, Speed speed, String... options) {
        return THREADS.submit(() -> Checked.of(folder, quirk, speed, options));
    }

    static EnumSet<Quirk> correct() {
        return Quirk.correct();
    }

    static List<Fault> faults() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/faults.txt")).stream()
                .skip(1)
                .map(line -> line.split(" => "))
                .map(parts -> new Fault(Quirk.valueOf(parts[0]), parts[1], parts[2]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("correct")
    void passesAServerThatKeepsToTheProtocol(Quirk quirk) throws Exception {
        Checked checked = BRIEF.get(quirk).get();

        assertThat(checked.out()).endsWith(" passed, 0 failed, 0 skipped.\n");
        assertThat(checked.invocation().exitCode()).isZero();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void catchesAPlantedFaultAndSaysWhatIsWrong(Fault fault) throws Exception {
        Checked checked = BRIEF.get(fault.quirk()).get();

        assumeFalse(checked.out().contains("check has no second address"));
        assertThat(checked.flat()).containsSubsequence("FAIL ", fault.says()).contains("By hand: ", "curl ");
        assertThat(checked.invocation().exitCode()).isOne();
    }

    @Test
    void everyFaultIsTried() throws IOException {
        assertThat(faults()).map(Fault::quirk).containsExactlyElementsOf(Quirk.faults());
    }

    @Test
    void aCorrectServerGetsAllThePointsStageByStage() throws Exception {
        Checked checked = WHOLE.get(Quirk.NONE).get();

        assertThat(checked.flat())
                .containsSubsequence("the seed 7", "Stage 1: routes", "Stage 4: many at once", "Stage 7: survival")
                .contains("goto 31 of 31 probes 0 of 0 points", "Score: 100 of 100.")
                .doesNotContain("Next:");
        assertThat(checked.titles("passed"))
                .isEqualTo(Invocation.of("check", "--list", "--survival")
                        .out()
                        .lines()
                        .toList());
        assertThat(checked.isIncomplete()).isFalse();
    }

    @Test
    void saysWhatItCouldNotVerify() throws Exception {
        assertThat(BRIEF.get(Quirk.PAGE_BY_SCRIPT).get().out())
                .contains("ok    status.html shows a running program (not verified: a script may fill in the page");
    }

    @Test
    void aFaultCostsOnlyTheProbesThatAreAboutIt() throws Exception {
        Checked truncates = WHOLE.get(Quirk.TRUNCATES_SLEEPS).get();
        Checked noHost = WHOLE.get(Quirk.GOTO_WITHOUT_HOST).get();

        assertThat(truncates.titles("failed")).containsExactly("sleep takes fractions of a second");
        assertThat(noHost.titles("failed")).containsExactly("goto sends HTTP that every server accepts");
        assertThat(List.of(truncates.out(), noHost.out())).allMatch(out -> out.endsWith(" 1 failed, 0 skipped.\n"));
        assertThat(truncates.score()).isBetween(41.0, 41.5);
    }

    @Test
    void aServerWithNoGotoLosesThatStageAndIsToldToBuildIt() throws Exception {
        Checked checked = WHOLE.get(Quirk.NO_GOTO).get();

        assertThat(checked.score()).isBetween(23.0, 24.0);
        assertThat(checked.out()).contains("\nNext: goto, which posts", "until \"goto posts the program to run.html\"");
        assertThat(checked.isIncomplete()).isFalse();
    }

    @Test
    void aServerWithOneThreadFailsAndItsGotosStillCount() throws Exception {
        Checked checked = WHOLE.get(Quirk.ONE_THREAD).get();

        assertThat(checked.titles("failed")).contains("a program is listed while it sleeps, and then removed");
        assertThat(checked.titles("passed")).contains("goto in a loop in a loop");
        assertThat(checked.titles("skipped")).contains("goto may lead to the server itself");
        assertThat(checked.isIncomplete()).isFalse();
    }

    @Test
    void aServerThatQueuesItsProgramsIsNotTakenForASlowOne() throws Exception {
        assertThat(queued.get().titles("failed")).containsExactly("programs run at the same time");
    }

    @Test
    void aCrashIsOneFindingThatListsWhatWasRunning() throws Exception {
        Checked checked = WHOLE.get(Quirk.CRASHES_ON_LOOP).get();

        assertThat(checked.titles("failed")).containsExactly("the server stays up while it is checked");
        assertThat(checked.titles("inconclusive")).contains("loop 1 runs once", "goto carries the current mood");
        assertThat(checked.flat()).containsPattern("Running: \\(program \"Ada\" \"calm\" \\(loop \\d");
        assertThat(checked.isIncomplete()).isTrue();
    }

    @Test
    void showsTheProgramWhatWasExpectedAndWhatCame() throws Exception {
        assertThat(verbose.get().out().replaceAll("\" \\d+\\)", "\" 1234)")).contains("""
                  Program:  (program "Ada" "calm" (loop 1 (goto "127.0.0.1" 1234)))
                  Expected: a goto with this work left, in any shape:
                            (program "Ada" "calm")
                  Found:    (program "Ada" "calm" (loop 1 (goto "127.0.0.1" 1234)))
                """);
    }

    @Test
    void shrinksARandomProgram() throws Exception {
        assertThat(random.get().flat()).contains("Program: (program \"Ada\" \"calm\" (loop 1 GOTO))");
    }

    @Test
    void withoutSurvivalSendsOnlyValidProgramsThatSoonEndOrLeave() throws Exception {
        assertThat(WHOLE.get(Quirk.GOTO_WITHOUT_HOST).get().bodies())
                .hasSizeGreaterThan(100)
                .allSatisfy(body -> {
                    Program program = ProgramReader.STANDARD
                            .readBody(body.getBytes(UTF_8), null)
                            .program();

                    // On a loaded machine the longest, of 2.4 s, may be stretched twentyfold.
                    assertThat(Interpreter.end(program).time()).isLessThanOrEqualTo(60 * Nanos.SECOND);
                    assertThat(body.replaceAll("\"goto\",\"args\":\\[\"(127.0.0.[12]|localhost)\"", ""))
                            .doesNotContain("\"goto\",\"args\"");
                });
    }

    @Test
    void writesEveryResultForGraders() throws Exception {
        Checked checked = WHOLE.get(Quirk.NO_GOTO).get();
        List<Integer> counts =
                List.of(checked.tests().size(), 1, checked.titles("skipped").size());

        assertThat(List.of("tests", "failures", "skipped"))
                .map(name -> Integer.valueOf(checked.junit().getAttribute(name)))
                .isEqualTo(counts);
        assertThat(List.of("testcase", "failure", "skipped"))
                .map(tag -> checked.junit().getElementsByTagName(tag).getLength())
                .isEqualTo(counts);
        assertThat(checked.junit().getElementsByTagName("failure").item(0).getTextContent())
                .contains("none within");
        assertThat(sum(checked, "max_score")).isCloseTo(42, within(1e-9));
        assertThat(sum(checked, "score")).isCloseTo(checked.score(), within(1e-9));
    }

    private static double sum(Checked checked, String field) {
        return checked.tests().stream()
                .mapToDouble(test -> test.getJsonNumber(field).doubleValue())
                .sum();
    }

    @Test
    void passesACorrectServerThatIsSlowOrEasilySwamped() throws Exception {
        assertThat(late.get().out()).endsWith("\n1 passed, 0 failed, 0 skipped.\n");
        assertThat(spinning.get().out()).endsWith("\n1 passed, 0 failed, 0 skipped.\n");
    }

    @Test
    void findsOnlyTheRealFaultOfAServerThatIsEasilySwamped() throws Exception {
        Checked checked = spinningAndFaulty.get();

        assertThat(checked.flat()).contains("(loop 1 GOTO)");
        assertThat(checked.titles("passed")).containsExactly("goto in a seq in a seq", "goto in a later frame");
    }

    @Test
    void showsTheBytesInBothDirections() throws Exception {
        assertThat(verbose.get().out())
                .contains("> POST /run.html HTTP/1.1\\r\\n\n", "> {\"name\":\"Ada-check", "< ribbit")
                .contains("< POST /run.html HTTP/1.1\\r\\n\n", "< {\"name\":\"Ada-check")
                .endsWith("\n0 passed, 1 failed, 0 skipped.\n");
    }

    @Test
    void givesCommandsThatAShellReadsAsMeant() throws Exception {
        List<String> lines = verbose.get().out().lines().map(String::strip).toList();
        String step = lineThatStarts("printf", lines);
        String repeat = lineThatStarts("Repeat:", lines).replace("Repeat:", "");

        assertThat(runInShell("froggy() { echo \"$*\"; cat; }\n" + step))
                .matches("step --gotos -\n\\(program \"Ada\" \"calm\" \\(loop 1 \\(goto \"127.0.0.1\" \\d+\\){3}\n");
        assertThat(runInShell("froggy() { printf '[%s]' \"$@\"; }\n" + repeat))
                .startsWith("[check][http://127.0.0.1:")
                .endsWith("[--seed][7][--only][goto in a loop's last lap]");
    }

    private static String lineThatStarts(String start, List<String> lines) {
        return lines.stream().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    }

    private static String runInShell(String commands) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", commands).start();
        return new String(shell.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void refusesWrongUsage() {
        Map.of(
                        List.of("1", "--only=toad"), "No probe's title contains \"toad\".",
                        List.of("1", "--only=closed port"), "need --survival",
                        List.of("1", "--run=true"), "not both",
                        List.of("--run= "), "Expected a command",
                        List.of("1", "--points=0"), "Expected points above 0",
                        List.of("1", "--stage-weights=toads=1"), "Expected one of the stages",
                        List.of("1", "--junit=" + folder.resolve("a"), "--gradescope=" + folder.resolve("./a")),
                                "twice")
                .forEach((options, message) -> {
                    Invocation invocation = Invocation.of(
                            Stream.concat(Stream.of("check"), options.stream()).toArray(String[]::new));

                    assertThat(invocation.err()).contains(message);
                    assertThat(invocation.exitCode()).isEqualTo(2);
                });
    }

    @Test
    void aServerThatHangsIsInconclusive() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            Checked checked = Checked.of(folder, "" + silent.getLocalPort(), "--time-limit=1");

            assertThat(checked.out())
                    .contains(
                            "\nInconclusive: 1 because time ran out",
                            "the inconclusive as skipped.\n0 passed, 0 failed");
            assertThat(checked.isIncomplete()).isTrue();
            assertThat(checked.invocation().exitCode()).isOne();
        }
    }

    @Test
    void aServerThatIsNotThereIsOneFailureAndNoGrade() throws Exception {
        Checked checked = Checked.of(folder, "" + Ports.free());

        assertThat(checked.out()).contains("Is a server running there?", "\n0 passed, 1 failed");
        assertThat(checked.isIncomplete()).isTrue();
    }

    @Test
    void runningOutOfTimeIsNoGrade() throws Exception {
        Checked checked = Checked.of(folder, Quirk.NONE, Speed.QUICK, "--time-limit=1");

        assertThat(checked.out()).contains("for lack of time; --time-limit gives more.", " 0 failed");
        assertThat(checked.isIncomplete()).isTrue();
        assertThat(checked.invocation().exitCode()).isOne();
    }

    @Test
    void theReportsSayThatTheCallbackPortIsTaken() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + taken.getLocalPort();
            String message = "Cannot listen for gotos on port " + taken.getLocalPort() + ": Address already in use";

            Checked checked = Checked.of(folder, address, "--callback", address);

            assertThat(checked.invocation().err()).startsWith(message);
            assertThat(checked.gradescope().getString("output")).contains(message);
            assertThat(checked.junit().getTextContent()).contains(message);
            assertThat(checked.isIncomplete()).isTrue();
        }
    }
}
