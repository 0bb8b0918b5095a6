package froggy.cli.serve;

import java.io.Console;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/** Takes {@code restart} and {@code stop} from the terminal, if there is one. */
public record ServeConsole(EmbeddedTomcat tomcat, PrintWriter out, boolean quiet) {

    /** Without a terminal, or once its input has ended, only a signal ends the process. */
    @SuppressWarnings(
            "SystemConsoleNull") // It is null without a terminal on Java 17, and its input ends on later ones.
    public void runUntilStop() throws InterruptedException {
        Console console = System.console();
        if (console == null || isInBackground() || !runCommands(console)) {
            new CountDownLatch(1).await();
        }
    }

    private boolean runCommands(Console console) {
        if (!quiet) {
            say("Type restart or stop.");
        }
        for (Optional<String> line = read(console); line.isPresent(); line = read(console)) {
            switch (line.get().strip().toLowerCase(Locale.ROOT)) {
                case "stop" -> {
                    return true;
                }
                case "restart" -> {
                    tomcat.restart();
                    say("Restarted.");
                }
                case "" -> {}
                default -> say("Type restart or stop.");
            }
        }
        return false;
    }

    private static Optional<String> read(Console console) {
        try {
            return Optional.ofNullable(console.readLine());
        } catch (IOError terminalGone) {
            return Optional.empty();
        }
    }

    /** After {@code serve &}, reading the terminal would freeze the whole server. */
    private static boolean isInBackground() {
        try {
            Path stat = Path.of("/proc/self/stat");
            if (Files.exists(stat)) {
                String text = Files.readString(stat);
                String[] fields = text.substring(text.lastIndexOf(')') + 2).split(" ", -1);
                // The process group, and the group that has the terminal.
                return !fields[2].equals(fields[5]);
            }
            String pid = Long.toString(ProcessHandle.current().pid());
            Process ps = new ProcessBuilder("ps", "-o", "stat=", "-p", pid).start();
            String state = ps.inputReader().readLine();
            return state != null && !state.contains("+");
        } catch (IOException noJobControl) {
            return false;
        }
    }

    private void say(String line) {
        out.println(line);
        out.flush();
    }
}
