package froggy.cli;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.sleep;
import static froggy.testing.LargePrograms.ofSize;
import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built WAR among HTTP stacks that are not Froggy's own, Tomcat's included. Every name leads to loopback. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OtherStacksIT {
    private static final List<String> UNUSUAL_NAMES = List.of("pond_b", "pond-", "pond.test.", "01.test", "9lives");

    private static String hostsOption;
    private static ServerProcess server;
    private static Site site;
    private static MockPeer slowReader;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path hosts =
                Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost " + String.join(" ", UNUSUAL_NAMES));
        hostsOption = "-Djdk.net.hosts.file=" + hosts;
        server = ServerProcess.start(folder, "-Xmx256m", hostsOption);
        site = server.site();
        // Socket timeouts go by the real clock, so this hop starts now and waits while the other tests run.
        slowReader = new MockPeer(OtherStacksIT::readAfterEightSeconds);
        site.run(ofSize(900_000, hop(slowReader.port())));
    }

    /** It gives a program no answer, so that its hop is not counted among the others. */
    private static void readAfterEightSeconds(MockPeer peer, RawHttp wire) throws IOException {
        RawHttp.Message head = wire.readHead();
        if (head.firstLine().startsWith("POST")) {
            await().pollDelay(Duration.ofSeconds(8)).until(() -> true);
            peer.note(wire.readBody(head));
        } else {
            wire.write(RawHttp.response(200));
        }
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        slowReader.close();
        assertThat(server.output()).doesNotContain("SEVERE", "is stranded");
    }

    private static void awaitMood(String mood, int count) {
        await().until(() -> Collections.frequency(site.moods(), "large: " + mood) == count);
    }

    private static double handedOver() {
        return site.metric("froggy_hops_total{outcome=\"handed_over\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdk", "node", "python3"})
    void programsOfEverySizeGoThroughAnotherServerAndBack(String stack) throws Exception {
        double before = handedOver();
        try (RelayServer relay = RelayServer.start(stack, site)) {
            for (int bytes : List.of(100, 3000, 200_000, 900_000)) {
                site.run(ofSize(bytes, hop(relay.port()), mood(stack), sleep("1e30")));
            }
            await().until(() -> handedOver() == before + 4);

            // The relay lists nothing, so this must look as if it may have left at once.
            String program = Json.write(ofSize(200_000, hop(site.port()), mood(stack), sleep("1e30")));
            Invocation run = Invocation.withInput(program, "run", "-s", "127.0.0.1:" + relay.port(), "-");

            assertThat(run.err()).isEmpty();
            awaitMood(stack, 5);
            await().until(() -> handedOver() == before + 5);
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aPeerThatStartsToReadAfterEightSecondsGetsTheWholeProgram() {
        await().until(() -> !slowReader.posts().isEmpty());

        assertThat(slowReader.posts())
                .singleElement()
                .satisfies(post -> assertThat(post.body()).endsWith("}"));
    }

    static List<String> unusualHosts() {
        List<String> hosts = new ArrayList<>(UNUSUAL_NAMES);
        hosts.addAll(List.of("::ffff:127.0.0.1", "[0:0:0:0:0:FFFF:7F00:0001]"));
        return hosts;
    }

    @ParameterizedTest
    @MethodSource("unusualHosts")
    void aProgramArrivesUnderAnyHostThatAGotoMayName(String host) {
        double before = handedOver();

        site.run(ofSize(200_000, new Exp.Goto(host, site.port()), mood(host), sleep("1e30")));

        awaitMood(host, 1);
        await().until(() -> handedOver() == before + 1);
    }

    @Test
    void runAndStatusReachAServerWhoseNameTomcatRefuses(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("underscore.frog"), "(sleep 600)");

        assertThat(command("run", file.toString())).contains("Started \"underscore\": " + site.base());
        assertThat(command("status")).contains("underscore");
    }

    private static String command(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                ServerProcess.java(),
                "-XX:TieredStopAtLevel=1",
                hostsOption,
                "-jar",
                ServerProcess.war().toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-s", "pond_b:" + site.port()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    static List<String> brokenBodies() {
        String chunked = "Transfer-Encoding: chunked\r\n\r\n";
        return List.of(
                "Content-Length: 100\r\n\r\n",
                "Content-Length: 100\r\n\r\n{",
                "Content-Length: 90000\r\n\r\n" + " ".repeat(50_000),
                chunked + "zz\r\n",
                chunked + "1\r\n{xx",
                chunked + "5\r\n{");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("brokenBodies")
    void aBodyThatIsCutOffOrBadlyChunkedGetsA400(String rest) throws IOException {
        try (RawHttp wire = RawHttp.to(site.port())) {
            wire.write("POST /run.html HTTP/1.1\r\nHost: localhost\r\n" + rest)
                    .socket()
                    .shutdownOutput();

            RawHttp.Message answer = wire.read();
            assertThat(answer.status()).isEqualTo(400);
            assertThat(answer.body()).contains("it is cut off or badly chunked");
        }
    }
}
