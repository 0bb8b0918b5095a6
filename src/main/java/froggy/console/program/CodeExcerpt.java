package froggy.console.program;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Rewriter;
import froggy.syntax.text.FrogPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The start of a continuation in the text syntax, as tokens to colour. It is truncated before it is printed,
 * because its frames can repeat one large body a hundred times.
 */
public record CodeExcerpt(List<Token> tokens, boolean truncated) {

    /** The kind is a CSS class, or empty. */
    public record Token(String kind, String text) {}

    private static final int MAX_CHARS = 8_000;
    private static final int CHARS_PER_FORM = 40;
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[a-z][a-z-]*+|\\d[^\\s)]*+|[^\"a-z\\d]++");

    static CodeExcerpt of(Kont kont) {
        Truncator truncator = new Truncator();
        String text = FrogPrinter.print(Kont.seq(truncator.rewrite(Kont.expressions(kont)), Kont.DONE));
        return new CodeExcerpt(
                TOKEN.matcher(text).results().map(match -> token(match.group())).toList(), truncator.truncated);
    }

    private static Token token(String text) {
        char first = text.charAt(0);
        if (first == '"') {
            return new Token("string", text);
        }
        return new Token(Character.isDigit(first) ? "number" : Character.isLetter(first) ? "word" : "", text);
    }

    /** Keeps the first forms, up to about {@code MAX_CHARS} of text. */
    private static final class Truncator extends Rewriter {
        private int charsLeft = MAX_CHARS;
        private boolean truncated;

        @Override
        protected List<Exp> rewrite(List<Exp> steps) {
            List<Exp> kept = new ArrayList<>();
            for (int i = 0; i < steps.size() && charsLeft > 0; i++) {
                kept.add(rewrite(steps.get(i)));
            }
            truncated |= kept.size() < steps.size();
            return kept;
        }

        @Override
        protected Exp rewrite(Exp exp) {
            charsLeft -= CHARS_PER_FORM
                    + (exp instanceof Exp.SetMood set ? set.mood().length() : 0);
            return super.rewrite(exp);
        }
    }
}
