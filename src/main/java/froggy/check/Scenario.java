package froggy.check;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.lang.Rewriter;
import froggy.syntax.text.FrogPrinter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Programs that are sent together; nearly always just one. */
record Scenario(List<Program> programs, BodyEncoding encoding) {
    static final Scenario NONE = new Scenario(List.of(), BodyEncoding.PLAIN);

    private static final BigDecimal SLOWDOWN = BigDecimal.valueOf(3);

    /** Nanoseconds until the last program ends or leaves. */
    long duration() {
        return programs.stream()
                .mapToLong(program -> Interpreter.end(program).time())
                .max()
                .orElse(0);
    }

    boolean leaves() {
        return programs.stream().anyMatch(program -> Interpreter.end(program) instanceof Moment.Leaving);
    }

    String text() {
        return programs.stream().map(FrogPrinter::print).collect(Collectors.joining("\n"));
    }

    /** Whether the text tells all: it shows neither the spelling nor the frames. */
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

    /** The same with longer sleeps, for a server that answers too slowly to be watched. */
    Scenario slower() {
        Rewriter slower = new Rewriter() {
            @Override
            public Exp visitSleep(Exp.Sleep sleep) {
                return new Exp.Sleep(sleep.seconds().multiply(SLOWDOWN));
            }
        };
        return new Scenario(
                programs.stream()
                        .map(program -> new Program(
                                program.name(), program.mood(), program.kont().accept(slower)))
                        .toList(),
                encoding);
    }
}
