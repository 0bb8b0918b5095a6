package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.check.Check;
import froggy.check.GotoListener;
import froggy.client.ServerUrl;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Test that a server, anyone's, keeps to the protocol.")
final class CheckCommand extends Subcommand {

    @Parameters(paramLabel = "URL", description = "The server, as a URL or HOST:PORT.")
    private ServerUrl url = ServerUrl.parse(ServerUrl.DEFAULT);

    @Option(
            names = "--callback",
            paramLabel = "HOST:PORT",
            description = "Where the server can reach this machine with its gotos. The default is a free port on"
                    + " 127.0.0.1, which suits a server on this machine.")
    private @Nullable ServerUrl callback;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    /** With the JVM's start, the default keeps the command under half a minute. */
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "When to give up. The default is ${DEFAULT-VALUE}.")
    private int timeLimit = 27;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (timeLimit < 1) {
            throw usageError("Expected a --time-limit of at least 1 but found " + timeLimit);
        }
        Check check = new Check(url, Duration.ofSeconds(timeLimit));
        // Opened first, so that a bad path fails at once and an old report never passes for a new one.
        try (OutputStream file = junit == null ? OutputStream.nullOutputStream() : Files.newOutputStream(junit);
                GotoListener listener = listen()) {
            StringWriter report = new StringWriter();
            boolean passed = check.run(listener, out(), report);
            try {
                file.write(report.toString().getBytes(UTF_8));
            } catch (IOException failure) {
                throw new CommandException("Cannot write " + junit + ": " + failure.getMessage(), failure);
            }
            return passed ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }

    private GotoListener listen() throws IOException {
        return callback == null
                ? GotoListener.forOneServer("127.0.0.1", 0)
                : GotoListener.forOneServer(callback.host().replaceAll("[\\[\\]]", ""), callback.port());
    }
}
