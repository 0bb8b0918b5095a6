package froggy.course.check.scenario;

import froggy.client.ListedProgram;
import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.Rewriter;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import froggy.syntax.text.FrogPrinter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Programs that are sent together; nearly always just one. */
public record Scenario(List<Program> programs, BodyEncoding encoding) {
    public static final Scenario NONE = new Scenario(List.of(), BodyEncoding.PLAIN);

    public static Kont parse(String text) {
        return ProgramReader.STANDARD.readSource(text, "").program().kont();
    }

    /** For each program, the nanoseconds until it ends or leaves. */
    public LongStream durations() {
        return programs.stream().mapToLong(program -> Interpreter.end(program).time());
    }

    public long duration() {
        return durations().max().orElse(0);
    }

    /** The programs that are still running after {@code nanos}, with the moods that they started in. */
    public List<ListedProgram> runningAt(long nanos) {
        return programs.stream()
                .filter(program -> nanos < Interpreter.end(program).time())
                .map(program -> new ListedProgram(program.name(), program.mood()))
                .toList();
    }

    public boolean leaves() {
        return programs.stream().anyMatch(program -> Interpreter.end(program) instanceof Moment.Leaving);
    }

    public String text() {
        return programs.stream().map(FrogPrinter::print).collect(Collectors.joining("\n"));
    }

    /** Whether {@link #text}, which shows neither the encoding nor the frames, describes it completely. */
    public boolean isPlain() {
        return encoding == BodyEncoding.PLAIN && programs.stream().allMatch(Scenario::hasOneFrame);
    }

    static boolean hasOneFrame(Program program) {
        return program.kont() instanceof Kont.SeqK k && k.next().equals(Kont.DONE);
    }

    /** The forms in their order, without their strings and numbers. */
    public String outline() {
        return text().replaceAll("\"(\\\\.|[^\"])*+\"|[\\d.\\s]", "");
    }

    public long formCount() {
        return outline().chars().filter(c -> c == '(').count();
    }

    /** The single program on one line: as text if that shows its frames, or else as JSON. */
    public String oneLine() {
        Program program = programs.get(0);
        return hasOneFrame(program) ? text().replaceAll("\n *", " ") : Json.write(program);
    }

    /** The nanoseconds of the shortest mood that can be seen, or {@link Long#MAX_VALUE} if none can. */
    public long shortestMood() {
        return programs.stream()
                .flatMap(program -> Trace.visible(new Trace(program).untilFirstGoto()).stream())
                .mapToLong(Trace.MoodSpan::nanos)
                .filter(nanos -> nanos > 0)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** The same with {@code factor} times as much sleep, for a server that is too slow to be observed. */
    public Scenario stretched(int factor) {
        if (factor == 1) {
            return this;
        }
        Rewriter slower = new Rewriter() {
            @Override
            public Exp visitSleep(Exp.Sleep sleep) {
                return new Exp.Sleep(sleep.seconds().multiply(BigDecimal.valueOf(factor)));
            }

            /** Fractional sleeps are repeated where they stand alone, since longer ones would hide rounding. */
            @Override
            protected List<Exp> rewrite(List<Exp> steps) {
                return !leaves() && steps.stream().allMatch(Scenario::isFractionalSleep)
                        ? Collections.nCopies(factor, steps).stream()
                                .flatMap(List::stream)
                                .toList()
                        : super.rewrite(steps);
            }
        };
        List<Program> slowed = programs.stream()
                .map(one -> new Program(one.name(), one.mood(), one.kont().accept(slower)))
                .toList();
        return new Scenario(slowed, encoding);
    }

    private static boolean isFractionalSleep(Exp step) {
        return step instanceof Exp.Sleep sleep
                && sleep.seconds().stripTrailingZeros().scale() > 0;
    }
}
