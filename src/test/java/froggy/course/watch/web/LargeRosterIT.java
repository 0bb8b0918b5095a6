package froggy.course.watch.web;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest roster, of servers whose lists are endless, huge or never finished, in a small heap. */
class LargeRosterIT {
    private static final String START = "HTTP/1.0 200 OK\r\n\r\n[";
    private static final String LONG_ENTRY = "{\"name\":\"%s\",\"mood\":\"%1$s\"},".formatted("<\\u86d9".repeat(150));

    private static long countJudged(String answer) {
        return Pattern.compile("\"state\":\"(up|wrong|down)\"")
                .matcher(answer)
                .results()
                .count();
    }

    @Test
    void leavesRoomForPagesAndPrograms(@TempDir Path folder) throws IOException {
        try (MockPeer entries = MockPeer.endless(START, "{\"name\":\"Ada\",\"mood\":\"calm\"},");
                MockPeer longEntries = MockPeer.endless(START, LONG_ENTRY);
                MockPeer nested = MockPeer.endless(START + "[", "1,");
                MockPeer oneName = MockPeer.endless(START + "{\"name\":\"", "a");
                MockPeer stalled = MockPeer.answering(START + LONG_ENTRY.repeat(100))) {
            List<MockPeer> peers = List.of(entries, longEntries, nested, oneName, stalled);
            Files.writeString(
                    folder.resolve("roster.csv"),
                    IntStream.range(0, 500)
                            .mapToObj(i -> "Team " + i + ",127.0.0.1:"
                                    + peers.get(i % 5).port() + "/" + i + "/")
                            .collect(Collectors.joining("\n", "name,server\n", "\n")));
            try (ServerProcess server = ServerProcess.start(
                    folder,
                    "-Xmx128m",
                    "-XX:+ExitOnOutOfMemoryError",
                    "--roster",
                    "roster.csv",
                    "--travellers",
                    "10")) {
                Site site = server.site();

                // The stalled servers are asked too, but it takes two timeouts to mark them.
                await().pollInterval(Duration.ofMillis(500))
                        .until(() -> site.get("api/class").body(), body -> countJudged(body) >= 400);

                assertThat(site.get("class.html").body()).contains("Team 499").hasSizeLessThan(4 << 20);
                site.run(program("Pip", mood("calm"), sleep(100)));
                assertThat(site.moods()).containsExactly("Pip: calm");
            }
        }
    }
}
