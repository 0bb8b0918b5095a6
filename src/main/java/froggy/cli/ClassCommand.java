package froggy.cli;

import froggy.course.check.CheckSettings;
import froggy.course.grading.GradeReport;
import froggy.course.grading.GradeTables;
import froggy.course.grading.Grader;
import froggy.course.roster.ColumnChoice;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import froggy.syntax.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "class", description = "Check every server of a class, and send programs between them.")
final class ClassCommand extends Subcommand {

    @Parameters(
            paramLabel = "ROSTER",
            description = "A CSV file of names and servers, as a spreadsheet, a form or Canvas saves it.")
    private Path rosterFile = Path.of("");

    @Option(
            names = "--name-column",
            paramLabel = "COLUMN",
            description = "The roster's column of names, by heading or number, if Froggy cannot tell.")
    private String nameColumn = "";

    @Option(names = "--server-column", paramLabel = "COLUMN", description = "Its column of servers, likewise.")
    private String serverColumn = "";

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description = "Also write each roster row's score, for Excel or Canvas.")
    private @Nullable Path gradebook;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write every probe's result as CSV.")
    private @Nullable Path csv;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the results as a web page, with each smallest failing program.")
    private @Nullable Path html;

    @Option(
            names = "--survival",
            description = "Also run the probes that may kill a server. One that dies misses the ring.")
    private boolean survival;

    @Mixin
    private CheckOptions options = new CheckOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CheckSettings settings = options.settings(survival, "");
        Optional<Path> repeated = ReportOutput.repeated(rosterFile, gradebook, csv, html);
        if (repeated.isPresent()) {
            throw usageError(
                    "The roster and each report need a file of their own, but " + repeated.get() + " is named twice");
        }
        Roster roster;
        try {
            roster = Roster.read(rosterFile, new ColumnChoice(nameColumn, serverColumn));
        } catch (RosterException bad) {
            String.valueOf(bad.getMessage()).lines().forEach(this::reportOnRoster);
            return ExitCode.SOFTWARE;
        }
        reportOnRoster(roster.columns().description());
        roster.warnings().forEach(this::reportOnRoster);
        roster.rowsWithoutServer().forEach(row -> reportOnRoster(row.whyNoServer()));
        ReportOutput gradebookFile = new ReportOutput(gradebook);
        ReportOutput csvFile = new ReportOutput(csv);
        ReportOutput htmlFile = new ReportOutput(html);
        GradeReport report =
                new Grader(roster, options.callback(), settings, options.timeLimit(), err()::println).run();
        GradeTables.text(report).forEach(out()::println);
        ReportOutput.writeAll(Map.of(
                gradebookFile, report.gradebook().csv(), csvFile, GradeTables.csv(report), htmlFile, report.html()));
        return report.allPassed() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void reportOnRoster(String message) {
        err().println(Printable.escape(rosterFile + ": " + message));
    }
}
