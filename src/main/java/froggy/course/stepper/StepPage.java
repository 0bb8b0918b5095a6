package froggy.course.stepper;

import froggy.console.editor.ProgramForm;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.lang.ReferenceInterpreter;
import froggy.lang.analysis.Totals;
import froggy.server.status.Formats;
import froggy.syntax.Excerpt;
import froggy.syntax.Reading;
import froggy.syntax.SourceText;
import froggy.syntax.text.FrogPrinter;
import froggy.syntax.text.SourceMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that step.html shows of one step.
 *
 * @param last the number of the last step that can be shown
 * @param stop why there is none after that
 * @param nextGoto the number of the next step that is at a goto, or of this one if there is none
 * @param hasGotoBeyond whether there is a goto in the work that is left after the last step
 * @param isJson whether the program was given as JSON, in which case the source shown is printed from it
 */
public record StepPage(
        Step step,
        long last,
        Stepper.Stop stop,
        long nextGoto,
        boolean hasGotoBeyond,
        Excerpt source,
        boolean isJson,
        StepLinks links,
        List<String> warnings) {

    /** A longer body is not shown. The page holds it twice, and Linux allows a command's argument only 128 KiB. */
    public static final int MAX_BODY_BYTES = 64 * 1024;

    private static final int WHOLE_LINES = 40;
    private static final int WHOLE_CHARS = 4000;
    private static final Excerpt.Limit LIMIT = new Excerpt.Limit(12, 800, "…");
    private static final Pattern LONE_CR = Pattern.compile("\\r(?!\\n)");

    private static final int FRAME_LENGTH = 200;

    /**
     * A way to another step. It is disabled if it leads to the step that is shown.
     *
     * @param keys as {@code aria-keyshortcuts} writes them; step.js reads them from there
     */
    public record Control(String id, String label, String keys, long target) {}

    /** What to reserve in the heap budget. Frames repeat their loop's body, so a small program can send a large one. */
    public static long workBytes(long sourceBytes) {
        return sourceBytes + MAX_BODY_BYTES;
    }

    /** A number beyond the last step gives the last step. */
    public static StepPage of(ProgramForm form, Reading reading, long number) {
        Program program = reading.program();
        Stepper stepper = Stepper.bounded(program);
        Step step = stepper.current();
        long nextGoto = 0;
        while (stepper.advance()) {
            Step current = stepper.current();
            if (current.number() <= number) {
                step = current;
            } else if (nextGoto == 0 && current.state().exp() instanceof Exp.Goto) {
                nextGoto = current.number();
            }
        }
        SourceText written = SourceText.of(form.source(), program.name());
        SourceMap map = new SourceMap(written.isJson() ? FrogPrinter.print(program.kont()) : written.text(), program);
        return new StepPage(
                step,
                stepper.current().number(),
                stepper.stop().orElseThrow(),
                Math.max(nextGoto, step.number()),
                hasGotoAfter(stepper.current().state()),
                excerpt(map, step.state().exp() != null ? step.state().exp() : step.ran()),
                written.isJson(),
                StepLinks.of(form),
                reading.warnings());
    }

    private static boolean hasGotoAfter(ReferenceInterpreter.State state) {
        Exp next = state.exp();
        return Totals.of(
                                next == null || next instanceof Exp.Goto
                                        ? state.kont()
                                        : Kont.seq(List.of(next), state.kont()))
                        .hops()
                > 0;
    }

    /** A short source is shown whole. In a program, a lone CR ends a line too. */
    private static Excerpt excerpt(SourceMap source, @Nullable Exp exp) {
        String text = source.text();
        SourceMap.Range range = Optional.ofNullable(exp).flatMap(source::find).orElse(new SourceMap.Range(0, 0));
        Excerpt whole =
                Excerpt.marking(LONE_CR.matcher(text).replaceAll("\n").stripTrailing(), range.start(), range.end());
        return text.length() <= WHOLE_CHARS && text.lines().count() <= WHOLE_LINES ? whole : whole.shortened(LIMIT);
    }

    /** Empty where no expression is marked. */
    public String marked() {
        return Objects.requireNonNullElse(source.marked(), "");
    }

    public List<Control> controls() {
        return List.of(
                new Control("start", "Start", "Shift+ArrowUp", 0),
                new Control("back", "← Back", "ArrowLeft", Math.max(0, step.number() - 1)),
                new Control("forward", "Forward →", "ArrowRight", Math.min(last, step.number() + 1)),
                new Control("next-goto", "Next goto", "Shift+ArrowRight", nextGoto),
                new Control("end", "End", "Shift+ArrowDown", last));
    }

    /** Why Next goto is disabled, or empty if it is not. */
    public String whyNoNextGoto() {
        if (nextGoto != step.number()) {
            return "";
        }
        if (!hasGotoBeyond) {
            return "No goto lies ahead.";
        }
        return isCutShort()
                ? "The next goto lies beyond step " + Formats.number(last) + ", where this page stops."
                : "The next goto is never reached, since the program sleeps for ever before it.";
    }

    public List<Frame> frames() {
        return step.frames(FRAME_LENGTH);
    }

    /** Whether the marked expression runs next. If not, it has just run. */
    public boolean isMarkNext() {
        return step.state().exp() != null;
    }

    public boolean isLast() {
        return step.number() == last;
    }

    /** Whether the program has more steps than can be shown. */
    public boolean isCutShort() {
        return stop == Stepper.Stop.STEP_LIMIT || stop == Stepper.Stop.WORK_LIMIT;
    }

    public String ending() {
        String stops = "This page stops after " + Formats.count(last, "step");
        return switch (stop) {
            case FINISHED -> "Only base-k is left, so the program ends.";
            case NEVER_WAKES -> "The program never wakes from this sleep.";
            case STEP_LIMIT -> stops + ", with work left.";
            case WORK_LIMIT -> stops + ", because they are large.";
        };
    }
}
