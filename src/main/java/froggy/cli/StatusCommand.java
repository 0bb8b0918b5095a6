package froggy.cli;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Print the name and mood of each program on a server.")
final class StatusCommand extends Subcommand {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);
    private static final int MAX_NAME_WIDTH = 32;
    private static final String CLEAR_SCREEN = "\033[H\033[2J";

    @Mixin
    private ServerOption server = new ServerOption();

    @Option(
            names = {"-w", "--watch"},
            description = "Print again at each change, until Ctrl-C.")
    private boolean watch;

    @Option(names = "--json", description = "Print a JSON array on one line.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        FroggyClient client = server.client();
        List<ListedProgram> programs = client.programs();
        if (watch) {
            watch(client, programs);
        } else {
            out().println(format(programs));
        }
        return ExitCode.OK;
    }

    /** Keeps polling while the server is down, and returns when the output is closed. */
    private void watch(FroggyClient client, List<ListedProgram> first) {
        List<ListedProgram> shown = first;
        redraw(first);
        while (!out().checkError()) {
            try {
                Thread.sleep(POLL_INTERVAL.toMillis());
                List<ListedProgram> programs = client.programs();
                if (!programs.equals(shown)) {
                    redraw(programs);
                }
                shown = programs;
            } catch (IOException down) {
                if (shown != null) {
                    err().println(Printable.escape("Still watching. " + down.getMessage()));
                }
                shown = null;
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private void redraw(List<ListedProgram> programs) {
        String table = format(programs);
        boolean terminal = spec.commandLine().getColorScheme().ansi().enabled();
        out().println(json ? table : terminal ? CLEAR_SCREEN + table : table + "\n");
    }

    private String format(List<ListedProgram> programs) {
        if (json) {
            return Printable.escape(Json.write(programs));
        }
        if (programs.isEmpty()) {
            return "No programs are running.";
        }
        int nameWidth = programs.stream()
                .mapToInt(listed -> length(Printable.escape(listed.name())))
                .reduce("NAME".length(), Math::max);
        int width = Math.min(nameWidth, MAX_NAME_WIDTH);
        StringBuilder table = new StringBuilder(row(new ListedProgram("NAME", "MOOD"), width));
        programs.forEach(listed -> table.append('\n').append(row(listed, width)));
        return table.toString();
    }

    private static String row(ListedProgram listed, int width) {
        String name = Printable.escape(listed.name());
        return name + " ".repeat(Math.max(0, width - length(name)) + 2) + Printable.escape(listed.mood());
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
