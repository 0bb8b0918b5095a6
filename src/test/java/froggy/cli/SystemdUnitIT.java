package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemdUnitIT {
    @Test
    void theJvmsFatalMessagesGoToStandardErrorWhichIsTheJournal(@TempDir Path folder) throws IOException {
        String command = Files.readAllLines(Path.of("deploy/froggy.service")).stream()
                .filter(line -> line.startsWith("ExecStart="))
                .findFirst()
                .orElseThrow()
                .replace("ExecStart=/usr/bin/java", "\"$JAVA\"")
                .replace("/opt/froggy/froggy.war", "\"$WAR\"");

        Invocation start = new Shell(folder).run("JAVA_OPTS=-Xmx1k LISTEN_ADDRESS=127.0.0.1\n" + command);

        assertThat(start.err()).contains("Too small maximum heap");
    }
}
