package froggy.syntax.text;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.Warnings;
import java.util.List;
import java.util.Optional;

/**
 * Finds where an expression is written. The readers make a new object for each expression, and the interpreter only
 * passes them on, so identity tells apart two that are equal.
 *
 * @param text in the text syntax: what the program was read from, or what {@link FrogPrinter} makes of it
 */
public record SourceMap(String text, Program program) {

    /** Offsets in the text. The end is exclusive. */
    public record Range(int start, int end) {}

    public Optional<Range> find(Exp target) {
        List<Datum> data = DatumScanner.scan(text, new Warnings());
        if (data.get(0).head().value().equalsIgnoreCase(FrogParser.PROGRAM)) {
            List<Datum> arguments = data.get(0).arguments();
            data = arguments.subList(2, arguments.size());
        }
        return find(target, Kont.expressions(program.kont()), data);
    }

    @SuppressWarnings("ReferenceEquality") // Equal expressions may stand in several places.
    private static Optional<Range> find(Exp target, List<Exp> steps, List<Datum> data) {
        for (int i = 0; i < steps.size(); i++) {
            Exp step = steps.get(i);
            Optional<Range> found =
                    step == target ? rangeOf(List.of(data.get(i))) : findInside(target, step, data.get(i));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    @SuppressWarnings("ReferenceEquality")
    private static Optional<Range> findInside(Exp target, Exp exp, Datum datum) {
        List<Datum> arguments = datum.arguments();
        if (exp instanceof Exp.Seq seq) {
            return find(target, seq.steps(), arguments);
        }
        if (exp instanceof Exp.Loop loop) {
            List<Datum> body = arguments.subList(1, arguments.size());
            // Several expressions in a loop are a seq that is not written.
            if (body.size() > 1 && loop.body() instanceof Exp.Seq seq) {
                return seq == target ? rangeOf(body) : find(target, seq.steps(), body);
            }
            return find(target, List.of(loop.body()), body);
        }
        return Optional.empty();
    }

    private static Optional<Range> rangeOf(List<Datum> data) {
        return Optional.of(
                new Range(data.get(0).offset(), data.get(data.size() - 1).end()));
    }
}
