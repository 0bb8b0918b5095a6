package froggy.cli;

import froggy.client.FroggyClient;
import froggy.client.Submission;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.Reading;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Send programs to a server. If any file has a mistake, none is sent.")
final class RunCommand extends Subcommand {
    private final InputStream standardInput;

    @Mixin
    private ServerOption server = new ServerOption();

    @Option(names = "--dry-run", description = "Print each program's JSON on a line, and send nothing.")
    private boolean dryRun;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .frog or JSON file, or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    RunCommand(InputStream standardInput) {
        this.standardInput = standardInput;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<SourceFile> files = paths.stream().map(SourceFile::new).toList();
        if (files.stream().filter(SourceFile::isStandardInput).count() > 1) {
            throw usageError("Standard input (-) can be read only once");
        }
        List<Program> programs = readAll(files);
        if (programs.size() < files.size()) {
            return ExitCode.SOFTWARE;
        }
        if (dryRun) {
            programs.forEach(program -> out().println(Printable.escape(Json.write(program))));
            return ExitCode.OK;
        }
        FroggyClient client = server.client();
        for (Program program : programs) {
            out().println(Printable.escape(new Submission(client, program).send()));
        }
        return ExitCode.OK;
    }

    /** Prints the warnings and errors of every file, and returns the programs that have no error. */
    private List<Program> readAll(List<SourceFile> files) {
        List<Program> programs = new ArrayList<>();
        for (SourceFile file : files) {
            try {
                Reading reading = file.read(standardInput);
                reading.warnings()
                        .forEach(text -> err().println(Printable.escape(file.label() + ": warning: " + text)));
                programs.add(reading.program());
            } catch (CommandException mistake) {
                err().println(Printable.escape(String.valueOf(mistake.getMessage())));
            }
        }
        return programs;
    }
}
