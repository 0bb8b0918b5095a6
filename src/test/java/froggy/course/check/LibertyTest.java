package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.check.GotoListener.Inbox;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.check.scenario.Liberty;
import froggy.course.check.scenario.Samples;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Program;
import froggy.testing.Scripts;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a receiver is probed with is what a sender may send, and nothing else is. */
class LibertyTest {
    private final GotoListener listener = GotoListener.forOneServer("127.0.0.1", 0);
    private final Inbox inbox = listener.openInbox(40);

    LibertyTest() throws IOException {}

    @AfterEach
    void close() {
        listener.close();
    }

    private Scenario tagged(Liberty liberty) {
        Scenario sample = liberty.sample(listener.address());
        Program program = sample.programs().get(0);
        return sample.withPrograms(List.of(new Program(program.name() + inbox.tag(), program.mood(), program.kont())));
    }

    private ReceivedGoto receive(List<byte[]> packets) throws Exception {
        try (Socket socket = new Socket("127.0.0.1", listener.address().port())) {
            for (byte[] packet : packets) {
                socket.getOutputStream().write(packet);
            }
            socket.shutdownOutput();
            return inbox.await(Duration.ofSeconds(60)).orElseThrow();
        }
    }

    private static Optional<String> complaint(ReceivedGoto received) {
        return Optional.ofNullable(received.fault())
                .or(() -> GotoRules.breach(new RequestHead(received.head()), received.bodyBytes()));
    }

    @ParameterizedTest
    @EnumSource
    void aSenderMayTakeEveryLiberty(Liberty liberty) throws Exception {
        Scenario sample = tagged(liberty);
        Program program = sample.programs().get(0);
        byte[] body = sample.encoding().write(program).getBytes(UTF_8);

        ReceivedGoto received = receive(sample.style().packets("/run.html", "localhost", body));

        assertThat(complaint(received)).isEmpty();
        assertThat(GotoJudge.compare(program, received.bodyBytes())).isEmpty();
    }

    @Test
    void theLargestBodyThatMayBeSentIsAboutTheOneThatIsTried() {
        Scenario large = tagged(Liberty.LARGE_BODY);

        assertThat(large.encoding().write(large.programs().get(0)).length())
                .isBetween(Samples.MAX_BODY_BYTES - 2000, Samples.MAX_BODY_BYTES);
    }

    @Test
    void anEmptyFrameSurvivesLongerSleeps() {
        Scenario slow =
                Liberty.EMPTY_SEQ_K.sample(listener.address()).inWholeSeconds().stretched(3);

        assertThat(slow.encoding().write(slow.programs().get(0))).contains("[[],", "[3]");
    }

    /** In a request, | ends a line, and BODY has 22 bytes. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            POST /run.html HTTP/1.1|Content-Length: 22||BODY => no Host header
            POST /run.html HTTP/1.1|Host: a|Host: b|Content-Length: 22||BODY => not one host
            POST /run.html HTTP/1.1|Host: a:8055.0|Content-Length: 22||BODY => not one host
            POST /run.html HTTP/1.1|Host : a|Content-Length: 22||BODY => not a header
            POST /run.html HTTP/1.1|Host: a|Name: Zoë|Content-Length: 22||BODY => not a header
            POST /run.html HTTP/1.1|Host: a| folded|Content-Length: 22||BODY => not a header
            POST /run.html HTTP/2|Host: a|Content-Length: 22||BODY => for POST /run.html HTTP/1.1
            POST /run.html|Host: a|Content-Length: 22||BODY => for POST /run.html HTTP/1.1
            POST /run.html?x=1 HTTP/1.1|Host: a|Content-Length: 22||BODY => POST /run.html?x=1
            PUT /run.html HTTP/1.1|Host: a|Content-Length: 22||BODY => PUT /run.html
            POST /run.html HTTP/1.1|Host: a|Content-Length: 22|BODY => no blank line after its headers
            POST /run.html HTTP/1.1|Host: a|Content-Length: 22.0||BODY => not a whole number
            POST /run.html HTTP/1.1|Host: a|Content-Length: 30||BODY => shorter than its Content-Length
            POST /run.html HTTP/1.1|Host: a|Content-Length: 20||BODY => longer than its Content-Length
            POST /run.html HTTP/1.1|Host: a|Content-Length: 22|Content-Length: 22||BODY => more than one
            POST /run.html HTTP/1.1|Host: a|Content-Encoding: gzip|Content-Length: 22||BODY => need not understand
            POST /run.html HTTP/1.0|Transfer-Encoding: chunked||16|BODY|0|| => need not understand
            POST /run.html HTTP/1.1|Host: a|Transfer-Encoding: chunked||BODY => badly chunked
            POST /run.html HTTP/1.1|Host: a|Transfer-Encoding: chunked||16|BODY| => badly chunked
            POST /run.html HTTP/1.1|Host: a|Transfer-Encoding: chunked||15|BODY|0|| => as many bytes as its size says
            POST /run.html HTTP/1.1|Host: a|Content-Type: multipart/form-data|Content-Length: 22||BODY => misread
            POST /run.html HTTP/1.1|Host: a|Content-Type: text/plain; charset=UTF-16|Content-Length: 22||BODY => misread
            """)
    void aSenderMayDoNothingElse(String request, String says) throws Exception {
        String text = request.replace("|", "\r\n").replace("BODY", "{\"" + inbox.tag() + "\"}");

        assertThat(complaint(receive(List.of(text.getBytes(ISO_8859_1)))).orElse("no complaint"))
                .contains(says);
    }

    /** One line is left out: on a busy machine, its curl may hang up before it has sent anything. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HANGS_UP")
    void theCurlLineSendsWhatTheProbeSent(Liberty liberty, @TempDir Path folder) throws Exception {
        Scripts.require("curl");
        Scenario sample = tagged(liberty);
        String line = CurlLine.post(ServerUrl.parse(listener.address().authority()), sample);

        ProcessBuilder shell = new ProcessBuilder(
                "sh", Files.writeString(folder.resolve("line.sh"), line).toString());
        shell.environment().put("no_proxy", "*");
        shell.start();
        ReceivedGoto received = inbox.await(Duration.ofSeconds(60)).orElseThrow();

        RequestHead head = new RequestHead(received.head());
        RequestHead sent = new RequestHead(
                sample.style().head("/run.html", "localhost", received.body().length()));
        assertThat(line).hasLineCount(1).hasSizeLessThan(2500);
        assertThat(new String(received.bodyBytes(), UTF_8))
                .isEqualTo(sample.encoding().write(sample.programs().get(0)));
        assertThat(head.requestLine()).isEqualTo(sent.requestLine());
        for (String name : List.of("Content-Type", "Content-Length", "Transfer-Encoding", "Expect", "Upgrade")) {
            assertThat(head.values(name)).isEqualTo(sent.values(name));
        }
    }
}
