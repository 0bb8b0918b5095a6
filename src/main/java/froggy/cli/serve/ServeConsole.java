package froggy.cli.serve;

import java.io.Console;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Takes {@code restart} and {@code stop} from the terminal, if there is one. */
record ServeConsole(EmbeddedTomcat tomcat, PrintWriter out, boolean quiet) {

    /** Without a terminal, or once its input has ended, only a signal ends the process. */
    @SuppressWarnings("SystemConsoleNull") // Without a terminal it is null on Java 17, and has no input later.
    void runUntilStop() throws InterruptedException {
        Console console = System.console();
        if (console == null || isInBackground() || !runCommands(console)) {
            new CountDownLatch(1).await();
        }
    }

    /** Returns true at {@code stop}, and false at the end of the input. */
    private boolean runCommands(Console console) {
        if (!quiet) {
            out.println("Type restart or stop.");
        }
        for (String line = read(console); line != null; line = read(console)) {
            switch (line.strip().toLowerCase(Locale.ROOT)) {
                case "stop" -> {
                    return true;
                }
                case "restart" -> {
                    tomcat.restart();
                    out.println("Restarted.");
                }
                case "" -> {}
                default -> out.println("Type restart or stop.");
            }
        }
        return false;
    }

    private static @Nullable String read(Console console) {
        try {
            return console.readLine();
        } catch (IOError terminalGone) {
            return null;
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
}
