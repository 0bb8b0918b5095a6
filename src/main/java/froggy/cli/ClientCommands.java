package froggy.cli;

import java.io.InputStream;
import picocli.CommandLine;

/** The commands that talk to a server, rather than start one. */
final class ClientCommands {
    private ClientCommands() {}

    static void addTo(CommandLine commands, InputStream in) {
        commands.addSubcommand(new RunCommand(in))
                .addSubcommand(new StatusCommand())
                .addSubcommand(new CheckCommand())
                .addSubcommand(new ExportCommand());
    }
}
