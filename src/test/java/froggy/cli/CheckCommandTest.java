package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Interpreter;
import froggy.lang.Nanos;
import froggy.syntax.ProgramReader;
import froggy.syntax.Reading;
import froggy.syntax.text.FrogPrinter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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

    private record Checked(Invocation invocation, List<String> bodies, Element junit) {}

    @TempDir
    private static Path folder;

    @BeforeAll
    static void startAll() {
        for (Quirk quirk : Quirk.values()) {
            CHECKS.put(quirk, THREADS.submit(() -> check(quirk)));
        }
    }

    @AfterAll
    static void stopAll() {
        THREADS.shutdownNow();
    }

    private static Checked check(Quirk quirk) throws Exception {
        Path junit = folder.resolve(quirk + ".xml");
        try (StudentServer server = new StudentServer(quirk)) {
            Invocation invocation = Invocation.of("check", server.url(), "--junit=" + junit, "--time-limit=150");
            Element suite = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(junit.toFile())
                    .getDocumentElement();
            return new Checked(invocation, server.bodies, suite);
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
                assertThat(Interpreter.end(reading.program()).time()).isLessThan(10 * Nanos.SECOND);
            });
        }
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
