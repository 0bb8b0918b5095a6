package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.MockPeer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands in a small heap, against servers whose answers are huge or have no end. */
class SmallHeapCommandsIT {
    private static final String OK = "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n";

    /** A quarter of the heap that is promised, so that the limits are reached sooner. */
    private static final String FROGGY =
            "\"$JAVA\" -Xmx32m -XX:+ExitOnOutOfMemoryError -XX:TieredStopAtLevel=1 -jar \"$WAR\" ";

    @TempDir
    private Path folder;

    @Test
    void everyCommandNamesAnEntryWithoutEnd() throws IOException {
        try (MockPeer server = MockPeer.endless(OK + "[[", "1,")) {
            String wrongEntry = "gave an entry without a name and a mood as strings: [1,1,1,";

            assertThat(froggy("status -s " + server.port()).err()).contains(wrongEntry);
            assertThat(froggy("check " + server.port()).out()).contains(wrongEntry);
            assertThat(froggy("export site -s " + server.port()).err()).contains("status.html gave an answer of over");
        }
    }

    @Test
    void classGradesEveryoneWhateverTheyAnswer() throws IOException {
        try (MockPeer entry = MockPeer.endless(OK + "[[", "1,");
                MockPeer name = MockPeer.endless(OK + "[{\"name\":\"", "x");
                MockPeer field = MockPeer.endless(OK + "[{\"other\":[", "\"a\",");
                MockPeer head = MockPeer.endless("HTTP/1.1 200 OK\r\n", "A: " + "x".repeat(9000) + "\r\n")) {
            Files.writeString(
                    folder.resolve("roster.csv"),
                    "name,server\nEntry,%d\nName,%d\nField,%d\nHead,%d\n"
                            .formatted(entry.port(), name.port(), field.port(), head.port()));

            Invocation graded = froggy("class roster.csv --time-limit 2");

            assertThat(graded.exitCode()).isEqualTo(1);
            assertThat(graded.out().lines().filter(line -> line.matches("\\w+ +http\\S+ +(failed|inconclusive) .*")))
                    .hasSize(4);
        }
    }

    @Test
    void statusPrintsAListThatWouldNotFitAsObjects() throws IOException {
        String entry = "{\"name\":\"Ada\",\"mood\":\"calm\"}";
        try (ScriptedServer server = new ScriptedServer()) {
            server.on("/json-status.html", ScriptedServer.json("[" + (entry + ",").repeat(299_999) + entry + "]"));

            assertThat(froggy("status -s " + server.url())
                            .out()
                            .lines()
                            .filter("Ada   calm"::equals)
                            .count())
                    .isEqualTo(300_000);
        }
    }

    @Test
    void statusAndExportSayWhenTheyHaveNoMoreRoom() throws IOException {
        Random random = new Random(1);
        try (MockPeer server = new MockPeer((self, wire) -> {
            boolean isList = self.take(wire).firstLine().contains("json-status");
            wire.write(OK + (isList ? "[" : ""));
            for (int i = 0; isList || i < 60; i++) {
                byte[] noise = new byte[2400];
                random.nextBytes(noise);
                String text = Base64.getUrlEncoder().encodeToString(noise);
                wire.write(isList ? "{\"name\":\"" + text + "\",\"mood\":\"\"}," : "<a href=" + text + ">x</a>");
            }
        })) {
            assertThat(froggy("status -s " + server.port()).err())
                    .endsWith("lists more than this command has memory for. Give Java more with -Xmx\n");
            assertThat(froggy("export site -s " + server.port()).err())
                    .endsWith("Lower --max-pages, or give Java more with -Xmx\n");
            assertThat(folder.resolve("site")).doesNotExist();
        }
    }

    private Invocation froggy(String arguments) throws IOException {
        return new Shell(folder).run(FROGGY + arguments);
    }
}
