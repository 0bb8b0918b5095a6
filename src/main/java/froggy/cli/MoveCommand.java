package froggy.cli;

import froggy.cli.serve.ServeCommand;
import froggy.cluster.Database;
import froggy.cluster.DatabaseUrl;
import froggy.cluster.StoreMover;
import froggy.server.config.LocaleText;
import froggy.server.config.Setting;
import froggy.server.config.Settings;
import froggy.server.store.StoreException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Copies a single server's SQLite store into PostgreSQL, where a cluster can share it. */
@Command(name = "move", description = "Move the programs of a stopped server into PostgreSQL.")
final class MoveCommand extends Subcommand {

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
            database.warnings().forEach(warning -> err().println("Warning: " + warning));
            out().println(report(StoreMover.run(folder, database), folder, database));
            return ExitCode.OK;
        } catch (StoreException failure) {
            throw new CommandException(failure.getMessage(), failure);
        }
    }

    private Path folder() {
        try {
            return LocaleText.path(flagOrSetting(Setting.DATA_DIR, dataDir).orElse(ServeCommand.DATA_DIR));
        } catch (InvalidPathException unusable) {
            throw usageError("--data-dir is wrong: " + unusable.getReason());
        }
    }

    private DatabaseUrl url() {
        String text = flagOrSetting(Setting.DATABASE_URL, databaseUrl)
                .orElseThrow(() -> usageError("Expected --database-url or FROGGY_DATABASE_URL"));
        try {
            if (LocaleText.isGarbled(text)) {
                throw new IllegalArgumentException("it " + LocaleText.PROBLEM);
            }
            DatabaseUrl url = DatabaseUrl.parse(text);
            if (url.isJndi()) {
                throw new IllegalArgumentException("expected a JDBC URL, since only a container has JNDI names");
            }
            return url;
        } catch (IllegalArgumentException wrong) {
            throw usageError("--database-url is wrong: " + wrong.getMessage());
        }
    }

    private static Optional<String> flagOrSetting(Setting setting, @Nullable String flag) {
        return flag == null || flag.isBlank()
                ? Settings.text(setting, WebXmlSettings.parameters()::get)
                : Optional.of(flag.strip());
    }

    private static String report(Optional<StoreMover.Result> result, Path folder, Database database) {
        if (result.isEmpty()) {
            return "There is nothing to move in " + folder + ".";
        }
        StoreMover.Result move = result.get();
        String done = move.alreadyMoved()
                ? "These programs were already in " + database
                : "Moved " + move.live() + " running or stranded programs and " + move.ended() + " ended ones to "
                        + database;
        return done + ". The old store is kept as " + move.kept() + ", which no server reads.";
    }
}
