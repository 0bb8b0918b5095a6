package froggy.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts servers that are written in other languages. */
public final class Scripts {
    private Scripts() {}

    /** Skips the calling test if the command is missing, or fails it under {@code CI=true}. */
    public static void require(String command) {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, command)))) {
            String reason = command + " is not installed";
            assertThat(System.getenv("CI")).withFailMessage(reason).isNotEqualTo("true");
            abort(reason);
        }
    }

    public static Process start(String command, String resource, int port) throws URISyntaxException {
        require(command);
        Path script = Path.of(Scripts.class.getResource(resource).toURI());
        try {
            return new ProcessBuilder(command, script.toString(), Integer.toString(port))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
