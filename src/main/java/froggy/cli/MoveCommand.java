package froggy.cli;

import froggy.host.StoreException;
import froggy.store.cluster.Database;
import froggy.store.cluster.DatabaseUrl;
import froggy.store.cluster.Move;
import froggy.web.Setting;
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
            defaultValue = "${env:FROGGY_DATA_DIR:-" + ServeCommand.DATA_DIR + "}",
            description = "The stopped server's folder (default: " + ServeCommand.DATA_DIR + ").")
    private Path dataDir = Path.of(ServeCommand.DATA_DIR);

    @Option(names = "--database-url", paramLabel = "URL", description = "A JDBC URL (default: FROGGY_DATABASE_URL).")
    private @Nullable String databaseUrl;

    @Override
    public Integer call() {
        try (Database database = Database.patient(url())) {
            database.warnings()
                    .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
            command.commandLine().getOut().println(report(Move.run(dataDir, database), database));
            return 0;
        } catch (StoreException failure) {
            throw new CommandFailure(String.valueOf(failure.getMessage()), failure);
        }
    }

    private DatabaseUrl url() {
        String text = databaseUrl != null ? databaseUrl : System.getenv(Setting.DATABASE_URL.variable());
        if (text == null || text.isBlank()) {
            throw new ParameterException(command.commandLine(), "Expected --database-url or FROGGY_DATABASE_URL");
        }
        try {
            DatabaseUrl url = DatabaseUrl.parse(text.strip());
            if (url.isJndi()) {
                throw new IllegalArgumentException("expected a JDBC URL, since only a container has JNDI names");
            }
            return url;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), "--database-url is wrong: " + wrong.getMessage());
        }
    }

    private String report(Optional<Move.Result> result, Database database) {
        if (result.isEmpty()) {
            return "There is nothing to move in " + dataDir + ".";
        }
        Move.Result move = result.get();
        String done = move.repeat()
                ? "These programs were already in " + database
                : "Moved " + move.live() + " running or stranded programs and " + move.ended() + " ended ones to "
                        + database;
        return done + ". The old store is kept as " + move.kept() + ", which no server reads.";
    }
}
