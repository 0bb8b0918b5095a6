package froggy.cli;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckResult;
import froggy.course.check.CheckSettings;
import froggy.course.check.GotoListener;
import froggy.course.check.launch.LaunchedServer;
import froggy.course.check.report.GradescopeReport;
import froggy.course.check.report.JunitReport;
import froggy.lang.Exp;
import froggy.server.config.FileErrors;
import froggy.syntax.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Test that a server, anyone's, keeps to the protocol.")
final class CheckCommand extends Subcommand {

    @Parameters(paramLabel = "URL", arity = "0..1", description = "The server, as a URL or HOST:PORT.")
    private @Nullable ServerUrl url;

    @Option(
            names = "--run",
            paramLabel = "COMMAND",
            description = "In place of a URL: start the server with this shell command, on the port in its PORT"
                    + " variable, and restart it after a crash. It implies --survival.")
    private @Nullable String command;

    @Option(names = "--survival", description = "Also run the probes that may kill a server.")
    private boolean survival;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    @Option(names = "--gradescope", paramLabel = "FILE", description = "Also write Gradescope's results.json.")
    private @Nullable Path gradescope;

    @Option(names = "--list", description = "Print the probes' titles, and run none. It needs no URL.")
    private boolean list;

    @Option(names = "--only", paramLabel = "TEXT", description = "Run only the probes whose titles contain this.")
    private String only = "";

    @Option(names = "--verbose", description = "Also print the bytes that are sent and received.")
    private boolean verbose;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CheckSettings settings = options.settings(survival || command != null, only);
        List<String> titles = settings.titles();
        if (titles.isEmpty()) {
            throw usageError(
                    options.settings(true, only).titles().isEmpty()
                            ? "No probe's title contains " + Printable.quote(only) + ". --list prints the titles."
                            : "The probes whose titles contain " + Printable.quote(only) + " need --survival.");
        }
        if (list) {
            titles.forEach(out()::println);
            return ExitCode.OK;
        }
        requireValidUsage();
        ReportOutput gradescopeFile = new ReportOutput(gradescope);
        ReportOutput junitFile = new ReportOutput(null);
        CheckResult result;
        try {
            junitFile = new ReportOutput(junit);
            result = run(settings);
        } catch (IOException | RuntimeException failure) {
            String message = describe(failure);
            message.lines().forEach(err()::println);
            ReportOutput.writeAll(Map.of(
                    junitFile, JunitReport.writeError(message, serverName()),
                    gradescopeFile, GradescopeReport.writeError(message)));
            return ExitCode.SOFTWARE;
        }
        ReportOutput.writeAll(Map.of(
                junitFile, JunitReport.write(result, serverName()), gradescopeFile, GradescopeReport.write(result)));
        return result.allPassed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void requireValidUsage() throws IOException {
        if (url == null && command == null) {
            throw usageError("Missing required parameter: 'URL' (or --run with a command that starts the server)");
        }
        if (url != null && command != null) {
            throw usageError("Give a URL or --run, but not both. A command with spaces needs quotes.");
        }
        if (command != null && command.isBlank()) {
            throw usageError("Expected a command after --run, such as 'python3 server.py $PORT'");
        }
        Optional<Path> repeated = ReportOutput.repeated(junit, gradescope);
        if (repeated.isPresent()) {
            throw usageError("Each report needs a file of its own, but " + repeated.get() + " is named twice");
        }
    }

    private CheckResult run(CheckSettings settings) throws IOException, InterruptedException {
        Exp.Goto callback = options.callback();
        try (GotoListener listener = GotoListener.forOneServer(callback.host(), callback.port())) {
            if (command == null) {
                return new Check(Objects.requireNonNull(url), settings).run(listener, out(), verbose);
            }
            try (LaunchedServer server = new LaunchedServer(command)) {
                return Check.launchAndRun(server, settings, listener, out(), verbose);
            }
        }
    }

    private String serverName() {
        return Printable.escape(url != null ? url.toString() : "--run " + command);
    }

    private static String describe(Exception failure) {
        String message = failure instanceof IOException io
                ? FileErrors.describe(io)
                : failure instanceof CommandException ? failure.getMessage() : "Unexpected failure: " + failure;
        return String.valueOf(message).lines().map(Printable::escape).collect(Collectors.joining("\n"));
    }
}
