package froggy.cli;

import froggy.cli.serve.RunningWar;
import froggy.cli.serve.ServeCommand;
import froggy.client.ServerUrl;
import froggy.server.config.FileErrors;
import froggy.server.config.LocaleText;
import froggy.syntax.Printable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks a command and runs it. The exit code is 0 for success, 1 if the job failed and 2 for wrong usage. */
@Command(
        name = "froggy",
        description = "A server for programs that travel, and tools for any server of its kind.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false)
public final class Main {
    /** In the order of the help. */
    private static final List<String> COMMANDS =
            List.of("serve", "move", "run", "step", "status", "cancel", "check", "class", "export");

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("serve")) {
            RunningWar.copy().ifPresent(copy -> runFrom(copy, args));
        }
        // No option has one of these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter err =
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardOutput.charset("stderr"));
        StandardOutput out = new StandardOutput(err);
        int exitCode = execute(System.in, out.writer(), err, args);
        System.exit(exitCode == ExitCode.OK && out.hasFailed() ? ExitCode.SOFTWARE : exitCode);
    }

    /** Runs {@link #main} again with the classes of another loader. It never returns. */
    private static void runFrom(ClassLoader loader, String[] args) {
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(Main.class.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("Cannot run the copy of the WAR", failure);
        }
    }

    static int execute(InputStream in, PrintWriter out, PrintWriter err, String... args) {
        CommandLine froggy = new CommandLine(new Main());
        // Picocli reads a command's annotations as it is added, which is much of the time that a short command takes.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            froggy.addSubcommand(new CommandLine(create(name, in)));
        }
        int exitCode = froggy.registerConverter(Path.class, Main::path)
                .registerConverter(ServerUrl.class, Main::serverUrl)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::handleUsageError)
                .setExecutionExceptionHandler((failure, command, parsed) -> handleFailure(failure, err))
                .execute(args);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static Subcommand create(String name, InputStream in) {
        return switch (name) {
            case "serve" -> new ServeCommand();
            case "move" -> new MoveCommand();
            case "run" -> new RunCommand(in);
            case "step" -> new StepCommand(in);
            case "status" -> new StatusCommand();
            case "cancel" -> new CancelCommand();
            case "check" -> new CheckCommand();
            case "class" -> new ClassCommand();
            case "export" -> new ExportCommand();
            default -> throw new IllegalArgumentException("There is no command " + name);
        };
    }

    private static Path path(String typed) {
        try {
            return typed.equals("-") ? Path.of(typed) : LocaleText.path(typed);
        } catch (InvalidPathException unusable) {
            throw new TypeConversionException(unusable.getReason());
        }
    }

    private static ServerUrl serverUrl(String typed) {
        try {
            return ServerUrl.parse(typed);
        } catch (IllegalArgumentException invalid) {
            throw new TypeConversionException(invalid.getMessage());
        }
    }

    private static int handleUsageError(ParameterException error, String[] args) {
        CommandLine command = error.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
        } else {
            // A mistyped flag is quoted with its value, which may be a password or a URL that holds one.
            err.println(Printable.escape(String.valueOf(error.getMessage())
                    .replaceAll(
                            "(?i)(password=|password', '|(?:://|\")[^/@\\s]*:(?=[^/\\s]*@))(?:.*(?=')|\\S+)",
                            "$1...")));
            UnmatchedArgumentException.printSuggestions(error, err);
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitCode.USAGE;
    }

    private static int handleFailure(Exception failure, PrintWriter err) {
        String message = failure instanceof IOException io
                ? FileErrors.describe(io)
                : failure instanceof CommandException ? failure.getMessage() : "Unexpected failure: " + failure;
        err.println(Printable.escape(String.valueOf(message)));
        return ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Froggy " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
