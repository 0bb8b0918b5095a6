package froggy.cli;

import froggy.client.FroggyClient;
import froggy.client.ListedProgram;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.concurrent.atomic.AtomicBoolean;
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
        if (watch) {
            watch(client);
        } else {
            print(PackedListing.fetch(client));
        }
        return ExitCode.OK;
    }

    /** Keeps polling while the server is down. Returns when the output is closed or the thread is interrupted. */
    private void watch(FroggyClient client) throws IOException {
        PackedListing shown = PackedListing.fetch(client);
        redraw(shown);
        while (!out().checkError()) {
            try {
                Thread.sleep(POLL_INTERVAL.toMillis());
                PackedListing programs = PackedListing.fetch(client);
                if (shown == null || !programs.isSameAs(shown)) {
                    redraw(programs);
                }
                shown = programs;
            } catch (IOException down) {
                // An interrupt also fails the request that is under way, which says nothing about the server.
                if (shown != null && !Thread.currentThread().isInterrupted()) {
                    err().println(Printable.escape("Still watching. " + down.getMessage()));
                }
                shown = null;
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private void redraw(PackedListing programs) throws IOException {
        boolean terminal = spec.commandLine().getColorScheme().ansi().enabled();
        if (!json && terminal) {
            out().print(CLEAR_SCREEN);
        }
        print(programs);
        if (!json && !terminal) {
            out().println();
        }
    }

    /** It ends only the last line with {@code println}, which flushes. */
    private void print(PackedListing programs) throws IOException {
        if (json) {
            printJson(programs);
        } else if (programs.isEmpty()) {
            out().print("No programs are running.");
        } else {
            printTable(programs);
        }
        out().println();
    }

    private void printJson(PackedListing programs) throws IOException {
        PrintWriter out = out();
        AtomicBoolean first = new AtomicBoolean(true);
        out.print('[');
        programs.forEach(
                listed -> out.print((first.getAndSet(false) ? "" : ",") + Printable.escape(Json.write(listed))));
        out.print(']');
    }

    private void printTable(PackedListing programs) throws IOException {
        IntSummaryStatistics widths = new IntSummaryStatistics();
        widths.accept("NAME".length());
        programs.forEach(listed -> widths.accept(length(Printable.escape(listed.name()))));
        int width = Math.min(widths.getMax(), MAX_NAME_WIDTH);
        PrintWriter out = out();
        out.print(row(new ListedProgram("NAME", "MOOD"), width));
        programs.forEach(listed -> out.print("\n" + row(listed, width)));
    }

    private static String row(ListedProgram listed, int width) {
        String name = Printable.escape(listed.name());
        return name + " ".repeat(Math.max(0, width - length(name)) + 2) + Printable.escape(listed.mood());
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
