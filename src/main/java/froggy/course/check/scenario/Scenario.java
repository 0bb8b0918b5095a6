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
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Programs that are sent together; nearly always just one. */
public record Scenario(List<Program> programs, BodyEncoding encoding, RequestStyle style) {
    public static final Scenario NONE = of();

    public static Scenario of(Program... programs) {
        return new Scenario(List.of(programs), BodyEncoding.PLAIN, RequestStyle.PLAIN);
    }

    /** One program, named Ada and calm at first. */
    public static Scenario ada(Kont kont) {
        return of(new Program("Ada", "calm", kont));
    }

    public static Scenario ada(String text) {
        return ada(parse(text));
    }

    public static Program sleeper(String name, String mood, Number seconds) {
        return new Program(name, mood, parse("(sleep " + seconds + ")"));
    }

    public static List<Exp> steps(String text) {
        return Kont.expressions(parse(text));
    }

    public static Kont parse(String text) {
        return ProgramReader.STANDARD.readSource(text, "").program().kont();
    }

    public Scenario withPrograms(List<Program> others) {
        return new Scenario(others, encoding, style);
    }

    public Scenario encodedAs(BodyEncoding other) {
        return new Scenario(programs, other, style);
    }

    public Scenario sentAs(RequestStyle other) {
        return new Scenario(programs, encoding, other);
    }

    /** The nanoseconds until every program has ended or left. */
    public long duration() {
        return programs.stream()
                .mapToLong(program -> Interpreter.end(program).time())
                .max()
                .orElse(0);
    }

    /** Whether json-status should show some program in a mood that it did not start in. */
    public boolean showsAnotherMood() {
        return programs.stream()
                .anyMatch(program -> Trace.visible(new Trace(program).untilFirstGoto()).stream()
                        .anyMatch(span -> span.nanos() > 0 && !span.mood().equals(program.mood())));
    }

    /** The programs that are still running after {@code nanos}, with the moods that they started in. */
    public List<ListedProgram> runningAt(long nanos) {
        return programs.stream()
                .filter(program -> nanos < Interpreter.end(program).time())
                .map(program -> new ListedProgram(program.name(), program.mood()))
                .toList();
    }

    public boolean leaves() {
        return firstGoto().isPresent();
    }

    public Optional<Exp.Goto> firstGoto() {
        return programs.stream()
                .flatMap(program -> Interpreter.end(program) instanceof Moment.Leaving leaving
                        ? Stream.of(leaving.to())
                        : Stream.of())
                .findFirst();
    }

    public String text() {
        return programs.stream().map(FrogPrinter::print).collect(Collectors.joining("\n"));
    }

    /** The kinds of the first program's frames, which {@link #text} does not show. */
    public List<String> frames() {
        List<String> kinds = new ArrayList<>();
        for (Kont kont = programs.get(0).kont(); !kont.equals(Kont.DONE); ) {
            kinds.add(kont instanceof Kont.SeqK ? "seq-k" : "loop-k");
            kont = kont instanceof Kont.SeqK seq ? seq.next() : ((Kont.LoopK) kont).next();
        }
        kinds.add("base-k");
        return kinds;
    }

    static boolean hasOneFrame(Program program) {
        return program.kont() instanceof Kont.SeqK k && k.next().equals(Kont.DONE);
    }

    /** The forms in their order, without their strings and numbers. */
    public String outline() {
        return text().replaceAll("\"(?:\\\\.|[^\"\\\\]++)*+\"|[\\d.\\s]", "");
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
        boolean stays = !leaves();
        return rewritten(new SleepRewriter(seconds -> seconds.multiply(BigDecimal.valueOf(factor))) {
            /** Fractional sleeps are repeated where they stand alone, since longer ones would hide rounding. */
            @Override
            protected List<Exp> rewrite(List<Exp> steps) {
                return stays && steps.size() > 1 && steps.stream().allMatch(Scenario::isFractionalSleep)
                        ? Collections.nCopies(factor, steps).stream()
                                .flatMap(List::stream)
                                .toList()
                        : super.rewrite(steps);
            }
        });
    }

    /** The same with every sleep rounded up, for a server that cannot sleep for a fraction of a second. */
    public Scenario inWholeSeconds() {
        return rewritten(new SleepRewriter(seconds -> seconds.setScale(0, RoundingMode.CEILING)));
    }

    private Scenario rewritten(Rewriter rewriter) {
        return withPrograms(programs.stream()
                .map(one -> new Program(one.name(), one.mood(), one.kont().accept(rewriter)))
                .toList());
    }

    private static boolean isFractionalSleep(Exp step) {
        return step instanceof Exp.Sleep sleep && sleep.seconds().scale() > 0;
    }

    /** Changes the sleeps and nothing else. Unlike its superclass, it keeps empty frames. */
    private static class SleepRewriter extends Rewriter {
        private final UnaryOperator<BigDecimal> change;

        SleepRewriter(UnaryOperator<BigDecimal> change) {
            this.change = change;
        }

        @Override
        public Exp visitSleep(Exp.Sleep sleep) {
            return new Exp.Sleep(change.apply(sleep.seconds()));
        }

        @Override
        public Kont visitSeqK(Kont.SeqK frame) {
            return new Kont.SeqK(rewrite(frame.steps()), frame.next().accept(this));
        }

        @Override
        public Kont visitLoopK(Kont.LoopK frame) {
            return new Kont.LoopK(
                    frame.count(), rewrite(frame.body()), frame.next().accept(this));
        }
    }
}
