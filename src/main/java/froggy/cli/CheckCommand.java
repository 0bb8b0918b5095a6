package froggy.cli;

import froggy.client.ServerUrl;
import froggy.course.check.Check;
import froggy.course.check.CheckResult;
import froggy.course.check.GotoListener;
import froggy.course.check.report.GradescopeReport;
import froggy.course.check.report.JunitReport;
import froggy.lang.Exp;
import froggy.syntax.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
        List<String> titles = Check.titles(only);
        if (titles.isEmpty()) {
            throw usageError("No probe's title contains " + Printable.quote(only) + ". --list prints the titles.");
        }
        if (list) {
            titles.forEach(out()::println);
            return ExitCode.OK;
        }
        if (url == null) {
            throw usageError("Missing required parameter: 'URL'");
        }
        return run(new Check(url, options.settings(false, only))).allPassed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private CheckResult run(Check check) throws IOException, InterruptedException {
        Exp.Goto callback = options.callback();
        try (ReportOutput junitFile = new ReportOutput(junit);
                ReportOutput gradescopeFile = new ReportOutput(gradescope);
                GotoListener listener = GotoListener.forOneServer(callback.host(), callback.port())) {
            CheckResult result = check.run(listener, out(), verbose);
            junitFile.write(JunitReport.write(result, check.url().toString()));
            gradescopeFile.write(GradescopeReport.write(result));
            return result;
        }
    }
}
