package froggy.cli;

import froggy.cli.export.Export;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Save a server's pages as files that open from disk.")
final class ExportCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "The folder to save into. It is made if it is missing.")
    private Path folder = Path.of("");

    @Mixin
    private ServerOption server = new ServerOption();

    @Option(
            names = "--max-pages",
            paramLabel = "N",
            description = "How many pages to fetch, not counting styles and images. The default is ${DEFAULT-VALUE}.")
    private int maxPages = 200;

    @Option(names = "--force", description = "Overwrite files that are in the way.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        if (maxPages < 1) {
            throw usageError("Expected --max-pages of at least 1 but found " + maxPages);
        }
        new Export(server.client(), folder, maxPages, force).run(out());
        return ExitCode.OK;
    }
}
