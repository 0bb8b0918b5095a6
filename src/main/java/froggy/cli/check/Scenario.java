package froggy.cli.check;

import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.FrogPrinter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Programs that are sent together; nearly always just one. */
record Scenario(List<Program> programs, Spelling spelling) {
    static final Scenario NONE = new Scenario(List.of(), Spelling.PLAIN);

    private static final BigDecimal SLOWER = BigDecimal.valueOf(3);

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
        return spelling == Spelling.PLAIN && programs.stream().allMatch(Scenario::hasOneFrame);
    }

    static boolean hasOneFrame(Program program) {
        return program.kont() instanceof Kont.SeqK k && k.next().equals(Kont.DONE);
    }

    /** The forms in their order, without their strings and numbers. */
    String outline() {
        return text().replaceAll("\"(\\\\.|[^\"])*+\"|[\\d.\\s]", "");
    }

    long forms() {
        return outline().chars().filter(c -> c == '(').count();
    }

    /** The same with longer sleeps, for a server that answers too slowly to be watched. */
    Scenario slower() {
        return new Scenario(
                programs.stream()
                        .map(program -> new Program(program.name(), program.mood(), slower(program.kont())))
                        .toList(),
                spelling);
    }

    private static Kont slower(Kont kont) {
        if (kont instanceof Kont.SeqK k) {
            return new Kont.SeqK(slower(k.steps()), slower(k.next()));
        }
        return kont instanceof Kont.LoopK k ? new Kont.LoopK(k.count(), slower(k.body()), slower(k.next())) : kont;
    }

    private static List<Exp> slower(List<Exp> steps) {
        return steps.stream().map(Scenario::slower).toList();
    }

    private static Exp slower(Exp exp) {
        if (exp instanceof Exp.Sleep sleep) {
            return new Exp.Sleep(sleep.seconds().multiply(SLOWER));
        }
        if (exp instanceof Exp.Loop loop) {
            return new Exp.Loop(loop.count(), slower(loop.body()));
        }
        return exp instanceof Exp.Seq seq ? new Exp.Seq(slower(seq.steps())) : exp;
    }
}
