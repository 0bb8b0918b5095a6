package froggy.cli;

import froggy.cli.serve.ServeCommand;
import froggy.config.LocaleText;
import froggy.config.Setting;
import froggy.host.StoreException;
import froggy.store.postgres.Database;
import froggy.store.postgres.DatabaseUrl;
import froggy.store.postgres.StoreMover;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Turns a server that has been on its own into the start of a cluster. */
@Command(name = "move", description = "Move the programs of a stopped server into PostgreSQL.")
final class MoveCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "The stopped server's folder (default: the setting, or else " + ServeCommand.DATA_DIR + ").")
    private @Nullable String dataDir;

    @Option(names = "--database-url", paramLabel = "URL", description = "A JDBC URL (default: the setting).")
    private @Nullable String databaseUrl;

    @Override
    public Integer call() {
        Path folder = folder();
        try (Database database = Database.forCommand(url())) {
            database.warnings()
                    .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
            command.commandLine().getOut().println(report(StoreMover.run(folder, database), folder, database));
            return 0;
        } catch (StoreException failure) {
            throw new CommandException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private Path folder() {
        try {
            return LocaleText.path(
                    WebXmlSettings.resolve(Setting.DATA_DIR, dataDir).orElse(ServeCommand.DATA_DIR));
        } catch (InvalidPathException unusable) {
            throw new ParameterException(command.commandLine(), "--data-dir is wrong: " + unusable.getReason());
        }
    }

    private DatabaseUrl url() {
        String text = WebXmlSettings.resolve(Setting.DATABASE_URL, databaseUrl)
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "Expected --database-url or FROGGY_DATABASE_URL"));
        try {
            if (LocaleText.isGarbled(text)) {
                throw new IllegalArgumentException("it " + LocaleText.PROBLEM);
            }
            DatabaseUrl url = DatabaseUrl.parse(text.strip());
            if (url.isJndi()) {
                throw new IllegalArgumentException("expected a JDBC URL, since only a container has JNDI names");
            }
            return url;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), "--database-url is wrong: " + wrong.getMessage());
        }
    }

    private String report(Optional<StoreMover.Result> result, Path folder, Database database) {
        if (result.isEmpty()) {
            return "There is nothing to move in " + folder + ".";
        }
        StoreMover.Result move = result.get();
        String done = move.repeat()
                ? "These programs were already in " + database
                : "Moved " + move.live() + " running or stranded programs and " + move.ended() + " ended ones to "
                        + database;
        return done + ". The old store is kept as " + move.kept() + ", which no server reads.";
    }
}
