package froggy.syntax.text;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.Form;
import froggy.syntax.Limits;
import froggy.syntax.SyntaxErrors;
import froggy.syntax.Warnings;
import java.util.List;
import java.util.function.Function;

/**
 * Reads the text syntax.
 *
 * <pre>
 * source = (program string string exp...) | exp exp...
 * exp    = (sleep number) | (set-mood string) | (loop number exp exp...) | (seq exp...) | (goto string number)
 * </pre>
 *
 * Depth is counted as it will be in JSON, where a frame holds the body and a loop's steps are a seq.
 */
public final class FrogParser {
    static final String PROGRAM = "program";

    private FrogParser() {}

    /** Bare expressions go to {@code unnamed}, which turns them into a program. */
    public static Program parse(String text, Warnings warnings, Function<List<Exp>, Program> unnamed) {
        List<Datum> all = DatumScanner.scan(text, warnings);
        if (all.isEmpty()) {
            throw SyntaxErrors.at(
                    text, 0, "Expected a program but found " + (text.isBlank() ? "no text" : "only comments"));
        }
        Datum head = all.get(0).head();
        if (head.value().equalsIgnoreCase(PROGRAM)) {
            Program program = program(all.get(0));
            if (all.size() > 1) {
                throw all.get(1).expected("nothing after the program");
            }
            return program;
        }
        if (Form.named(head.value()).isEmpty()) {
            throw head.refuse(Form.unknownMessage(head.value(), Form.Parameter.EXPRESSION, PROGRAM));
        }
        return unnamed.apply(expressions(all, Limits.TOP_LEVEL_DEPTH));
    }

    private static Program program(Datum datum) {
        List<Datum> args = datum.arguments();
        if (args.size() < 2) {
            throw datum.refuse("Expected a name and a mood after program, as in (program \"Ada\" \"curious\" ...)");
        }
        return new Program(
                args.get(0).text("name"),
                args.get(1).text("mood"),
                Kont.seq(expressions(args.subList(2, args.size()), Limits.TOP_LEVEL_DEPTH), Kont.DONE));
    }

    private static List<Exp> expressions(List<Datum> data, int depth) {
        return data.stream().map(datum -> expression(datum, depth)).toList();
    }

    private static Exp expression(Datum datum, int depth) {
        Form form = form(datum.head());
        if (depth > Limits.DEPTH) {
            throw datum.refuse(Limits.TOO_DEEP);
        }
        List<Datum> args = datum.arguments();
        // In text, a loop may have several expressions. The continuations are refused below.
        if (form != Form.LOOP && form.kind() == Form.Parameter.EXPRESSION) {
            form.requireArgumentCount(args.size(), datum);
        }
        return switch (form) {
            case SLEEP -> args.get(0).sleep();
            case SET_MOOD -> new Exp.SetMood(args.get(0).text("mood"));
            case LOOP -> loop(datum, depth);
            case SEQ -> new Exp.Seq(expressions(args, depth + 1));
            case GOTO -> new Exp.Goto(args.get(0).host(), args.get(1).port());
            case BASE_K, SEQ_K, LOOP_K ->
                throw datum.refuse("Expected an expression but found " + form.word() + ", which only JSON has");
        };
    }

    private static Form form(Datum head) {
        if (head.value().equalsIgnoreCase(PROGRAM)) {
            throw head.refuse("Expected an expression but found program, which must be the one outermost form");
        }
        return Form.named(head.value())
                .orElseThrow(() -> head.refuse(Form.unknownMessage(head.value(), Form.Parameter.EXPRESSION)));
    }

    private static Exp loop(Datum datum, int depth) {
        List<Datum> args = datum.arguments();
        long count = args.isEmpty() ? 0 : args.get(0).count();
        if (args.size() < 2) {
            throw datum.refuse("Expected a count and at least one expression after loop");
        }
        Exp body = args.size() == 2
                ? expression(args.get(1), depth + 1)
                : new Exp.Seq(expressions(args.subList(1, args.size()), depth + 2));
        return new Exp.Loop(count, body);
    }
}
