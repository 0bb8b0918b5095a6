package froggy.check;

import froggy.client.ListedProgram;
import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.Rewriter;
import froggy.syntax.ProgramReader;
import froggy.syntax.text.FrogPrinter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Programs that are sent together; nearly always just one. */
record Scenario(List<Program> programs, BodyEncoding encoding) {
    static final Scenario NONE = new Scenario(List.of(), BodyEncoding.PLAIN);

    private static final BigDecimal SLOWDOWN = BigDecimal.valueOf(3);

    static Kont parse(String text) {
        return ProgramReader.STANDARD.readSource(text, "").program().kont();
    }

    /** For each program, the nanoseconds until it ends or leaves. */
    LongStream durations() {
        return programs.stream().mapToLong(program -> Interpreter.end(program).time());
    }

    long duration() {
        return durations().max().orElse(0);
    }

    /** The programs that are still running after {@code nanos}, with the moods that they started in. */
    List<ListedProgram> runningAt(long nanos) {
        return programs.stream()
                .filter(program -> nanos < Interpreter.end(program).time())
                .map(program -> new ListedProgram(program.name(), program.mood()))
                .toList();
    }

    boolean leaves() {
        return programs.stream().anyMatch(program -> Interpreter.end(program) instanceof Moment.Leaving);
    }

    String text() {
        return programs.stream().map(FrogPrinter::print).collect(Collectors.joining("\n"));
    }

    /** Whether {@link #text}, which shows neither the encoding nor the frames, describes it completely. */
    boolean isPlain() {
        return encoding == BodyEncoding.PLAIN && programs.stream().allMatch(Scenario::hasOneFrame);
    }

    static boolean hasOneFrame(Program program) {
        return program.kont() instanceof Kont.SeqK k && k.next().equals(Kont.DONE);
    }

    /** The forms in their order, without their strings and numbers. */
    String outline() {
        return text().replaceAll("\"(\\\\.|[^\"])*+\"|[\\d.\\s]", "");
    }

    long formCount() {
        return outline().chars().filter(c -> c == '(').count();
    }

    /** The same with longer sleeps, for a server that responds too slowly to be observed. */
    Scenario slower() {
        Rewriter slower = new Rewriter() {
            @Override
            public Exp visitSleep(Exp.Sleep sleep) {
                return new Exp.Sleep(sleep.seconds().multiply(SLOWDOWN));
            }
        };
        List<Program> slowed = programs.stream()
                .map(one -> new Program(one.name(), one.mood(), one.kont().accept(slower)))
                .toList();
        return new Scenario(slowed, encoding);
    }
}
