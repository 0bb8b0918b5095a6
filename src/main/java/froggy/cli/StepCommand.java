package froggy.cli;

import froggy.course.stepper.Frame;
import froggy.course.stepper.GotoRequest;
import froggy.course.stepper.Step;
import froggy.course.stepper.Stepper;
import froggy.lang.Exp;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.Reading;
import froggy.syntax.text.FrogPrinter;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "step", description = "Print each step of a program, with its continuation. Nothing is sent.")
final class StepCommand extends Subcommand {
    private static final int CODE_LENGTH = 72;

    /** Without {@code --limit}. One goto's body can be a megabyte. */
    private static final long MAX_OUTPUT_CHARS = 16 << 20;

    /** Looking for a closed pipe costs more than a step does. */
    private static final int STEPS_BETWEEN_PIPE_CHECKS = 1000;

    private final InputStream standardInput;

    @Option(names = "--gotos", description = "Print only the JSON body that each goto sends, one on a line.")
    private boolean gotosOnly;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description =
                    "Stop after N steps. The default is " + Stepper.DEFAULT_LIMIT + ", or fewer if they are large.")
    private @Nullable Long limit;

    @Parameters(paramLabel = "FILE", description = "A .frog or JSON file, or - for standard input.")
    private Path path = Path.of("-");

    private long printedChars;

    StepCommand(InputStream standardInput) {
        this.standardInput = standardInput;
    }

    @Override
    public Integer call() {
        if (limit != null && limit < 0) {
            throw usageError("Expected a --limit of 0 or more but found " + limit);
        }
        Program program = read();
        Stepper stepper = limit == null ? Stepper.bounded(program) : Stepper.withLimit(program, limit);
        print(stepper.current());
        while ((limit != null || printedChars < MAX_OUTPUT_CHARS) && stepper.advance()) {
            print(stepper.current());
            if (stepper.current().number() % STEPS_BETWEEN_PIPE_CHECKS == 0 && out().checkError()) {
                return ExitCode.OK;
            }
        }
        reportStop(
                stepper.stop().orElse(Stepper.Stop.WORK_LIMIT),
                stepper.current().number());
        return ExitCode.OK;
    }

    private Program read() {
        SourceFile file = new SourceFile(path);
        Reading reading = file.read(standardInput);
        reading.warnings().forEach(text -> err().println(Printable.escape(file.label() + ": warning: " + text)));
        return reading.program();
    }

    private void print(Step step) {
        List<String> lines =
                gotosOnly ? step.request().map(GotoRequest::body).stream().toList() : describe(step);
        if (!lines.isEmpty()) {
            String text = String.join(System.lineSeparator(), lines);
            out().println(text);
            printedChars += text.length();
        }
    }

    private static List<String> describe(Step step) {
        List<String> lines = new ArrayList<>();
        lines.add("Step " + step.number() + ": " + step.rule());
        lines.add(row("state", Printable.quote(step.state().mood()) + " at " + step.time() + " on " + step.server()));
        Exp next = step.state().exp();
        if (next != null) {
            lines.add(row("next", FrogPrinter.excerpt(List.of(next), CODE_LENGTH)));
        }
        String label = "kont";
        for (Frame frame : step.frames(CODE_LENGTH)) {
            if (frame.change() != Frame.Change.POPPED) {
                lines.add(row(label, describe(frame)));
                label = "";
            }
        }
        step.request().ifPresent(request -> {
            lines.add(row("POST", request.url()));
            lines.add(row("body", Printable.escape(request.body())));
        });
        lines.add("");
        return lines;
    }

    private static String describe(Frame frame) {
        String text = (frame.head() + " " + frame.work()).strip();
        return frame.change() == Frame.Change.NONE
                ? text
                : text + "  <- " + frame.change().name().toLowerCase(Locale.ROOT);
    }

    private static String row(String label, String text) {
        return String.format("  %-5s  %s", label, text);
    }

    private void reportStop(Stepper.Stop stop, long steps) {
        String stopped = "Stopped after " + steps + (steps == 1 ? " step" : " steps");
        switch (stop) {
            case FINISHED -> {
                if (!gotosOnly) {
                    out().println("Only base-k is left, so the program ends.");
                }
            }
            case NEVER_WAKES -> err().println(stopped + ": the program never wakes from this sleep.");
            case STEP_LIMIT -> err().println(stopped + ", with work left. Use --limit N to go further.");
            case WORK_LIMIT -> err().println(stopped + ", because they are large. Use --limit N to go further.");
        }
    }
}
