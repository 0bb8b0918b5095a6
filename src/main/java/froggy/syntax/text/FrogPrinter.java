package froggy.syntax.text;

import static java.util.stream.Collectors.joining;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.Form;
import froggy.syntax.Printable;
import java.util.List;

/**
 * Writes programs in the text syntax.
 *
 * <pre>
 * (program "Ada" "curious"
 *   (loop 3 (set-mood "off") (goto "localhost" 8055) (sleep 0.5)))
 * </pre>
 *
 * A form that fits stays on one line. What is printed reads back with the same meaning, and holds no
 * unprintable character.
 */
public final class FrogPrinter {
    private static final int WIDTH = 72;
    private static final int INDENT = 2;

    /** Deeper forms move no further right, which keeps the text linear in the program's size. */
    private static final int MAX_INDENT = 32;

    /** A form before layout: what follows its opening bracket, and the forms inside it. */
    private record Shape(String head, List<Shape> inner, long flatLength) {}

    /** One level of a form. */
    private record Parts(String head, List<Exp> inner) {}

    private static final Exp.Visitor<Parts> PARTS = new Exp.Visitor<>() {
        @Override
        public Parts visitSleep(Exp.Sleep sleep) {
            return new Parts(Form.SLEEP.word() + " " + Form.seconds(sleep), List.of());
        }

        @Override
        public Parts visitSetMood(Exp.SetMood setMood) {
            return new Parts(Form.SET_MOOD.word() + " " + string(setMood.mood()), List.of());
        }

        @Override
        public Parts visitLoop(Exp.Loop loop) {
            List<Exp> body =
                    loop.body() instanceof Exp.Seq seq && seq.steps().size() > 1 ? seq.steps() : List.of(loop.body());
            return new Parts(Form.LOOP.word() + " " + loop.count(), body);
        }

        @Override
        public Parts visitSeq(Exp.Seq seq) {
            return new Parts(Form.SEQ.word(), seq.steps());
        }

        @Override
        public Parts visitGoto(Exp.Goto to) {
            return new Parts(Form.GOTO.word() + " " + string(to.host()) + " " + to.port(), List.of());
        }
    };

    private FrogPrinter() {}

    public static String print(Program program) {
        String head = FrogParser.PROGRAM + " " + string(program.name()) + " " + string(program.mood());
        return layOut(shape(head, Kont.expressions(program.kont())));
    }

    /** The work that is left, as expressions one below the other. */
    public static String print(Kont kont) {
        List<Exp> steps = Kont.expressions(kont);
        return steps.isEmpty()
                ? "(seq)"
                : steps.stream().map(FrogPrinter::print).collect(joining("\n"));
    }

    public static String print(Exp exp) {
        return layOut(shape(exp));
    }

    /** The expressions on one line, cut short after {@code length} characters. What is cut off costs nothing. */
    public static String excerpt(List<Exp> steps, int length) {
        StringBuilder out = new StringBuilder();
        // A character may take two chars, and one more shows that the text goes on.
        appendUpTo(2 * length + 1, steps, out);
        return Printable.shorten(out.toString(), length);
    }

    private static void appendUpTo(int maxChars, List<Exp> steps, StringBuilder out) {
        for (int i = 0; i < steps.size() && out.length() < maxChars; i++) {
            Exp step = steps.get(i) instanceof Exp.SetMood set
                    ? new Exp.SetMood(Printable.shorten(set.mood(), maxChars))
                    : steps.get(i);
            Parts parts = step.accept(PARTS);
            out.append(out.isEmpty() ? "(" : " (").append(parts.head());
            appendUpTo(maxChars, parts.inner(), out);
            out.append(')');
        }
    }

    private static Shape shape(Exp exp) {
        Parts parts = exp.accept(PARTS);
        return shape(parts.head(), parts.inner());
    }

    private static Shape shape(String head, List<Exp> steps) {
        List<Shape> inner = steps.stream().map(FrogPrinter::shape).toList();
        long innerLength =
                inner.stream().mapToLong(shape -> 1 + shape.flatLength()).sum();
        return new Shape(head, inner, head.length() + "()".length() + innerLength);
    }

    private static String string(String text) {
        return '"' + Printable.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private static String layOut(Shape shape) {
        StringBuilder out = new StringBuilder();
        layOut(shape, 0, out);
        return out.toString();
    }

    private static void layOut(Shape shape, int indent, StringBuilder out) {
        boolean fits = indent + shape.flatLength() <= WIDTH;
        int innerIndent = Math.min(indent + INDENT, MAX_INDENT);
        out.append('(').append(shape.head());
        for (Shape inner : shape.inner()) {
            out.append(fits ? " " : "\n" + " ".repeat(innerIndent));
            layOut(inner, innerIndent, out);
        }
        out.append(')');
    }
}
